package dev.sharpxml.internal.scalar;

import java.util.function.Function;

/** A scalar made of two functions, for types whose speed is not worth a class of their own. */
final class TextScalar<T> extends Scalar {

    private final Class<T> type;
    private final String description;
    private final Function<T, String> format;
    private final Function<String, T> parse;

    /** {@code parse} refuses a text by any unchecked exception. */
    TextScalar(
            String xsdType,
            Space space,
            Class<T> type,
            String description,
            Function<T, String> format,
            Function<String, T> parse) {
        super(xsdType, space);
        this.type = type;
        this.description = description;
        this.format = format;
        this.parse = parse;
    }

    @Override
    public String format(Object value, ValueRules rules) {
        return format.apply(type.cast(value));
    }

    @Override
    Object parse(Text text) {
        try {
            return parse.apply(text.toString());
        } catch (RuntimeException e) {
            throw text.expected(description);
        }
    }
}
