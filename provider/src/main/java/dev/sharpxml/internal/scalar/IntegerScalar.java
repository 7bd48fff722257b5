package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.ValueException;
import javax.xml.namespace.QName;

/** The whole numbers that fit a {@code long}, signed or not, and {@code char}, which .NET writes as its code. */
final class IntegerScalar extends PrimitiveScalar {

    private final long min;
    private final long max;
    private final String description;

    /** All ones, but for a type that holds an unsigned value in the bits of a signed one. */
    private final long mask;

    IntegerScalar(QName typeName, Class<?> primitive, long min, long max) {
        super(typeName, primitive);
        this.min = min;
        this.max = max;
        this.mask = primitive == byte.class && min == 0 ? 0xFF : -1;
        String name = primitive == char.class ? "character's code" : typeName.getLocalPart();
        this.description = withArticle(name);
    }

    @Override
    public int printBits(long bits, ValueRules rules, byte[] out, int at) {
        long value = bits & mask;
        if (value < min || value > max) {
            throw new ValueException(value + " is not " + description + range());
        }
        return Digits.signed(value, out, at);
    }

    @Override
    long parseBits(Text text) {
        char[] chars = text.chars;
        int at = text.start;
        boolean negative = at < text.end && chars[at] == '-';
        if (negative || (at < text.end && chars[at] == '+')) {
            at++;
        }
        if (at == text.end) {
            throw text.expected(description);
        }
        int digits = text.end - at;
        long value = 0;
        for (; at < text.end; at++) {
            if (!Digits.isDigit(chars[at])) {
                throw text.expected(description);
            }
            value = value * 10 + (chars[at] - '0');
        }
        Numeral.checkDigits(digits, text);
        if (digits > 18) {
            return inRange(mayOverflow(text), text);
        }
        return inRange(negative ? -value : value, text);
    }

    private long mayOverflow(Text text) {
        try {
            return Long.parseLong(text, 0, text.length(), 10);
        } catch (NumberFormatException e) {
            throw outOfRange(text);
        }
    }

    private long inRange(long value, Text text) {
        if (value < min || value > max) {
            throw outOfRange(text);
        }
        return value;
    }

    private ValueException outOfRange(Text text) {
        return text.expected(description, ", which is out of range" + range());
    }

    private String range() {
        return " (" + min + " to " + max + ")";
    }
}
