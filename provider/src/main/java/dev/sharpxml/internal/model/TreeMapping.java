package dev.sharpxml.internal.model;

import java.util.function.UnaryOperator;

/** Convention mode's {@code Object}, read as maps, lists and strings. {@code singular} gives a list's item tag. */
public record TreeMapping(UnaryOperator<String> singular) implements TypeMapping {

    @Override
    public Class<?> javaClass() {
        return Object.class;
    }
}
