package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.ValueException;
import org.jspecify.annotations.Nullable;

/** Another scalar, which gives {@link #SKIPPED} where that one would refuse {@code true} or {@code false}. */
public final class BooleanSkippingScalar extends Scalar {

    /** No value: whoever reads with this scalar must leave the member as it is. */
    public static final Object SKIPPED = new Object();

    private final Scalar content;

    public BooleanSkippingScalar(Scalar content) {
        super(content.typeName(), Space.PADDING);
        this.content = content;
    }

    /** Any word may be a string or bytes, and a schema must see an enum's own scalar to list its constants. */
    public static boolean canWrap(Scalar content) {
        return !content.allowsEmpty() && !(content instanceof EnumScalar);
    }

    @Override
    public String format(Object value, ValueRules rules) {
        return content.format(value, rules);
    }

    @Override
    Object parse(Text text) {
        boolean isBoolean = "true".contentEquals(text) || "false".contentEquals(text);
        try {
            return content.parse(text);
        } catch (ValueException e) {
            if (isBoolean) {
                return SKIPPED;
            }
            throw e;
        }
    }

    @Override
    @Nullable
    Object emptyInDotNet(Text text) {
        return content.emptyInDotNet(text);
    }

    @Override
    boolean lacksValue(Text text) {
        return content.lacksValue(text);
    }
}
