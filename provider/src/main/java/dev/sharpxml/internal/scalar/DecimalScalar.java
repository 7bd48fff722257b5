package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.ValueException;
import java.math.BigDecimal;

/** {@link BigDecimal}, which keeps its scale and never has an exponent, as .NET's {@code decimal}. */
final class DecimalScalar extends Scalar {

    /** Without a bound, a few bytes of value could ask for gigabytes of zeros. */
    private static final int MAX_SCALE = 100_000;

    /** An exponent is multiplied out only as far as .NET's decimal goes: {@code 1E999} would take 500 bytes. */
    private static final int MOST_ZEROS = 28;

    DecimalScalar() {
        super("decimal", Space.PADDING);
    }

    @Override
    public String format(Object value) {
        BigDecimal decimal = (BigDecimal) value;
        int scale = decimal.scale();
        if (scale > MAX_SCALE || scale < -MAX_SCALE) {
            throw new ValueException("a decimal with the scale " + scale + " is too long to write without an exponent");
        }
        // toString has no exponent at these scales, and is much the faster.
        return scale >= 0 && scale <= 6 ? decimal.toString() : decimal.toPlainString();
    }

    @Override
    Object parse(Text text) {
        Numeral numeral = new Numeral();
        if (!numeral.scan(text) || (numeral.hasExponent && text.strict())) {
            throw Numeral.notANumber(text, "a decimal");
        }
        BigDecimal value = numeral.exact
                ? BigDecimal.valueOf(numeral.negative ? -numeral.significand : numeral.significand, -numeral.exponent)
                : new BigDecimal(text.chars, text.start, text.length());
        return value.scale() < 0 && value.scale() >= -MOST_ZEROS ? value.setScale(0) : value;
    }
}
