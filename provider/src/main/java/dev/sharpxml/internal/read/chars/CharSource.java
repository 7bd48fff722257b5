package dev.sharpxml.internal.read.chars;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the input and Woodstox. It drops what may come before the declaration and after the root, refuses the
 * characters that Woodstox overlooks, and lets a new parser take over in the middle of a document.
 *
 * <p>A fault reaches the parser as U+0000, which it refuses at just that line and column. The fault itself then
 * replaces the parser's complaint.
 */
public final class CharSource extends Reader {
    /** Woodstox reads this far before it parses anything, and so before it can tell where a fault is. */
    private static final int DECLARATION_LOOKAHEAD = 8;

    /** Goes first where no declaration does, so that Woodstox sees nothing of the document in that look. */
    public static final String LEAD = " ".repeat(DECLARATION_LOOKAHEAD);

    private final Reader in;
    private final Preamble preamble;
    private final InputSize size;
    private final boolean strict;
    private final boolean escapesReferences;

    // What has been fetched and not yet given out.
    private final char[] chars;
    private int at;
    private int end;

    /** What a new parser gets first, in place of all that has been read. */
    private String replay = "";

    private int replayed;
    private long given;
    private boolean started;
    private boolean ended;
    private boolean exhausted;
    private boolean tagByTag;
    private boolean afterRoot;

    /** What has been given out since the last opening bracket, if that is wanted. */
    private @Nullable StringBuilder lastTag;

    private boolean afterHighSurrogate;
    /** How many of the ampersands that come next are known to need escaping. */
    private int toEscape;

    private char last;
    private @Nullable ValueException coming;
    private @Nullable ValueException fault;
    private boolean inputFailed;

    /**
     * Goes on where the scanner stopped.
     *
     * @param unread what it had fetched and not used
     * @param spent how much of the limit on the size it had used; -1 if it had not got as far as the root
     */
    public CharSource(
            DocumentInput input,
            byte[] unread,
            long spent,
            XmlReaderSettings settings,
            byte[] byteBuffer,
            char[] charBuffer) {
        this.in = input.characters(unread, spent < 0, byteBuffer);
        this.preamble = new Preamble(settings.strict());
        this.size = new InputSize(in, Math.max(spent, 0), settings);
        this.strict = settings.strict();
        this.escapesReferences = !settings.checkCharacters();
        this.chars = charBuffer;
    }

    /** Readies this for a new parser, which gets {@code first} and then the document from {@code position} on. */
    public void resume(String first, Position position) {
        preamble.resumeAt(position, first.length());
        replay = first;
        replayed = 0;
        given = 0;
        started = true;
        last = '>';
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (fault != null && given < DECLARATION_LOOKAHEAD) {
            return -1;
        } else if (fault != null) {
            throw new IOException("The input has been refused");
        }
        try {
            if (!started) {
                start();
            }
            int count = replayed < replay.length() ? giveReplay(buffer, offset, length) : give(buffer, offset, length);
            given += Math.max(count, 0);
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

    private int giveReplay(char[] buffer, int offset, int length) {
        int count = Math.min(length, replay.length() - replayed);
        replay.getChars(replayed, replayed + count, buffer, offset);
        replayed += count;
        return count;
    }

    private int give(char[] buffer, int offset, int length) throws IOException {
        while (at == end) {
            if (!fetch()) {
                if (coming != null) {
                    throw coming;
                }
                exhausted = true;
                return -1;
            }
        }
        int count = checked(length);
        preamble.lowerVersion(chars, at, at + count);
        System.arraycopy(chars, at, buffer, offset, count);
        if (lastTag != null) {
            record(lastTag, count);
        }
        at += count;
        last = chars[at - 1];
        return count;
    }

    private void record(StringBuilder tag, int count) {
        for (int i = at; i < at + count; i++) {
            if (chars[i] == '<') {
                tag.setLength(0);
            }
            tag.append(chars[i]);
        }
    }

    /** Adds to what is waiting. Returns false at the end, or at a fault, which waits until it is reached. */
    private boolean fetch() throws IOException {
        if (coming != null || ended) {
            return false;
        }
        System.arraycopy(chars, at, chars, 0, end - at);
        end -= at;
        at = 0;
        try {
            size.check();
            int count = in.read(chars, end, Math.min(chars.length - end, size.longestPart()));
            ended = count < 0;
            if (!ended) {
                size.add(count);

                end += count;
            }
            return !ended;
        } catch (ValueException e) {
            coming = e;
            return false;
        }
    }

    /** Reads up to the first character that counts, and enough after it to tell what sort of document this is. */
    private void start() throws IOException {
        started = true;
        boolean skipping = true;
        while ((skipping || end - at < Preamble.SAMPLE) && fetch()) {
            size.tokenEnded();
            while (skipping && at < end) {
                skipping = preamble.skips(chars[at]);
                at += skipping ? 1 : 0;
            }
        }
        if (at == end && coming != null) {
            throw coming;
        }
        String sample = new String(chars, at, Math.min(end - at, Preamble.SAMPLE));
        preamble.inspect(sample);
        if (!sample.startsWith("<?")) {
            replay = LEAD;
            preamble.added(LEAD.length());
        }
    }

    /** How many of the waiting characters, at least one and at most {@code most}, the parser may have now. */
    private int checked(int most) throws IOException {
        while (true) {
            int ready = ready(most);
            // Woodstox overlooks a "]]>" that comes in two parts, so a part does not end with what may start one.
            int count = ready;
            while (count > 0 && ready - count < 2 && chars[at + count - 1] == ']') {
                count--;
            }
            if (count > 0) {
                return count;
            } else if (ready == 0 && (chars[at] >= Character.MIN_SURROGATE || afterHighSurrogate)) {
                throw illegal(chars[at]);
            }
            boolean moreMayTell = ready > 0 ? at + ready == end : chars[at] == '&';
            if (!moreMayTell || !fetch()) {
                return Math.max(ready, 1);
            }
        }
    }

    private int ready(int most) {
        int stop = at + Math.min(most, end - at);
        int i = at;
        while (i < stop && isReady(i)) {
            if (chars[i] == ']' && i + 2 < stop && chars[i + 1] == ']' && chars[i + 2] == '>') {
                // As a part of its own, it has a known place if it turns out to be in text.
                return i > at ? i - at : "]]>".length();
            }
            if (chars[i++] == '>' && (tagByTag || lastTag != null)) {
                break;
            }
        }
        return i - at;
    }

    /** False for a character that must start a part of its own: one that is illegal, or that cannot be judged yet. */
    private boolean isReady(int index) {
        char c = chars[index];
        if (c < Character.MIN_SURROGATE && !afterHighSurrogate) {
            // Only at the start of a part does Woodstox give a control character's own place, in CDATA or a comment.
            return c == '&'
                    ? !escapesReferences || isEscapedIfNeeded(index)
                    : c >= ' ' || XmlNames.isSpace(c) || (c == 0 && isPadding(index));
        }
        if (Character.isLowSurrogate(c) != afterHighSurrogate) {
            return false;
        }
        afterHighSurrogate = Character.isHighSurrogate(c);
        return c < 0xFFFE;
    }

    private boolean isEscapedIfNeeded(int ampersand) {
        int count = toEscape > 0 ? toEscape : ReferenceEscapes.count(chars, ampersand, end);
        if (count > 0) {
            chars[ampersand] = ReferenceEscapes.MARK;
            toEscape = count - 1;
        }
        return count >= 0;
    }

    /** A buffer that was larger than its document leaves zeros after the root. */
    private boolean isPadding(int index) {
        if (afterRoot && !strict) {
            chars[index] = ' ';
        }
        return chars[index] != 0;
    }

    private ValueException illegal(char c) {
        return new ValueException(
                c >= 0xFFFE && !afterHighSurrogate
                        ? "XML forbids the character " + Quotes.codePoint(c)
                        : "the text has a lone surrogate, which is no character");
    }

    /** How many characters the present parser has been given. */
    public long given() {
        return given;
    }

    /** If on, each part ends with a tag, so that the parser has nothing left over when it reports one. */
    public void giveTagByTag(boolean on) {
        tagByTag = on;
    }

    /** Makes {@link #lastTag()} work, at some cost in speed. */
    public void recordTags() {
        lastTag = new StringBuilder();
    }

    /** The start tag that the parser has just reported, as the document spells it. Null unless tags are recorded. */
    public @Nullable String lastTag() {
        return lastTag == null ? null : lastTag.toString();
    }

    public void rootEnded() {
        afterRoot = true;
    }

    public void tokenEnded() {
        size.tokenEnded();
    }

    /** Whether the parser has asked for more than there is, and the input stopped where no document can. */
    public boolean isCutOff() {
        return exhausted && last != '>' && last != '\n' && last != '\r';
    }

    public boolean looksLikeHtml() {
        return preamble.looksLikeHtml();
    }

    /** Where the parser's {@code line} and {@code column} are in the document. */
    public Position inDocument(int line, int column) {
        return preamble.inDocument(line, column);
    }

    /** Starts counting again, for the next item of a stream. */
    public void renewBudget() {
        size.renew();
    }

    /** Whether the token just read can have had more than {@code limit} characters. */
    public boolean tokenMayExceed(int limit) {
        return size.tokenMayExceed(limit);
    }

    /** What the parser has been stopped for, if it has. */
    public @Nullable ValueException fault() {
        return fault;
    }

    public boolean inputFailed() {
        return inputFailed;
    }

    @Override
    public void close() {
        // The input is the caller's.
    }
}
