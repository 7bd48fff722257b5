package dev.sharpxml.internal.write;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.KeptAttributes;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Scalar;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.ValueException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes the elements of simple values, lists and nils with the attributes that were kept when they were read. */
record KeptAttributesWriter(Output out, ValueWriter values, ContentWriter contents) {

    /** Returns false, having written nothing, if the value is no longer what the attributes were about. */
    boolean write(KeptAttributes kept, XmlName name, TypeMapping declared, @Nullable Object given, boolean nullable) {
        TypeMapping type = declared;
        Object value = given;
        while (value != null && type instanceof ConvertedMapping converted) {
            value = converted.toXml(value);
            type = converted.target();
        }
        boolean holds = value == null
                ? nullable && kept.isNil()
                : !kept.isNil() && (type instanceof ListMapping || isUnchanged(type, value, kept.text()));
        if (!holds || !kept.fits(name)) {
            return false;
        }
        QName xsiType = kept.type();
        boolean hasBareName = (xsiType != null && xsiType.getNamespaceURI().isEmpty())
                || (value instanceof QName bare && bare.getNamespaceURI().isEmpty());
        // A name in no namespace needs the default one undeclared.
        Token prefix =
                values.start(name, hasBareName && !name.namespace().isEmpty() ? XmlSerializerNamespaces.none() : null);
        kept.others().forEach(out::attribute);
        if (xsiType != null) {
            out.xsiType(XmlName.checked(xsiType.getNamespaceURI(), xsiType.getLocalPart()));
        }
        if (value != null && type instanceof ListMapping list) {
            values.keptByIndex = kept;
            contents.items(list.items(), value, null);
        } else if (value != null && scalarOf(type) == Scalars.QNAME) {
            values.text(type, value);
        } else if (value != null) {
            out.text(Objects.requireNonNull(kept.text()));
        }
        out.end(prefix, name);
        return true;
    }

    private static @Nullable Scalar scalarOf(TypeMapping type) {
        return (type instanceof WordsMapping list ? list.item() : type) instanceof SimpleMapping simple
                ? simple.scalar()
                : null;
    }

    /** A list or an array may have been changed in place, so this compares with the text, and not with what was read. */
    private boolean isUnchanged(TypeMapping type, Object value, @Nullable String read) {
        Scalar scalar = scalarOf(type);
        // A stream can be gone through only once.
        if (scalar == null || read == null || value instanceof Stream || value instanceof Iterator) {
            return false;
        }
        Text text = new Text(XmlReaderSettings.defaults(), out.rules(), null).set(read);
        List<String> before = new ArrayList<>();
        try {
            if (type instanceof WordsMapping) {
                text.forEachWord(word -> before.add(respelt(scalar, text.set(word))));
            } else {
                before.add(respelt(scalar, text));
            }
        } catch (ValueException readWithOtherSettings) {
            return false;
        }
        List<String> now = new ArrayList<>();
        Items.forEach(type instanceof WordsMapping ? value : List.of(value), (item, index) -> {
            if (item != null) {
                now.add(scalar == Scalars.QNAME ? item.toString() : scalar.format(item, out.rules()));
            }
        });
        return now.equals(before);
    }

    private String respelt(Scalar scalar, Text text) {
        return scalar == Scalars.QNAME
                ? text.toString()
                : scalar.format(Objects.requireNonNull(scalar.read(text, false)), out.rules());
    }
}
