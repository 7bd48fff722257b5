package dev.sharpxml.internal.scalar;

import java.util.stream.Stream;

/**
 * The double that .NET Framework takes a decimal for. It works with 64 bits, which it cuts off after each of up to two
 * multiplications, so now and then a decimal gives the neighbour of the nearest double. That also decides
 * whether it writes a value with 15 digits or with 17.
 */
final class FrameworkDoubles {
    /** It ignores any digits beyond these. */
    static final long DIGITS_LIMIT = 1_000_000_000_000_000_000L;

    private static final int SMALL_POWERS = 16;
    private static final int LARGE_POWERS = 22;
    private static final int DROPPED_BITS = 11;
    private static final long LOW_HALF = 0xFFFF_FFFFL;
    private static final long INFINITY = 0x7FFL << 52;

    private static final Powers OF_TEN = new Powers(Binary.of(10));
    private static final Powers OF_A_TENTH = new Powers(new Binary(0xCCCC_CCCC_CCCC_CCCDL, -3));

    /** An unsigned {@code fraction} from a half up to one, times two to the {@code exponent}. */
    private record Binary(long fraction, int exponent) {
        static Binary of(long value) {
            return normalized(value, Long.SIZE);
        }

        static Binary normalized(long fraction, int exponent) {
            int zeros = Long.numberOfLeadingZeros(fraction);
            return new Binary(fraction << zeros, exponent - zeros);
        }

        Binary timesRounded(Binary other) {
            long half = (fraction * other.fraction) >>> 63;
            return normalized(PowerOfTen.multiplyHigh(fraction, other.fraction) + half, exponent + other.exponent);
        }

        /** The product's fraction, not yet normalized. Each partial product loses its low bits before they are added. */
        long timesCutOff(long other) {
            long high = fraction >>> 32;
            long otherHigh = other >>> 32;
            return high * otherHigh
                    + ((high * (other & LOW_HALF)) >>> 32)
                    + ((otherHigh * (fraction & LOW_HALF)) >>> 32);
        }
    }

    /** A base to the powers 1 to 15, and to the multiples of 16. Each has the rounding of all those before it. */
    private static final class Powers {
        final Binary[] small;
        final Binary[] large;

        Powers(Binary base) {
            small = series(base, SMALL_POWERS);
            large = series(small[SMALL_POWERS - 1], LARGE_POWERS);
        }

        private static Binary[] series(Binary base, int count) {
            return Stream.iterate(base, base::timesRounded).limit(count).toArray(Binary[]::new);
        }
    }

    private FrameworkDoubles() {}

    /** As {@link #bits}, for a number in a document, whose trailing zeros it drops first. */
    static long bitsOfText(long digits, int scale) {
        if (digits % 10 != 0) {
            return bits(digits, scale);
        }
        long significant = DecimalDigits.withoutTrailingZeros(digits);
        return bits(significant, (long) scale + Digits.count(digits) - Digits.count(significant));
    }

    /** The bits for {@code digits}, which is positive and below {@link #DIGITS_LIMIT}, times ten to the {@code power}. */
    static long bits(long digits, long power) {
        if (Math.abs(power) >= SMALL_POWERS * LARGE_POWERS) {
            return power < 0 ? 0 : INFINITY;
        }
        Powers powers = power < 0 ? OF_A_TENTH : OF_TEN;
        int small = (int) Math.abs(power) % SMALL_POWERS;
        int large = (int) Math.abs(power) / SMALL_POWERS;
        int zeros = Long.numberOfLeadingZeros(digits);
        long fraction = digits << zeros;
        int exponent = Long.SIZE - zeros;
        if (small > 0) {
            long product = powers.small[small - 1].timesCutOff(fraction);
            fraction = product << Long.numberOfLeadingZeros(product);
            exponent += powers.small[small - 1].exponent() - Long.numberOfLeadingZeros(product);
        }
        if (large > 0) {
            long product = powers.large[large - 1].timesCutOff(fraction);
            fraction = product << Long.numberOfLeadingZeros(product);
            exponent += powers.large[large - 1].exponent() - Long.numberOfLeadingZeros(product);
        }
        return rounded(fraction, exponent);
    }

    /** It rounds to 53 bits, a half to even, and only then cuts off what a subnormal has no room for. */
    private static long rounded(long fraction, int exponent) {
        long kept = fraction >>> DROPPED_BITS;
        long dropped = fraction & ((1 << DROPPED_BITS) - 1);
        long significand = kept + (dropped + (kept & 1) > 1 << (DROPPED_BITS - 1) ? 1 : 0);
        long biased = exponent + 1022L;
        if (biased > 0) {
            return biased >= 0x7FF ? INFINITY : ((biased - 1) << 52) + significand;
        }
        return biased < -52 ? 0 : Math.max(1, significand >>> (1 - biased));
    }
}
