package dev.sharpxml.internal.write;

import dev.sharpxml.internal.support.Words;

/** Finds the text that needs no escaping, eight bytes at a time. */
final class PlainText {

    private PlainText() {}

    /** Copies a part of {@code text} as Latin-1, unless it has a character beyond that. */
    @SuppressWarnings("deprecation") // getBytes drops each character's high byte, and here there are none.
    static boolean copyLatin1(String text, int from, int to, byte[] out, int at) {
        int wide = text.charAt(from) >>> 8;
        // The JIT drops this loop for a string that is stored as Latin-1.
        for (int i = wide == 0 ? from : to; i < to; i++) {
            wide |= text.charAt(i) >>> 8;
        }
        if (wide == 0) {
            text.getBytes(from, to, out, at);
        }
        return wide == 0;
    }

    /**
     * Sets the high bit of the first byte that is not ASCII, is a control or is one of {@code <>&"}, and of none before
     * it: a subtraction borrows from that bit where a byte is smaller. The two brackets differ in one bit, and so do the
     * ampersand and the quote.
     */
    static long specialBytes(long word) {
        long controls = word - Words.ONES * ' ';
        long brackets = ((word | Words.ONES * 2) ^ Words.ONES * '>') - Words.ONES;
        long ampersandsAndQuotes = ((word | Words.ONES * 4) ^ Words.ONES * '&') - Words.ONES;
        return (word | controls | brackets | ampersandsAndQuotes) & Words.HIGH_BITS;
    }
}
