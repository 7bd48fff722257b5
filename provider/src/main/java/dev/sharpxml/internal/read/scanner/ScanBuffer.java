package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.internal.read.chars.DocumentInput;
import dev.sharpxml.internal.read.chars.Position;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Words;
import dev.sharpxml.internal.support.XmlNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * A window onto a document's UTF-8. A zero follows its last byte. That is special to every loop of the scanner, so none
 * of them has to look at the limit.
 */
final class ScanBuffer {
    /** Room for the zero, and for a comparison that starts just before it. */
    static final int SLACK = 2 * Token.SLACK;

    /** A longer token is left to Woodstox, which takes text in parts. */
    private static final int LARGEST = 2 << 20;

    private static final int LEAST_ROOM = 1024;
    private static final int UNKNOWN = Integer.MIN_VALUE;

    byte[] bytes;

    /** Where the next token starts. All before it may be dropped. */
    int at;

    int limit;

    private final DocumentInput input;
    private final long maxDocumentSize;
    private final LineCounter lines = new LineCounter();

    /** How many bytes have been dropped. */
    private long dropped;

    // Where the document, or the item of a stream, starts: in bytes, and in what the limit counts.
    private long budgetStartByte;
    private long budgetStart;

    private boolean ended;
    private int lastTag = UNKNOWN;

    ScanBuffer(DocumentInput input, byte[] bytes, long maxDocumentSize) {
        this.input = input;
        this.bytes = bytes;
        this.maxDocumentSize = maxDocumentSize;
        bytes[0] = 0;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Fetches until {@code ascii} is among the new bytes. Returns false if there are no more for the scanner. */
    boolean fetchUpTo(char ascii) {
        int before;
        do {
            before = limit - at;
            if (!fetch()) {
                return false;
            }
        } while (indexOf(ascii, at + before) < 0);
        return true;
    }

    /** The first place of {@code ascii} from {@code from} on, or -1. */
    int indexOf(char ascii, int from) {
        for (int i = from; i < limit; i += Long.BYTES) {
            long found = Words.equalTo(Words.at(bytes, i), ascii);
            if (found != 0) {
                int index = i + Words.first(found);
                return index < limit ? index : -1;
            }
        }
        return -1;
    }

    /** Whether a tag starts anywhere from {@code from} on. Text with none after it is not worth decoding yet. */
    boolean hasTagFrom(int from) {
        if (lastTag == UNKNOWN) {
            lastTag = limit - 1;
            while (lastTag >= Long.BYTES && Words.equalTo(Words.at(bytes, lastTag - Long.BYTES + 1), '<') == 0) {
                lastTag -= Long.BYTES;
            }
            while (lastTag >= 0 && bytes[lastTag] != '<') {
                lastTag--;
            }
        }
        return from <= lastTag;
    }

    /** It never goes past the limit on the size, so that Woodstox is the one to meet that. */
    boolean fetch() {
        long allowed = maxDocumentSize - (dropped + limit - budgetStartByte);
        if (ended || allowed <= 0 || !makeRoom()) {
            return false;
        }
        lastTag = UNKNOWN;
        try {
            int count = input.readUtf8(bytes, limit, (int) Math.min(allowed, bytes.length - SLACK - limit));
            ended = count < 0;
            limit += Math.max(count, 0);
            bytes[limit] = 0;
            return count > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean makeRoom() {
        if (bytes.length - SLACK - limit >= LEAST_ROOM) {
            return true;
        }
        int kept = limit - at;
        if (kept > LARGEST) {
            return false;
        }
        lines.drop(bytes, at);
        byte[] room = kept > bytes.length / 2 ? new byte[4 * bytes.length] : bytes;
        System.arraycopy(bytes, at, room, 0, kept + 1);
        bytes = room;
        dropped += at;
        limit = kept;
        at = 0;
        return true;
    }

    /** The first byte from {@code from} on that is not white space. */
    int skipSpace(int from) {
        byte[] in = bytes;
        int i = from;
        while (in[i] <= ' ' && XmlNames.isSpace(in[i])) {
            // Indentation is mostly a line break and a run of spaces.
            i += 1 + Words.first(Words.at(in, i + 1) ^ (Words.ONES * ' '));
        }
        return i;
    }

    void skipByteOrderMark() {
        lines.skipByteOrderMark();
    }

    Position position(int index) {
        return lines.position(bytes, index);
    }

    void renewBudget() {
        budgetStartByte = dropped + at;
        budgetStart = used();
    }

    /** How much of the document or the item is behind {@link #at}. */
    long spent() {
        return used() - budgetStart;
    }

    private long used() {
        return input.countsBytes() ? dropped + at : lines.characters(bytes, at);
    }

    byte[] unread() {
        return Arrays.copyOfRange(bytes, at, limit);
    }
}
