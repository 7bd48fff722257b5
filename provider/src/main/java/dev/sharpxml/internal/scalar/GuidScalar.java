package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.UUID;
import javax.xml.namespace.QName;

final class GuidScalar extends CompactScalar {

    private static final byte[] HEX = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);

    GuidScalar() {
        super(new QName(Uris.DOTNET_TYPES, "guid"));
    }

    @Override
    public int print(Object value, byte[] out, int at) {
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

    /** Unless strict, this also reads the forms that .NET does: in braces or parentheses, and without hyphens. */
    @Override
    Object parse(Text text) {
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

    private static ValueException notAGuid(Text text) {
        return text.expected("a GUID such as 0f8fad5b-d9cb-469f-a165-70867728950e");
    }
}
