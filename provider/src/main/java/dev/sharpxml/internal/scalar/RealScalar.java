package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Uris;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** {@code float} and {@code double}. */
final class RealScalar extends PrimitiveScalar {

    private static final long UNDECIDED = -1;

    private final boolean single;
    private final int fractionBits;
    private final int maxExponent;
    private final int signBit;

    RealScalar(Class<?> primitive) {
        super(new QName(Uris.XSD, primitive.getName()), primitive);
        single = primitive == float.class;
        fractionBits = single ? 23 : 52;
        maxExponent = single ? 0xFF : 0x7FF;
        signBit = single ? 31 : 63;
    }

    @Override
    public int printBits(long bits, byte[] out, int at) {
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
        return ShortestDecimal.print(significand, exponent, fraction == 0 && biased > 1, single ? 7 : 15, out, start);
    }

    @Override
    long parseBits(Text text) {
        Numeral numeral = new Numeral();
        if (!numeral.scan(text)) {
            double special = special(text);
            return single ? Float.floatToRawIntBits((float) special) : Double.doubleToRawLongBits(special);
        }
        long magnitude = numeral.exact ? nearest(numeral.significand, numeral.exponent) : UNDECIDED;
        if (magnitude == UNDECIDED) {
            magnitude = single
                    ? Float.floatToRawIntBits(Math.abs(Float.parseFloat(text.toString())))
                    : Double.doubleToRawLongBits(Math.abs(Double.parseDouble(text.toString())));
        }
        if (magnitude >>> fractionBits == maxExponent) {
            throw text.expected(description(), ", which is out of range");
        }
        return numeral.negative ? magnitude | -1L << signBit : magnitude;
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
