package dev.sharpxml.internal.read.chars;

import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;

/** The start of a document: the marks and white space that the parser is spared, and what its first characters say. */
final class Preamble {
    /** How many characters are enough to tell what sort of document it is. */
    static final int SAMPLE = 16;

    /** With white space left out, and either quote. */
    private static final String VERSION_1_1 = "<?xmlversion=\"1.1";

    private final boolean strict;
    private char last;
    private boolean marked;
    private int skippedLines;
    private int skippedColumns;
    private boolean html;

    /** How much of {@link #VERSION_1_1} has come; -1 once the document has gone another way. */
    private int matched;

    Preamble(boolean strict) {
        this.strict = strict;
    }

    /** Asked of each character in turn, until one is not skipped. */
    boolean skips(char c) {
        char previous = last;
        last = c;
        if (c == '\uFEFF') {
            boolean again = marked || previous != 0;
            marked = true;
            return !again || !strict;
        }
        if (c == '\r' || (c == '\n' && previous != '\r')) {
            skippedLines++;
            skippedColumns = 0;
        } else if (c == ' ' || c == '\t') {
            skippedColumns++;
        }
        return XmlNames.isSpace(c);
    }

    /** Refuses a document whose first characters show that it is not XML. */
    void inspect(String start) {
        if (start.isEmpty()) {
            throw new ValueException("the document is empty");
        }
        char first = start.charAt(0);
        if (first == '{' || first == '[') {
            throw new ValueException("expected XML, found what looks like JSON");
        }
        if (first != '<') {
            throw new ValueException(
                    "expected XML, found " + Quotes.quote(start + (start.length() < SAMPLE ? "" : "...")));
        }
        if (strict && skippedLines + skippedColumns > 0 && start.matches("(?s)<\\?xml\\s.*")) {
            throw new ValueException("the XML declaration must come first, with no white space before it");
        }
        html = startsWithWord(start, "<!doctype html") || startsWithWord(start, "<html");
    }

    private static boolean startsWithWord(String text, String word) {
        return text.length() > word.length()
                && text.regionMatches(true, 0, word, 0, word.length())
                && !XmlNames.isNamePart(text.charAt(word.length()));
    }

    /** XML 1.1 is read as 1.0, or declaring it would get control characters past checkCharacters. */
    void lowerVersion(char[] chars, int from, int to) {
        for (int i = from; i < to && matched >= 0; i++) {
            char c = chars[i] == '\'' ? '"' : chars[i];
            if (c != VERSION_1_1.charAt(matched)) {
                matched = XmlNames.isSpace(c) ? matched : -1;
            } else if (++matched == VERSION_1_1.length()) {
                chars[i] = '0';
                matched = -1;
            }
        }
    }

    /** The parser gets {@code count} characters of ours first. */
    void added(int count) {
        skippedColumns -= count;
    }

    /** From now on a new parser reads: first {@code replayed} characters of ours, and then from {@code position} on. */
    void resumeAt(Position position, int replayed) {
        matched = -1;
        skippedLines = position.line() - 1;
        skippedColumns = position.column() - 1 - replayed;
    }

    boolean looksLikeHtml() {
        return html;
    }

    /** The parser has not seen what was skipped, so its positions are short by that. */
    Position inDocument(int line, int column) {
        return new Position(line + skippedLines, line == 1 ? column + skippedColumns : column);
    }
}
