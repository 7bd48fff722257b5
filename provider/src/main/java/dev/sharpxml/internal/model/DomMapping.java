package dev.sharpxml.internal.model;

import org.jspecify.annotations.Nullable;
import org.w3c.dom.CDATASection;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** A DOM node inside the member's own element. As a root it stands alone, and as text it is a text node. */
public record DomMapping(Class<?> javaClass, XmlName typeName) implements TypeMapping {
    /** Null for any type that is not a DOM node which a member can hold. */
    public static @Nullable String dotNetName(Class<?> type) {
        boolean held = type == Node.class || type == Element.class || type == Document.class || type == Text.class;
        return held ? "Xml" + type.getSimpleName() : type == CDATASection.class ? "XmlCDataSection" : null;
    }

    public boolean takesText() {
        return javaClass.isAssignableFrom(CDATASection.class);
    }

    @Override
    public boolean isOwnElement() {
        return javaClass == Node.class || !takesText();
    }
}
