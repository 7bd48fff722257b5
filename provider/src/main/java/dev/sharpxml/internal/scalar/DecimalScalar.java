package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@link BigDecimal}, which keeps its scale and never has an exponent, as .NET's {@code decimal}. */
final class DecimalScalar extends Scalar {

    /** Without a bound, a few bytes of value could ask for gigabytes of zeros. */
    private static final int MAX_SCALE = 100_000;

    /** An exponent is multiplied out only this far, since {@code 1E999} would take 500 bytes. */
    private static final int DOTNET_PLACES = 28;

    private static final int DOTNET_BITS = 96;

    DecimalScalar() {
        super("decimal", Space.PADDING);
    }

    @Override
    public String format(Object value, ValueRules rules) {
        BigDecimal decimal = rules.has(Behavior.DOTNET_RANGES) ? heldExactly((BigDecimal) value) : (BigDecimal) value;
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
        if (text.has(Behavior.DOTNET_RANGES) && !isHeld(value)) {
            return Objects.requireNonNullElse(nearestHeld(value), value);
        }
        return value.scale() < 0 && value.scale() >= -DOTNET_PLACES ? value.setScale(0) : value;
    }

    /** Whether .NET's decimal has just these digits. */
    private static boolean isHeld(BigDecimal value) {
        return value.scale() >= 0
                && value.scale() <= DOTNET_PLACES
                && (value.precision() <= DOTNET_PLACES
                        || value.unscaledValue().abs().bitLength() <= DOTNET_BITS);
    }

    /** Null if the value is too large. */
    private static @Nullable BigDecimal nearestHeld(BigDecimal value) {
        long wholeDigits = (long) value.precision() - value.scale();
        if (value.signum() == 0 || wholeDigits < -DOTNET_PLACES) {
            return BigDecimal.valueOf(0, Math.max(0, Math.min(value.scale(), DOTNET_PLACES)));
        }
        long most = Math.min(Math.max(0, Math.min(value.scale(), DOTNET_PLACES)), DOTNET_PLACES + 1 - wholeDigits);
        for (long scale = most; scale >= 0; scale--) {
            BigDecimal rounded = value.setScale((int) scale, RoundingMode.HALF_EVEN);
            if (isHeld(rounded)) {
                return rounded;
            }
        }
        return null;
    }

    private static BigDecimal heldExactly(BigDecimal value) {
        BigDecimal held = isHeld(value) ? value : nearestHeld(value);
        if (held == null) {
            throw new ValueException(Quotes.name(value.toString()) + " is too large for .NET's decimal");
        } else if (held.compareTo(value) != 0) {
            throw new ValueException(Quotes.name(value.toString())
                    + " has more digits than .NET's decimal holds. Round it to 28 digits and at most 28 places");
        }
        return held;
    }
}
