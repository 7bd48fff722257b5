package dev.sharpxml.internal.read.chars;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.support.ValueException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Stops input that is too long, even if the parser is in the middle of a token. */
final class InputSize {
    /** What one token may have beyond its text: the names and values of all the other attributes in a tag. */
    private static final int TOKEN_ALLOWANCE = 4_000_000;

    private final XmlReaderSettings settings;
    private final @Nullable ByteDecoder decoder;
    private long chars;
    private long budgetStart;
    private long tokenChars;
    private int largestPart;
    private boolean progressed;

    /** {@code spent} is how much of the document or the item was read before {@code in} starts. */
    InputSize(Reader in, long spent, XmlReaderSettings settings) {
        this.settings = settings;
        this.decoder = in instanceof ByteDecoder bytes ? bytes : null;
        this.budgetStart = -spent;
    }

    /** Small parts keep a small limit close to exact for each item of a stream. */
    int longestPart() {
        return (int) Math.min(Integer.MAX_VALUE, Math.max(64, settings.maxDocumentSize() / 16));
    }

    void add(int count) {
        largestPart = Math.max(largestPart, count);
        chars += count;
        tokenChars += count;
    }

    /** The parser asks for more only when it has used all it has, so what was given out is what the document took. */
    void check() {
        if (consumed() - budgetStart > settings.maxDocumentSize()) {
            String units = decoder != null ? "bytes" : "characters";
            throw ValueException.pastLimit("the document has", settings.maxDocumentSize(), units, "maxDocumentSize");
        }
        if (progressed) {
            progressed = false;
            tokenChars = 0;
        } else if (tokenChars > (long) settings.maxTextLength() + settings.maxNameLength() + TOKEN_ALLOWANCE) {
            throw isInName()
                    ? ValueException.pastLimit("a name has", settings.maxNameLength(), "characters", "maxNameLength")
                    : ValueException.pastLimit(
                            "a tag, an instruction, the DOCTYPE or the space around the root has",
                            settings.maxTextLength(),
                            "characters",
                            "maxTextLength");
        }
    }

    /** Only the parser's stack says what it is in the middle of. That decides no more than which limit is named. */
    private static boolean isInName() {
        return StackWalker.getInstance()
                .walk(frames ->
                        frames.limit(12).anyMatch(frame -> frame.getMethodName().matches("parse.*Name2?")));
    }

    private long consumed() {
        return decoder != null ? decoder.consumed() : chars;
    }

    void tokenEnded() {
        progressed = true;
    }

    void renew() {
        budgetStart = consumed();
    }

    boolean tokenMayExceed(int limit) {
        return tokenChars + largestPart > limit;
    }
}
