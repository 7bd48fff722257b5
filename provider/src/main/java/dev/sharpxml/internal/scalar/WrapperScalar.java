package dev.sharpxml.internal.scalar;

import java.util.function.UnaryOperator;

/** A type that is another scalar in a wrapper, and has that one's text. */
class WrapperScalar extends Scalar {
    private final Scalar content;
    private final UnaryOperator<Object> unwrap;
    private final UnaryOperator<Object> wrap;

    WrapperScalar(Scalar content, UnaryOperator<Object> unwrap, UnaryOperator<Object> wrap) {
        super(content.typeName(), Space.PADDING);
        this.content = content;
        this.unwrap = unwrap;
        this.wrap = wrap;
    }

    @Override
    public final String format(Object value, ValueRules rules) {
        return content.format(unwrap.apply(value), rules);
    }

    @Override
    Object parse(Text text) {
        return wrap.apply(content.parse(text));
    }
}
