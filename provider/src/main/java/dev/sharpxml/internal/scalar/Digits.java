package dev.sharpxml.internal.scalar;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Prints decimal digits into a byte array. Each method returns where its output ends. */
final class Digits {

    private static final VarHandle TWO_BYTES =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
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
            return value < POWERS[8] ? upToEight(value, out, at) : padded(value, count(value), out, at);
        }
        if (value == Long.MIN_VALUE) {
            return ascii("-9223372036854775808", out, at);
        }
        out[at] = '-';
        return padded(-value, count(-value), out, at + 1);
    }

    /** Prints a value below ten to the eighth without a branch. It writes eight bytes, whatever it needs. */
    private static int upToEight(long value, byte[] out, int at) {
        // Each step splits every lane of the word in two, dividing by a multiplication and a shift.
        long fours = value / 10_000 | (value % 10_000) << 32;
        long hundreds = (fours * 10_486) >>> 20 & 0x0000007F0000007FL;
        long twos = hundreds | (fours - hundreds * 100) << 16;
        long tens = (twos * 103) >>> 10 & 0x000F000F000F000FL;
        long digits = tens | (twos - tens * 10) << 8;
        int zeros = Long.numberOfTrailingZeros(digits | 1L << 56) >>> 3;
        EIGHT_BYTES.set(out, at, (digits | 0x3030303030303030L) >>> (zeros * 8));
        return at + 8 - zeros;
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
