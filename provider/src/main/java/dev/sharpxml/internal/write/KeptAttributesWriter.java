package dev.sharpxml.internal.write;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.model.AnyAttributeMember;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.KeptAttributes;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Scalar;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes back the attributes that an {@code @XmlInstanceAttributes} member has kept, where they are still true. */
final class KeptAttributesWriter {
    private final Output out;
    private final ValueWriter values;
    private final ContentWriter contents;

    /** What was kept for the elements of the member or the list that is being written. */
    private @Nullable KeptAttributes byIndex;

    KeptAttributesWriter(Output out, ValueWriter values, ContentWriter contents) {
        this.out = out;
        this.values = values;
        this.contents = contents;
    }

    static @Nullable KeptAttributes keptBy(ObjectMapping mapping, Object value) {
        Accessor member = mapping.keptAttributes();
        return member != null && member.get(value) instanceof KeptAttributes kept ? kept : null;
    }

    /** Whether an object's element gets its own type, which is valid under any name. */
    static boolean keepsType(KeptAttributes kept, Members members, Object owner) {
        return kept.type() != null && !holds(members, owner, XmlName.TYPE.toQName());
    }

    /** Writes the others into an object's start tag. */
    void ownAttributes(KeptAttributes kept, Members members, Object owner, boolean nullable) {
        boolean mayHaveNil = nullable || out.depth() == 1;
        kept.others().forEach((name, text) -> {
            if ((mayHaveNil || !name.equals(XmlName.NIL.toQName())) && !holds(members, owner, name)) {
                out.attribute(name, text);
            }
        });
    }

    private static boolean holds(Members members, Object owner, QName attribute) {
        AnyAttributeMember any = members.anyAttribute();
        return any != null
                && any.accessor().get(owner) instanceof Map<?, ?> others
                && others.keySet().stream().anyMatch(attribute::equals);
    }

    /** Makes {@code elements} what {@link #element} chooses from, until the next call. */
    void select(@Nullable KeptAttributes elements) {
        byIndex = elements;
    }

    boolean hasSelection() {
        return byIndex != null;
    }

    void dropSelectionUnlessFor(@Nullable Object list) {
        int size = list instanceof Collection<?> items
                ? items.size()
                : list != null && list.getClass().isArray() ? Array.getLength(list) : 0;
        if (byIndex != null && !byIndex.fitsSize(size)) {
            byIndex = null;
        }
    }

    /** As {@link ValueWriter#element}, for one of the selected elements. */
    void element(XmlName name, TypeMapping type, @Nullable Object value, boolean nullable, int index) {
        KeptAttributes siblings = Objects.requireNonNull(byIndex);
        KeptAttributes kept = siblings.child(index);
        byIndex = null;
        boolean written;
        try {
            written = kept != null && writtenIfUnchanged(kept, name, type, value, nullable, null);
        } catch (RuntimeException e) {
            throw WriteFailure.in(name, index, value, e);
        }
        if (!written) {
            values.element(name, type, value, nullable, index);
        }
        byIndex = siblings;
    }

    /** Writes a root record as its simple value, if that has kept attributes that are still true. */
    boolean writtenAsSimpleValue(XmlName name, ObjectMapping record, Object owner) {
        KeptAttributes own = keptBy(record, owner);
        KeptAttributes kept = own == null ? null : own.child(KeptAttributes.SIMPLE_VALUE);
        ContentMember member = record.simpleValue();
        if (kept == null || member == null) {
            return false;
        }
        TypeMapping type = Objects.requireNonNull(member.content().text());
        Object value = member.accessor().get(owner);
        XmlSerializerNamespaces prefixes = ObjectWriter.ownPrefixes(record.members(), owner);
        // A record reads both a nil and no text as having no value.
        boolean hadNone = kept.isNil() || "".equals(kept.text());
        boolean hasNone = value == null || (value instanceof Collection<?> items && items.isEmpty());
        if (!hadNone || !hasNone) {
            return writtenIfUnchanged(kept, name, type, value, false, prefixes);
        } else if (kept.fits(name)) {
            write(kept, name, type, null, prefixes);
        } else {
            values.empty(name, kept.isNil());
        }
        return true;
    }

    /** Returns false, having written nothing, if the value is no longer what the attributes were about. */
    private boolean writtenIfUnchanged(
            KeptAttributes kept,
            XmlName name,
            TypeMapping declared,
            @Nullable Object given,
            boolean nullable,
            @Nullable XmlSerializerNamespaces prefixes) {
        TypeMapping type = declared;
        Object value = given;
        while (value != null && type instanceof ConvertedMapping converted) {
            value = converted.toXml(value);
            type = converted.target();
        }
        boolean unchanged = value == null
                ? nullable && kept.isNil()
                : !kept.isNil() && (type instanceof ListMapping || isUnchanged(type, value, kept.text()));
        if (!unchanged || !kept.fits(name)) {
            return false;
        }
        write(kept, name, type, value, prefixes);
        return true;
    }

    private void write(
            KeptAttributes kept,
            XmlName name,
            TypeMapping type,
            @Nullable Object value,
            @Nullable XmlSerializerNamespaces prefixes) {
        QName xsiType = kept.type();
        boolean bare = BareNames.isBare(xsiType) || BareNames.occurIn(type, value);
        Token prefix = values.start(name, bare ? BareNames.declarations(name, prefixes) : prefixes);
        kept.others().forEach(out::attribute);
        if (xsiType != null) {
            out.xsiType(XmlName.checked(xsiType.getNamespaceURI(), xsiType.getLocalPart()));
        }
        if (value != null && type instanceof ListMapping list) {
            byIndex = kept;
            contents.items(list.items(), value, null);
        } else if (value != null && scalarOf(type) == Scalars.QNAME) {
            values.text(type, value);
        } else if (value != null) {
            out.text(Objects.requireNonNull(kept.text()));
        }
        out.end(prefix, name);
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
