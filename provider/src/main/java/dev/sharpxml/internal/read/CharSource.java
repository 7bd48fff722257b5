package dev.sharpxml.internal.read;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.support.ValueException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the input and the parser. It drops what may come before the declaration, and stops input that is too
 * long even if the parser is in the middle of a token.
 *
 * <p>A fault reaches the parser as U+0000, which it refuses at just that line and column. The fault itself then
 * replaces the parser's complaint.
 */
final class CharSource extends Reader {

    /** What one token may have beyond its text: the names and values of all the other attributes in a tag. */
    private static final int TOKEN_ALLOWANCE = 4_000_000;

    final Preamble preamble;
    private final Reader in;
    private final XmlReaderSettings settings;
    private final int longestPart;

    private boolean started;
    private boolean exhausted;
    private char last;
    private boolean expectsLowSurrogate;

    private long chars;
    private long budgetStart;
    private long tokenChars;
    private int lastPart;

    private @Nullable ValueException coming;
    private @Nullable ValueException fault;
    private boolean inputFailed;

    /** Set by the cursor at each event. */
    boolean progressed;

    CharSource(Reader in, XmlReaderSettings settings) {
        this.preamble = new Preamble(settings.strict());
        this.in = in;
        this.settings = settings;
        // Small parts keep a small limit close to exact for each item of a stream.
        this.longestPart = (int) Math.min(Integer.MAX_VALUE, Math.max(64, settings.maxDocumentSize() / 16));
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (fault != null) {
            throw new IOException("The input has been refused");
        }
        try {
            int count = started ? fetch(buffer, offset, length) : start(buffer, offset, length);
            exhausted = count < 0;
            last = count > 0 ? buffer[offset + count - 1] : last;
            return count;
        } catch (ValueException e) {
            fault = e;
            buffer[offset] = 0;
            return 1;
        } catch (IOException e) {
            inputFailed = true;
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            inputFailed = true;
            throw e;
        }
    }

    private int fetch(char[] buffer, int offset, int length) throws IOException {
        if (coming != null) {
            throw coming;
        }
        checkSizes();
        int count = in.read(buffer, offset, Math.min(length, longestPart));
        if (!(in instanceof ByteDecoder)) {
            count = checkSurrogates(buffer, offset, count);
        }
        lastPart = Math.max(lastPart, count);
        chars += Math.max(count, 0);
        tokenChars += Math.max(count, 0);
        return count;
    }

    /** The parser asks for more only when it has used all it has, so what was given out is what the document took. */
    private void checkSizes() {
        if (consumed() - budgetStart > settings.maxDocumentSize()) {
            String units = in instanceof ByteDecoder ? "bytes" : "characters";
            throw ValueException.pastLimit("the document has", settings.maxDocumentSize(), units, "maxDocumentSize");
        }
        if (progressed) {
            progressed = false;
            tokenChars = 0;
        } else if (tokenChars > (long) settings.maxTextLength() + settings.maxNameLength() + TOKEN_ALLOWANCE) {
            throw ValueException.pastLimit(
                    "a tag, an instruction, the DOCTYPE or the space around the root has",
                    settings.maxTextLength(),
                    "characters",
                    "maxTextLength");
        }
    }

    private long consumed() {
        return in instanceof ByteDecoder decoder ? decoder.consumed() : chars;
    }

    /** Decoded bytes have none that stand alone, but a string can. Returns how many characters are good. */
    private int checkSurrogates(char[] buffer, int offset, int count) {
        for (int i = 0; i < count; i++) {
            char c = buffer[offset + i];
            if (expectsLowSurrogate || Character.isSurrogate(c)) {
                if (expectsLowSurrogate != Character.isLowSurrogate(c)) {
                    coming = new ValueException("the text has a lone surrogate, which is no character");
                    if (i == 0) {
                        throw coming;
                    }
                    return i;
                }
                expectsLowSurrogate = !expectsLowSurrogate;
            }
        }
        return count;
    }

    /** Reads up to the first character that counts, and enough after it to tell what sort of document this is. */
    private int start(char[] buffer, int offset, int length) throws IOException {
        started = true;
        int count = 0;
        while (count < Math.min(Preamble.SAMPLE, length - 1)) {
            int more;
            try {
                progressed = true;
                more = fetch(buffer, offset + count, length - count);
            } catch (ValueException e) {
                if (count == 0) {
                    throw e;
                }
                coming = e;
                break;
            }
            if (more < 0) {
                break;
            }
            int skipped = 0;
            while (count == 0 && skipped < more && preamble.skips(buffer[offset + skipped])) {
                skipped++;
            }
            System.arraycopy(buffer, offset + skipped, buffer, offset, skipped > 0 ? more - skipped : 0);
            count += more - skipped;
        }
        preamble.inspect(new String(buffer, offset, Math.min(count, Preamble.SAMPLE)));
        return count;
    }

    /** Whether the parser has asked for more than there is, and the input stopped where no document can. */
    boolean isCutOff() {
        return exhausted && last != '>' && last != '\n' && last != '\r';
    }

    /** Starts counting again, for the next item of a stream. */
    void renewBudget() {
        budgetStart = consumed();
    }

    /** Whether the token just read can have had more than {@code limit} characters. */
    boolean tokenMayExceed(int limit) {
        return tokenChars + lastPart > limit;
    }

    /** What the parser has been stopped for, if it has. */
    @Nullable
    ValueException fault() {
        return fault;
    }

    boolean inputFailed() {
        return inputFailed;
    }

    @Override
    public void close() {
        // The input is the caller's.
    }
}
