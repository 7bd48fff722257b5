package dev.sharpxml.internal.read.chars;

import java.nio.CharBuffer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gets past Woodstox the character references that .NET reads and it never does: to U+0000, U+FFFE and U+FFFF, and to
 * the two halves of a surrogate pair. The ampersand is replaced by U+FFFF, which no document may hold itself, so the
 * reference goes through as text, with every column unchanged. It is resolved on the other side.
 */
public final class ReferenceEscapes {
    public static final char MARK = '\uFFFF';

    /** How many characters it can take to tell whether an ampersand needs escaping. */
    private static final int LOOKAHEAD = 2 * 16;

    private static final Pattern REFERENCE = Pattern.compile("[&\uFFFF]#(?:x(\\p{XDigit}{1,8})|([0-9]{1,8}));");

    private ReferenceEscapes() {}

    /** How many references from the ampersand at {@code at} on need escaping; -1 if it takes more to tell. */
    static int count(char[] chars, int at, int end) {
        if (at + 1 < end && chars[at + 1] != '#') {
            return 0;
        }
        Matcher reference = REFERENCE.matcher(CharBuffer.wrap(chars, at, Math.min(end - at, LOOKAHEAD)));
        if (!reference.lookingAt()) {
            return reference.hitEnd() ? -1 : 0;
        }
        long code = code(reference);
        if (code < Character.MIN_HIGH_SURROGATE || code > Character.MAX_HIGH_SURROGATE) {
            return code == 0 || code == 0xFFFE || code == 0xFFFF ? 1 : 0;
        }
        if (!reference.region(reference.end(), reference.regionEnd()).lookingAt()) {
            return reference.hitEnd() ? -1 : 0;
        }
        long low = code(reference);
        return low >= Character.MIN_LOW_SURROGATE && low <= Character.MAX_LOW_SURROGATE ? 2 : 0;
    }

    private static long code(MatchResult reference) {
        return reference.group(1) != null ? Long.parseLong(reference.group(1), 16) : Long.parseLong(reference.group(2));
    }

    /** For text and attribute values. */
    public static String resolve(String text) {
        if (text.indexOf(MARK) < 0) {
            return text;
        }
        return REFERENCE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().charAt(0) == MARK ? String.valueOf((char) code(found)) : found.group()));
    }

    /** For CDATA, comments and instructions, where a reference is none. */
    public static String restore(String text) {
        return text.replace(MARK, '&');
    }

    /** The length of {@code text} without the start of an escape whose end is yet to come. */
    public static int completeLength(String text) {
        int last = text.lastIndexOf(MARK);
        return last >= 0 && text.indexOf(';', last) < 0 ? last : text.length();
    }
}
