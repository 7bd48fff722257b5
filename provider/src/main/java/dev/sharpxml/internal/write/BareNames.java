package dev.sharpxml.internal.write;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.model.XmlName;
import java.util.Arrays;
import java.util.Collection;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Qualified names in no namespace. They have no prefix, so their element must not be in a default namespace. */
final class BareNames {
    private BareNames() {}

    static boolean isBare(@Nullable Object value) {
        return value instanceof QName name && name.getNamespaceURI().isEmpty();
    }

    /** Whether a value that is written as text is such a name, or is a collection or an array with one. */
    static boolean occurIn(TypeMapping type, @Nullable Object value) {
        if (!(type instanceof WordsMapping list) || list.item().javaClass() != QName.class) {
            return isBare(value);
        }
        Object items = value instanceof Object[] array ? Arrays.asList(array) : value;
        return items instanceof Collection<?> names && names.stream().anyMatch(BareNames::isBare);
    }

    /** What {@code element} must declare to hold one: its {@code own} prefixes, and no default namespace. */
    static @Nullable XmlSerializerNamespaces declarations(XmlName element, @Nullable XmlSerializerNamespaces own) {
        if (element.namespace().isEmpty()) {
            return own;
        }
        return own == null ? XmlSerializerNamespaces.none() : own.with("", "");
    }
}
