package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.support.Uris;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** {@code float} and {@code double}. */
final class RealScalar extends PrimitiveScalar {

    private static final long UNDECIDED = -1;

    // How many more digits the many have than the few, and ten to that power.
    private static final int SPARE_DIGITS = 2;
    private static final int SPARE_UNIT = 100;

    private final boolean single;
    private final int fractionBits;
    private final int maxExponent;
    private final int signBit;
    private final int fewDigits;
    private final int manyDigits;

    RealScalar(Class<?> primitive) {
        super(new QName(Uris.XSD, primitive.getName()), primitive);
        single = primitive == float.class;
        fractionBits = single ? 23 : 52;
        maxExponent = single ? 0xFF : 0x7FF;
        signBit = single ? 31 : 63;
        fewDigits = single ? 7 : 15;
        manyDigits = fewDigits + SPARE_DIGITS;
    }

    @Override
    public int printBits(long bits, ValueRules rules, byte[] out, int at) {
        long fraction = bits & ((1L << fractionBits) - 1);
        int biased = (int) (bits >>> fractionBits) & maxExponent;
        if (biased == maxExponent && fraction != 0) {
            return Digits.ascii("NaN", out, at);
        }
        out[at] = '-';
        int start = bits < 0 ? at + 1 : at;
        if (biased == maxExponent) {
            return Digits.ascii("INF", out, start);
        }
        if (biased == 0 && fraction == 0) {
            return Digits.ascii("0", out, start);
        }
        long significand = biased == 0 ? fraction : fraction | 1L << fractionBits;
        int exponent = Math.max(biased, 1) - maxExponent / 2 - fractionBits;
        if (rules.has(Behavior.FIFTEEN_OR_SEVENTEEN_DIGITS)) {
            return printFixed(significand, exponent, (long) biased << fractionBits | fraction, out, start);
        }
        int plainDigits = rules.has(Behavior.LATE_EXPONENT) ? manyDigits : fewDigits;
        return DecimalDigits.printShortest(significand, exponent, fraction == 0 && biased > 1, plainDigits, out, start);
    }

    /** Tries the few digits that most values need, and else takes the many that all can be read back from. */
    private int printFixed(long significand, int exponent, long magnitude, byte[] out, int at) {
        int scale = DecimalDigits.scaleFor(significand, exponent, manyDigits);
        long quarters = DecimalDigits.quarters(significand, exponent, scale);
        long few = DecimalDigits.rounded(quarters, SPARE_UNIT);
        if (narrowed(FrameworkDoubles.bits(few, scale + SPARE_DIGITS)) == magnitude) {
            return DecimalDigits.layOut(few, scale + SPARE_DIGITS, fewDigits, out, at);
        }
        return DecimalDigits.layOut(DecimalDigits.rounded(quarters, 1), scale, manyDigits, out, at);
    }

    /** .NET Framework reads a float by way of a double. */
    private long narrowed(long bits) {
        return single ? Float.floatToRawIntBits((float) Double.longBitsToDouble(bits)) : bits;
    }

    private long parseMagnitude(String number) {
        return single
                ? Float.floatToRawIntBits(Math.abs(Float.parseFloat(number)))
                : Double.doubleToRawLongBits(Math.abs(Double.parseDouble(number)));
    }

    @Override
    long parseBits(Text text) {
        Numeral numeral = new Numeral();
        if (!numeral.scan(text)) {
            double special = special(text);
            return single ? Float.floatToRawIntBits((float) special) : Double.doubleToRawLongBits(special);
        }
        long magnitude = numeral.exact ? magnitude(numeral, text) : UNDECIDED;
        if (magnitude == UNDECIDED) {
            magnitude = parseMagnitude(text.toString());
        }
        if (magnitude >>> fractionBits == maxExponent && !text.has(Behavior.OVERFLOW_IS_INFINITY)) {
            throw text.expected(description(), ", which is out of range");
        }
        return numeral.negative ? magnitude | -1L << signBit : magnitude;
    }

    private long magnitude(Numeral numeral, Text text) {
        long digits = numeral.significand;
        return text.has(Behavior.FRAMEWORK_ROUNDING) && digits > 0 && digits < FrameworkDoubles.DIGITS_LIMIT
                ? narrowed(FrameworkDoubles.bitsOfText(digits, numeral.exponent))
                : nearest(digits, numeral.exponent);
    }

    /** The bits nearest to a decimal, from a 64-bit product, unless that is too coarse to be sure of them. */
    private long nearest(long significand, int exponent) {
        if (significand == 0) {
            return 0;
        }
        if (exponent < PowerOfTen.MIN || exponent > PowerOfTen.MAX) {
            return UNDECIDED;
        }
        PowerOfTen power = PowerOfTen.of(exponent);
        int zeros = Long.numberOfLeadingZeros(significand);
        // The true product is at most two units above this, and a sliver below.
        long product = PowerOfTen.multiplyHigh(significand << zeros, power.high());
        int top = product < 0 ? 63 : 62;
        int dropped = top - fractionBits;
        long aboveHalf = (product & ((1L << dropped) - 1)) - (1L << (dropped - 1));
        int biased = top + 1 + power.log2() - zeros + maxExponent / 2;
        if (Math.abs(aboveHalf) <= 2 || biased < 1 || biased >= maxExponent) {
            return UNDECIDED;
        }
        // The leading one, and any carry out of the rounding, add themselves to the exponent.
        return ((long) (biased - 1) << fractionBits) + (product >>> dropped) + (aboveHalf > 0 ? 1 : 0);
    }

    private double special(Text text) {
        if (text.is("NaN") || text.isLoosely("NaN")) {
            return Double.NaN;
        }
        if (text.is("INF") || Stream.of("INF", "+INF", "Infinity", "+Infinity").anyMatch(text::isLoosely)) {
            return Double.POSITIVE_INFINITY;
        }
        if (text.is("-INF") || text.isLoosely("-INF") || text.isLoosely("-Infinity")) {
            return Double.NEGATIVE_INFINITY;
        }
        throw Numeral.notANumber(text, description());
    }

    private String description() {
        return single ? "a float" : "a double";
    }
}
