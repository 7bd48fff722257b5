package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;

/**
 * A decimal number taken apart: {@code significand} times ten to the {@code exponent}. It is exact only if it has at
 * most 18 significant digits; longer ones are checked here and left to the JDK.
 */
final class Numeral {

    private static final int EXACT_DIGITS = 18;

    boolean negative;
    long significand;
    int exponent;
    boolean exact;
    boolean hasExponent;

    /** Returns false if {@code text} is no number. */
    boolean scan(Text text) {
        char[] chars = text.chars;
        int end = text.end;
        int at = text.start;
        negative = at < end && chars[at] == '-';
        if (negative || (at < end && chars[at] == '+')) {
            at++;
        }
        long value = 0;
        int digits = 0;
        int significant = 0;
        int point = -1;
        for (; at < end; at++) {
            char c = chars[at];
            if (Digits.isDigit(c)) {
                value = value * 10 + (c - '0');
                digits++;
                significant += significant > 0 || c != '0' ? 1 : 0;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        hasExponent = at < end;
        long written = hasExponent ? scanExponent(chars, at, end) : 0;
        if (digits == 0 || written == Long.MIN_VALUE) {
            return false;
        }
        checkDigits(digits + Math.abs(written), text);
        significand = value;
        exponent = (int) written - (point < 0 ? 0 : digits - point);
        exact = significant <= EXACT_DIGITS;
        return true;
    }

    /** Gives {@link Long#MIN_VALUE} for what is no exponent. One that is absurd is capped, to fail on its size. */
    private static long scanExponent(char[] chars, int from, int end) {
        int at = from + 1;
        boolean negative = at < end && chars[at] == '-';
        if (negative || (at < end && chars[at] == '+')) {
            at++;
        }
        if ((chars[from] != 'E' && chars[from] != 'e') || at == end) {
            return Long.MIN_VALUE;
        }
        // Zeros in front cost time too, so a long run of them counts as absurd.
        long value = end - at > 20 ? 1L << 40 : 0;
        for (; at < end; at++) {
            if (!Digits.isDigit(chars[at])) {
                return Long.MIN_VALUE;
            }
            value = Math.min(value * 10 + (chars[at] - '0'), 1L << 40);
        }
        return negative ? -value : value;
    }

    static void checkDigits(long digits, Text text) {
        int limit = text.settings().maxNumberDigits();
        if (digits > limit) {
            throw ValueException.pastLimit(
                    "the number " + Quotes.quote(text) + " has", limit, "digits", "maxNumberDigits");
        }
    }

    static ValueException notANumber(Text text, String description) {
        boolean comma = text.chars().limit(Quotes.LONGEST).anyMatch(c -> c == ',');
        return text.expected(description, comma ? ". Write a point before the fraction, and no separators" : "");
    }
}
