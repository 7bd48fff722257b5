package dev.sharpxml.internal.read.chars;

import dev.sharpxml.internal.support.Encodings;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.Words;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns bytes into characters, and never replaces one that is invalid. */
final class ByteDecoder extends Reader {

    private static final int SHORTEST_RUN = 24;
    private final ByteInput input;
    private final @Nullable String label;
    private final boolean strict;
    private final boolean whole;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes;

    private @Nullable CharsetDecoder decoder;

    /** Input that is not the {@code whole} document is the rest of one in UTF-8. */
    ByteDecoder(ByteInput input, @Nullable String label, boolean strict, boolean whole) {
        this.input = input;
        this.decoder = whole ? null : utf8;
        this.whole = whole;
        this.label = label;
        this.strict = strict;

        this.bytes = input.bytes;
    }

    /** How many bytes have become characters. */
    long consumed() {
        return input.consumed();
    }

    /** Gives all that is valid first, so that the parser stands at the fault when the next call reports it. */
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (decoder == null) {
            Charset charset = EncodingDetector.detect(input, label, strict);
            decoder = charset.equals(StandardCharsets.UTF_8) ? utf8 : charset.newDecoder();
        }
        CharBuffer chars = CharBuffer.wrap(buffer, offset, length);
        while (true) {
            CoderResult result = decoder.equals(utf8) && !input.hasEnded()
                    ? decodeUtf8(chars)
                    : decoder.decode(bytes, chars, input.hasEnded());
            if (chars.position() > offset) {
                return chars.position() - offset;
            } else if (result.isError()) {
                throw invalid(decoder.charset());
            } else if (result.isOverflow()) {
                return 0;
            } else if (input.hasEnded()) {
                return -1;
            }
            input.fetch();
        }
    }

    /** The JDK is many times as fast on bytes that are all ASCII, so it gets the runs between other bytes one by one. */
    private CoderResult decodeUtf8(CharBuffer chars) {
        int limit = bytes.limit();
        CoderResult result;
        int end;
        do {
            int start = bytes.position();
            end = asciiEnd(start, Math.min(limit, start + chars.remaining()));
            end = end - start >= SHORTEST_RUN ? end : Math.min(limit, start + 2 * SHORTEST_RUN);
            result = utf8.decode(bytes.limit(end), chars, false);
            bytes.limit(limit);
        } while (end < limit && result.isUnderflow());
        return result;
    }

    /** Where the ASCII from {@code start} on ends, rounded down to eight bytes. */
    private int asciiEnd(int start, int limit) {
        int end = start;
        while (end <= limit - Long.BYTES && (bytes.getLong(end) & Words.HIGH_BITS) == 0) {
            end += Long.BYTES;
        }
        return end;
    }

    private ValueException invalid(Charset charset) {
        String name = Encodings.label(charset).toUpperCase(Locale.ROOT);
        if (input.hasEnded()
                && (Encodings.isWide(charset) || bytes.remaining() < 4)
                && (consumed() > 0 || !whole)
                && isCutOff()) {
            return new ValueException("the document is cut off in the middle of a " + name + " character");
        }
        String likely = EncodingGuess.of(bytes.duplicate(), charset);
        String value = String.format(Locale.ROOT, "0x%02X", bytes.get(bytes.position()));
        return new ValueException("the byte " + value + " is not valid in " + name + "."
                + (likely == null ? "" : " The document is likely to be in " + likely + ":")
                + (likely == null ? " Declare" : " declare") + " the encoding that it has, or save it as UTF-8");
    }

    /** Whether what is left holds no end of a tag, and so is the start of a character and nothing more. */
    private boolean isCutOff() {
        return IntStream.range(bytes.position(), bytes.limit()).noneMatch(i -> bytes.get(i) == '>');
    }

    @Override
    public void close() {
        // The stream is the caller's.
    }
}
