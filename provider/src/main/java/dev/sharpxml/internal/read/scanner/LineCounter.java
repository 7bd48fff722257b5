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
        long all = 0;
        long belowSpace = 0;
        // Looking at a few bytes too many can only cause an exact count.
        for (int i = from.index(); i < to; i += Long.BYTES) {
            long word = Words.at(bytes, i);
            all |= word;
            belowSpace |= (word - Words.ONES * ' ') & ~word;
        }
        boolean ascii = (all & Words.HIGH_BITS) == 0;
        int breaks = (belowSpace & Words.HIGH_BITS) == 0 ? 0 : lineBreaks(bytes, from.index(), to);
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

    /** A carriage return counts unless a line feed follows it. */
    private static int lineBreaks(byte[] bytes, int from, int to) {
        int count = 0;
        int i = from;
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            count += Long.bitCount(lineEnds(bytes, i));
        }
        return count + Long.bitCount(lineEnds(bytes, i) & Words.mask(to - i));
    }

    private static long lineEnds(byte[] bytes, int index) {
        long word = Words.at(bytes, index);
        long feeds = Words.equalTo(word, '\n');
        long returns = Words.equalTo(word, '\r');
        return feeds | (returns & ~Words.equalTo(Words.at(bytes, index + 1), '\n'));
    }

    /** A continuation byte adds no character, and a sequence of four bytes is two. */
    private static int characters(byte[] bytes, int from, int to, boolean ascii) {
        if (ascii) {
            return to - from;
        }
        int count = to - from;
        int i = from;
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            count += charactersLessBytes(Words.at(bytes, i));
        }
        return count + charactersLessBytes(Words.at(bytes, i) & Words.mask(to - i));
    }

    private static int charactersLessBytes(long word) {
        long high = word & Words.HIGH_BITS;
        return high == 0
                ? 0
                : Long.bitCount(high & word << 1 & word << 2 & word << 3) - Long.bitCount(high & ~(word << 1));
    }
}
