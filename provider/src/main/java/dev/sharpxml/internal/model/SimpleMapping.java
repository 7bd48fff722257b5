package dev.sharpxml.internal.model;

import dev.sharpxml.internal.scalar.Scalar;
import javax.xml.namespace.QName;

/** A value that is text: a scalar, an enum or flags. */
public record SimpleMapping(Class<?> javaClass, Scalar scalar, XmlName typeName, boolean anonymous)
        implements TypeMapping {

    public SimpleMapping(Class<?> javaClass, Scalar scalar) {
        this(javaClass, scalar, XmlName.of(scalar.typeName()), false);
    }

    @Override
    public boolean isValueType() {
        return javaClass != String.class && javaClass != byte[].class && javaClass != QName.class;
    }
}
