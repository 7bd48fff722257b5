package dev.sharpxml.internal.write;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Copies text that needs no escaping, eight bytes at a time. */
final class PlainText {

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;

    private PlainText() {}

    /**
     * Copies a part of {@code text}, and returns how much of the copy is certainly plain: ASCII with no control and
     * none of {@code <>&"}. There must be room for the whole part and eight bytes more.
     */
    @SuppressWarnings("deprecation") // getBytes drops each character's high byte, and here there are none.
    static int copy(String text, int from, int to, byte[] out, int at) {
        int end = narrowEnd(text, from, to);
        text.getBytes(from, end, out, at);
        int plain = 0;
        long special = 0;
        while (special == 0 && plain < end - from) {
            special = specialBytes((long) EIGHT_BYTES.get(out, at + plain));
            plain += special == 0 ? Long.BYTES : Long.numberOfTrailingZeros(special) >>> 3;
        }
        return Math.min(plain, end - from);
    }

    /** The JIT drops this loop for a string that is stored as Latin-1. */
    private static int narrowEnd(String text, int from, int to) {
        int wide = text.charAt(from) >>> 8;
        if (wide == 0) {
            for (int i = from; i < to; i++) {
                wide |= text.charAt(i) >>> 8;
            }
        }
        return wide == 0 ? to : from;
    }

    /**
     * Sets the high bit of the first byte that is not plain, and of none before it: a subtraction borrows from that
     * bit where a byte is smaller. The two brackets differ in one bit, and so do the ampersand and the quote.
     */
    private static long specialBytes(long word) {
        long controls = word - ONES * ' ';
        long brackets = ((word | (ONES * 2)) ^ (ONES * '>')) - ONES;
        long ampersandsAndQuotes = ((word | (ONES * 4)) ^ (ONES * '&')) - ONES;
        return (word | controls | brackets | ampersandsAndQuotes) & (ONES << 7);
    }
}
