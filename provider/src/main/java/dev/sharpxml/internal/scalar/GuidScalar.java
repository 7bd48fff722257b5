package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;

final class GuidScalar extends CompactScalar {

    private static final byte[] HEX = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);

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
        hex(id.getMostSignificantBits() >>> 32, 8, out, at);
        hex(id.getMostSignificantBits() >>> 16, 4, out, at + 9);
        hex(id.getMostSignificantBits(), 4, out, at + 14);
        hex(id.getLeastSignificantBits() >>> 48, 4, out, at + 19);
        hex(id.getLeastSignificantBits(), 12, out, at + 24);
        out[at + 8] = '-';
        out[at + 13] = '-';
        out[at + 18] = '-';
        out[at + 23] = '-';
        return at + 36;
    }

    private static void hex(long bits, int digits, byte[] out, int at) {
        for (int i = 0; i < digits; i++) {
            out[at + i] = HEX[(int) (bits >>> (4 * (digits - 1 - i))) & 0xF];
        }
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
        long high = 0;
        long low = 0;
        int at = bracketed ? text.start + 1 : text.start;
        for (int digit = 0; digit < 32; digit++) {
            boolean afterHyphen = length != 32 && (digit == 8 || digit == 12 || digit == 16 || digit == 20);
            if ((afterHyphen && text.chars[at++] != '-') || !HexFormat.isHexDigit(text.chars[at])) {
                throw notAGuid(text);
            }
            high = high << 4 | low >>> 60;
            low = low << 4 | HexFormat.fromHexDigit(text.chars[at++]);
        }
        return new UUID(high, low);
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
