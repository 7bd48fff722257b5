package dev.sharpxml.internal.model;

import dev.sharpxml.internal.scalar.Scalar;

/** A value that is text: a scalar, an enum or flags. */
public record SimpleMapping(Class<?> javaClass, Scalar scalar, XmlName typeName, boolean anonymous)
        implements TypeMapping {

    public SimpleMapping(Class<?> javaClass, Scalar scalar) {
        this(javaClass, scalar, XmlName.of(scalar.typeName()), false);
    }
}
