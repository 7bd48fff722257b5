package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.internal.read.chars.Position;
import dev.sharpxml.internal.support.Words;

/**
 * Works out lines and columns, in UTF-16 characters as Woodstox has them. The scanner does not: bytes are counted here
 * in bulk, when they are dropped or a position is asked for.
 */
final class LineCounter {
    /** The counts before the byte at {@code index}. Neither that nor the next is in the middle of a line break. */
    private record Mark(int index, long characters, int line, long lineStart) {}

    private static final Mark START = new Mark(0, 0, 1, 0);

    private Mark windowStart = START;

    /** Positions are asked for in rising order, so each goes on from the last. */
    private Mark last = START;

    /** The mark is a character, but has no column. */
    void skipByteOrderMark() {
        windowStart = new Mark(0, 0, 1, 1);
        last = windowStart;
    }

    Position position(byte[] bytes, int index) {
        Mark mark = advance(bytes, index);
        return new Position(mark.line(), Math.max(1, (int) (mark.characters() - mark.lineStart()) + 1));
    }

    long characters(byte[] bytes, int index) {
        return advance(bytes, index).characters();
    }

    void drop(byte[] bytes, int count) {
        Mark mark = advance(bytes, count);
        windowStart = new Mark(0, mark.characters(), mark.line(), mark.lineStart());
        last = windowStart;
    }

    private Mark advance(byte[] bytes, int to) {
        Mark from = last.index() <= to ? last : windowStart;
        long all = or(bytes, from.index(), to);
        boolean ascii = (all & Words.HIGH_BITS) == 0;
        int breaks = lineBreaks(bytes, from.index(), to);
        long characters = from.characters() + characters(bytes, from.index(), to, ascii);
        int lineStart = to;
        while (breaks > 0 && bytes[lineStart - 1] != '\n' && bytes[lineStart - 1] != '\r') {
            lineStart--;
        }
        last = new Mark(
                to,
                characters,
                from.line() + breaks,
                breaks > 0 ? characters - characters(bytes, lineStart, to, ascii) : from.lineStart());
        return last;
    }

    private static long or(byte[] bytes, int from, int to) {
        long all = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            all |= Words.at(bytes, i);
        }
        return all;
    }

    private static int lineBreaks(byte[] bytes, int from, int to) {
        int count = 0;
        long returns = 0;
        for (int i = from; i < to; i += Long.BYTES) {
            long word = word(bytes, i, to);
            count += Long.bitCount(Words.equalTo(word, '\n'));
            returns |= Words.equalTo(word, '\r');
        }
        for (int i = from; returns != 0 && i < to; i += Long.BYTES) {
            count += Long.bitCount(
                    Words.equalTo(word(bytes, i, to), '\r') & ~Words.equalTo(Words.at(bytes, i + 1), '\n'));
        }
        return count;
    }

    /** A continuation byte adds no character, and a sequence of four bytes is two. */
    private static int characters(byte[] bytes, int from, int to, boolean ascii) {
        int count = to - from;
        for (int i = from; !ascii && i < to; i += Long.BYTES) {
            long word = word(bytes, i, to);
            long high = word & Words.HIGH_BITS;
            count += Long.bitCount(high & word << 1 & word << 2 & word << 3) - Long.bitCount(high & ~(word << 1));
        }
        return count;
    }

    private static long word(byte[] bytes, int index, int end) {
        long word = Words.at(bytes, index);
        return end - index >= Long.BYTES ? word : word & Words.mask(end - index);
    }
}
