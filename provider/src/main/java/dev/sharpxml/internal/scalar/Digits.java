package dev.sharpxml.internal.scalar;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Prints decimal digits into a byte array. Each method returns where its output ends. */
final class Digits {

    private static final VarHandle TWO_BYTES =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final short[] PAIRS = new short[100];
    private static final long[] POWERS = new long[19];

    static {
        for (int i = 0; i < PAIRS.length; i++) {
            PAIRS[i] = (short) (('0' + i / 10) << 8 | ('0' + i % 10));
        }
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = POWERS[i - 1] * 10;
        }
    }

    private Digits() {}

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Ten to the power of 0 to 18. */
    static long powerOfTen(int exponent) {
        return POWERS[exponent];
    }

    /** How many digits a value that is not negative has. */
    static int count(long value) {
        // 1233 / 4096 is just under log10(2), so the guess is right or one short.
        int guess = ((64 - Long.numberOfLeadingZeros(value | 1)) * 1233) >>> 12;
        return (value | 1) >= POWERS[guess] ? guess + 1 : guess;
    }

    static int signed(long value, byte[] out, int at) {
        if (value >= 0) {
            return padded(value, count(value), out, at);
        }
        if (value == Long.MIN_VALUE) {
            return ascii("-9223372036854775808", out, at);
        }
        out[at] = '-';
        return padded(-value, count(-value), out, at + 1);
    }

    /** Prints exactly {@code width} digits, with zeros in front. */
    static int padded(long value, int width, byte[] out, int at) {
        long rest = value;
        int next = at + width;
        while (next - at >= 2) {
            long higher = rest / 100;
            next -= 2;
            pair((int) (rest - higher * 100), out, next);
            rest = higher;
        }
        if (next > at) {
            out[at] = (byte) ('0' + rest);
        }
        return at + width;
    }

    static int pair(int value, byte[] out, int at) {
        TWO_BYTES.set(out, at, PAIRS[value]);
        return at + 2;
    }

    static int ascii(String text, byte[] out, int at) {
        for (int i = 0; i < text.length(); i++) {
            out[at + i] = (byte) text.charAt(i);
        }
        return at + text.length();
    }

    /** Prints a point and the fraction of a second, with no more zeros at its end than {@code least} digits need. */
    static int fraction(int nanos, int least, byte[] out, int at) {
        if (nanos == 0 && least == 0) {
            return at;
        }
        out[at] = '.';
        int end = padded(nanos, 9, out, at + 1);
        while (end > at + 1 + least && out[end - 1] == '0') {
            end--;
        }
        return end;
    }
}
