package dev.sharpxml.internal.model;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.internal.access.Creator;

/** A type that is {@link XmlSerializable}. */
public record SelfMapping(Class<?> javaClass, XmlName typeName, Creator creator, Form form) implements TypeMapping {
    /** What the type writes. */
    public enum Form {
        /** The attributes and content of the mapping's element. */
        CONTENT,
        /** The same, of a type that a schema refers to by its name. */
        NAMED_CONTENT,
        /** A whole element of any name. */
        OWN_ELEMENT
    }

    public SelfMapping(Class<?> javaClass, XmlName typeName, Creator creator) {
        this(javaClass, typeName, creator, Form.CONTENT);
    }

    @Override
    public boolean isOwnElement() {
        return form == Form.OWN_ELEMENT;
    }
}
