package dev.sharpxml.internal.scalar;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A power of ten as a binary fraction: its first 128 bits, rounded up, and the place of the first. Each is worked out
 * when it is first needed.
 *
 * @param log2 the floor of the power's logarithm to base two
 */
record PowerOfTen(long high, long low, int log2) {

    static final int MIN = -343;
    static final int MAX = 341;

    /** Threads may race to fill a slot: they compute the same, and a record is safe to publish so. */
    private static final @Nullable PowerOfTen[] KNOWN = new PowerOfTen[MAX - MIN + 1];

    static PowerOfTen of(int exponent) {
        PowerOfTen power = KNOWN[exponent - MIN];
        if (power == null) {
            power = compute(exponent);
            KNOWN[exponent - MIN] = power;
        }
        return power;
    }

    private static PowerOfTen compute(int exponent) {
        BigInteger magnitude = BigInteger.TEN.pow(Math.abs(exponent));
        int log2 = exponent >= 0 ? magnitude.bitLength() - 1 : -magnitude.bitLength();
        int shift = 127 - log2;
        BigInteger numerator = (exponent >= 0 ? magnitude : BigInteger.ONE).shiftLeft(Math.max(shift, 0));
        BigInteger denominator = (exponent >= 0 ? BigInteger.ONE : magnitude).shiftLeft(Math.max(-shift, 0));
        BigInteger bits = numerator.add(denominator).subtract(BigInteger.ONE).divide(denominator);
        return new PowerOfTen(bits.shiftRight(64).longValue(), bits.longValue(), log2);
    }

    /** The upper half of the product of two unsigned values. */
    static long multiplyHigh(long a, long b) {
        return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }
}
