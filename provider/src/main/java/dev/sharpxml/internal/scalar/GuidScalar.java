package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.Words;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;

final class GuidScalar extends CompactScalar {

    /** The value of each ASCII character as a hexadecimal digit, or -1. */
    private static final byte[] DIGITS = new byte[128];

    static {
        for (int c = 0; c < DIGITS.length; c++) {
            DIGITS[c] = (byte) Character.digit(c, 16);
        }
    }

    /** Apart, so that it is compiled only if a document has that form. */
    private static final class StructForm {
        static final Pattern PATTERN = Pattern.compile(
                "\\{" + part(8) + ("," + part(4)).repeat(2) + ",\\{" + part(2) + ("," + part(2)).repeat(7) + "}}");

        private static String part(int digits) {
            return "0[xX](\\p{XDigit}{1," + digits + "})";
        }
    }

    GuidScalar() {
        super(new QName(Uris.DOTNET_TYPES, "guid"));
    }

    @Override
    public int print(Object value, ValueRules rules, byte[] out, int at) {
        UUID id = (UUID) value;
        long high = id.getMostSignificantBits();
        long low = id.getLeastSignificantBits();
        // Each store writes over what the one before put past its group.
        Words.put(out, at, hex(high >>> 32));
        Words.put(out, at + 9, hex(high));
        Words.put(out, at + 14, hex(high << 16));
        Words.put(out, at + 19, hex(low >>> 32));
        Words.put(out, at + 24, hex(low >>> 16));
        Words.put(out, at + 28, hex(low));
        out[at + 8] = '-';
        out[at + 13] = '-';
        out[at + 18] = '-';
        out[at + 23] = '-';
        return at + 36;
    }

    /** The eight digits of the low 32 bits, as a word. */
    private static long hex(long bits) {
        long spread = (bits & 0xFFFF0000L) << 16 | (bits & 0xFFFF);
        spread = (spread | spread << 8) & 0x00FF00FF00FF00FFL;
        long digits = Long.reverseBytes((spread | spread << 4) & Words.ONES * 0xF);
        long letters = (digits + Words.ONES * 6) >>> 4 & Words.ONES;
        return digits + Words.ONES * '0' + letters * ('a' - '0' - 10);
    }

    /** Unless strict, this also reads the forms that .NET does: in brackets, without hyphens, and as C has it. */
    @Override
    Object parse(Text text) {
        if (text.length() > 1 && text.charAt(0) == '{' && text.charAt(text.length() - 2) == '}' && !text.strict()) {
            fromStruct(text);
        }
        int length = text.length();
        boolean bracketed = length == 38
                && ((text.charAt(0) == '{' && text.charAt(37) == '}')
                        || (text.charAt(0) == '(' && text.charAt(37) == ')'));
        if (length != 36 && (text.strict() || (length != 32 && !bracketed))) {
            throw notAGuid(text);
        }
        char[] in = text.chars;
        int at = bracketed ? text.start + 1 : text.start;
        int hyphen = length == 32 ? 0 : 1;
        if (hyphen == 1 && (in[at + 8] != '-' || in[at + 13] != '-' || in[at + 18] != '-' || in[at + 23] != '-')) {
            throw notAGuid(text);
        }
        long first = digits(in, at, 8);
        long second = digits(in, at + 8 + hyphen, 4);
        long third = digits(in, at + 12 + 2 * hyphen, 4);
        long fourth = digits(in, at + 16 + 3 * hyphen, 4);
        long fifth = digits(in, at + 20 + 4 * hyphen, 12);
        if ((first | second | third | fourth | fifth) < 0) {
            throw notAGuid(text);
        }
        return new UUID(first << 32 | second << 16 | third, fourth << 48 | fifth);
    }

    /** Negative if one is no hexadecimal digit. */
    private static long digits(char[] in, int from, int count) {
        long value = 0;
        for (int i = from; i < from + count; i++) {
            value = value << 4 | DIGITS[Math.min(in[i], DIGITS.length - 1)];
        }
        return value;
    }

    /** Leaves just the 32 digits of <code>{0xf8fad5b,0xd9cb,0x469f,{0xa1,0x65,...}}</code>. */
    private static void fromStruct(Text text) {
        Matcher parts = StructForm.PATTERN.matcher(text.toString().replace(" ", ""));
        if (!parts.matches()) {
            throw notAGuid(text);
        }
        text.clear();
        for (int i = 1; i <= parts.groupCount(); i++) {
            int width = i == 1 ? 8 : i <= 3 ? 4 : 2;
            text.append("0".repeat(width - parts.group(i).length())).append(parts.group(i));
        }
    }

    private static ValueException notAGuid(Text text) {
        return text.expected("a GUID such as 0f8fad5b-d9cb-469f-a165-70867728950e");
    }
}
