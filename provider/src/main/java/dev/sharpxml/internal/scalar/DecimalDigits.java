package dev.sharpxml.internal.scalar;

/**
 * Turns a binary floating-point number into decimal digits, laid out as .NET does. The shortest that read back the same
 * come from Raffaello Giulietti's Schubfach method. Java 17's own are not always the shortest, and allocate.
 */
final class DecimalDigits {

    private DecimalDigits() {}

    /**
     * Prints {@code significand} times two to the {@code exponent}, which is positive.
     *
     * @param narrowBelow whether the next value down is half as far as the next one up, as at a power of two
     * @param plainDigits how many digits may stand before the point until an exponent is used
     */
    static int printShortest(long significand, int exponent, boolean narrowBelow, int plainDigits, byte[] out, int at) {
        // The floor of log10 of the gap between neighbours, in fixed point with 22 bits of fraction.
        int scale = (exponent * 1_262_611 - (narrowBelow ? 524_031 : 0)) >> 22;
        PowerOfTen power = PowerOfTen.of(-scale);
        int shift = exponent + power.log2() + 1;

        // The value and the ends of the interval that reads back as it, in quarters of ten to the scale.
        long odd = significand & 1;
        long value = scaled(power, (significand * 4) << shift);
        long lowest = scaled(power, (significand * 4 - (narrowBelow ? 1 : 2)) << shift) + odd;
        long highest = scaled(power, (significand * 4 + 2) << shift) - odd;

        long below = value >> 2;
        if (below >= 10) {
            long tens = below / 10;
            boolean downFits = lowest <= tens * 40;
            boolean upFits = tens * 40 + 40 <= highest;
            if (downFits != upFits) {
                return layOut(upFits ? tens + 1 : tens, scale + 1, plainDigits, out, at);
            }
        }
        boolean downFits = lowest <= below * 4;
        boolean upFits = below * 4 + 4 <= highest;
        long middle = below * 4 + 2;
        boolean up = downFits != upFits ? upFits : value > middle || (value == middle && (below & 1) == 1);
        return layOut(up ? below + 1 : below, scale, plainDigits, out, at);
    }

    /** The power of ten in whose units the value has just so many {@code digits}. */
    static int scaleFor(long significand, int exponent, int digits) {
        int log2 = exponent + 63 - Long.numberOfLeadingZeros(significand);
        int scale = ((log2 * 1_262_611) >> 22) + 1 - digits;
        return quarters(significand, exponent, scale) >> 2 >= Digits.powerOfTen(digits) ? scale + 1 : scale;
    }

    /** The value in quarters of ten to the {@code scale}; odd if it is not a whole number of them. */
    static long quarters(long significand, int exponent, int scale) {
        PowerOfTen power = PowerOfTen.of(-scale);
        return scaled(power, significand << (exponent + power.log2() + 3));
    }

    /** So many {@code quarters} as a whole number of {@code unit}s, with a half rounded up. A constant unit is much faster. */
    static long rounded(long quarters, int unit) {
        return (quarters + 2L * unit) / (4L * unit);
    }

    /** The product's upper 64 bits of 192, made odd if anything is lost, which keeps comparisons exact. */
    private static long scaled(PowerOfTen power, long factor) {
        long carried = PowerOfTen.multiplyHigh(power.low(), factor);
        long middle = power.high() * factor + carried;
        long upper =
                PowerOfTen.multiplyHigh(power.high(), factor) + (Long.compareUnsigned(middle, carried) < 0 ? 1 : 0);
        return middle >>> 1 != 0 ? upper | 1 : upper;
    }

    /** Prints {@code decimal} times ten to the {@code scale}. */
    static int layOut(long decimal, int scale, int plainDigits, byte[] out, int at) {
        int point = Digits.count(decimal) + scale;
        long digits = withoutTrailingZeros(decimal);
        int count = Digits.count(digits);
        if (point > Math.max(count, plainDigits) || point < -3) {
            int end = withPoint(digits, count, 1, out, at);
            out[end] = 'E';
            out[end + 1] = (byte) (point > 0 ? '+' : '-');
            int magnitude = Math.abs(point - 1);
            return Digits.padded(magnitude, magnitude < 100 ? 2 : 3, out, end + 2);
        }
        if (point <= 0) {
            out[at] = '0';
            out[at + 1] = '.';
            return Digits.padded(digits, count - point, out, at + 2);
        }
        if (point >= count) {
            return Digits.padded(digits * Digits.powerOfTen(point - count), point, out, at);
        }
        return withPoint(digits, count, point, out, at);
    }

    static long withoutTrailingZeros(long decimal) {
        long digits = decimal;
        if (digits % 10 != 0) {
            return digits;
        }
        while (digits % 100_000_000 == 0) {
            digits /= 100_000_000;
        }
        digits = digits % 10_000 == 0 ? digits / 10_000 : digits;
        digits = digits % 100 == 0 ? digits / 100 : digits;
        return digits % 10 == 0 ? digits / 10 : digits;
    }

    private static int withPoint(long digits, int count, int point, byte[] out, int at) {
        int end = Digits.padded(digits, count, out, at + 1);
        for (int i = at; i < at + point; i++) {
            out[i] = out[i + 1];
        }
        out[at + point] = '.';
        return count == point ? end - 1 : end;
    }
}
