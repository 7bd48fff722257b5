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

    /** So many bytes at a time are checked for whether they need counting at all. */
    private static final int BLOCK = 256;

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
        long characters = from.characters();
        int breaks = 0;
        for (int start = from.index(); start < to; start += BLOCK) {
            int end = Math.min(to, start + BLOCK);
            long all = 0;
            long belowSpace = 0;
            // Looking at a few bytes too many can only cause an exact count.
            for (int i = start; i < end; i += Long.BYTES) {
                long word = Words.at(bytes, i);
                all |= word;
                belowSpace |= (word - Words.ONES * ' ') & ~word;
            }
            characters += (all & Words.HIGH_BITS) == 0 ? end - start : characters(bytes, start, end);
            breaks += (belowSpace & Words.HIGH_BITS) == 0 ? 0 : lineBreaks(bytes, start, end);
        }
        int lineStart = to;
        while (breaks > 0 && bytes[lineStart - 1] != '\n' && bytes[lineStart - 1] != '\r') {
            lineStart--;
        }
        last = new Mark(
                to,
                characters,
                from.line() + breaks,
                breaks > 0 ? characters - characters(bytes, lineStart, to) : from.lineStart());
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
    private static int characters(byte[] bytes, int from, int to) {
        int count = to - from;
        int i = from;
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            count += charactersLessBytes(Words.at(bytes, i));
        }
        return count + charactersLessBytes(Words.at(bytes, i) & Words.mask(to - i));
    }

    private static int charactersLessBytes(long word) {
        long high = word & Words.HIGH_BITS;
        long second = word << 1;
        return Long.bitCount(high & second & word << 2 & word << 3) - Long.bitCount(high & ~second);
    }
}
