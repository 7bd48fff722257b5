package dev.sharpxml.internal.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A whole model, from its root element down.
 *
 * @param byValue in convention mode with no tag given, the root element that a value gets
 * @param anyName whether a document's root is read whatever its name
 * @param bare whether the root is a scalar under its own name, which .NET writes without the default prefixes
 */
public record RootMapping(
        ElementMapping element, @Nullable Function<Object, ElementMapping> byValue, boolean anyName, boolean bare) {

    public ElementMapping elementFor(@Nullable Object value) {
        return value == null || byValue == null ? element : byValue.apply(value);
    }
}
