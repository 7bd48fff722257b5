package dev.sharpxml.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * An element, and the type of value in it.
 *
 * @param nullable whether null is written as {@code xsi:nil}
 * @param choice the constant that stands for this element in a choice identifier
 */
public record ElementMapping(
        XmlName name,
        TypeMapping type,
        boolean nullable,
        @Nullable DefaultValue defaultValue,
        @Nullable Object choice) {

    public ElementMapping(XmlName name, TypeMapping type, boolean nullable) {
        this(name, type, nullable, null, null);
    }
}
