package dev.sharpxml.internal.support;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Handles eight bytes at a time. The first of them is the word's lowest. */
public final class Words {
    /** One in every byte. */
    public static final long ONES = 0x0101010101010101L;

    /** The high bit of every byte. */
    public static final long HIGH_BITS = ONES << 7;

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long at(byte[] bytes, int index) {
        return (long) EIGHT_BYTES.get(bytes, index);
    }

    public static void put(byte[] bytes, int index, long word) {
        EIGHT_BYTES.set(bytes, index, word);
    }

    /** As {@link #at}, with zeros past the array's end. A VarHandle is slow until it is compiled, and this is not. */
    public static long padded(byte[] bytes, int index) {
        long word = 0;
        for (int i = Math.min(index + Long.BYTES, bytes.length) - 1; i >= index; i--) {
            word = word << 8 | (bytes[i] & 0xFF);
        }
        return word;
    }

    /** Ones in the first {@code count} bytes. */
    public static long mask(int count) {
        return count >= Long.BYTES ? -1 : count <= 0 ? 0 : (1L << (count * 8)) - 1;
    }

    /** The high bit of just those bytes that equal {@code ascii}. */
    public static long equalTo(long word, int ascii) {
        long difference = word ^ (ONES * ascii);
        return ~(((difference & ~HIGH_BITS) + ~HIGH_BITS) | difference) & HIGH_BITS;
    }

    /** The index of the first byte whose high bit is set in {@code flags}; 8 if there is none. */
    public static int first(long flags) {
        return Long.numberOfTrailingZeros(flags) >>> 3;
    }
}
