package dev.sharpxml.internal.support;

import java.util.HexFormat;
import java.util.Locale;

/** .NET's {@code _x0020_} escapes, for what a name cannot hold. */
public final class NameEscapes {
    private NameEscapes() {}

    /** Makes a name without a colon from any text that is not empty. */
    public static String encode(String text) {
        return encode(text, false, true);
    }

    /**
     * Escapes what a name cannot hold.
     *
     * @param colons whether a colon may stay
     * @param strictStart whether the first character must be one that can start a name
     */
    public static String encode(String text, boolean colons, boolean strictStart) {
        if (XmlNames.isName(text) && text.indexOf('_') < 0) {
            return text;
        }
        StringBuilder name = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            boolean fits = (colons && c == ':')
                    || ((at == 0 && strictStart) ? XmlNames.isNameStart(c) : XmlNames.isNamePart(c));
            if (fits && !wouldDecode(text, at)) {
                name.appendCodePoint(c);
            } else {
                name.append(String.format(Locale.ROOT, c > 0xFFFF ? "_x%08X_" : "_x%04X_", c));
            }
            at += Character.charCount(c);
        }
        return name.toString();
    }

    public static String decode(String name) {
        if (name.indexOf('_') < 0) {
            return name;
        }
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < name.length(); at++) {
            int digits = escapeDigits(name, at);
            int end = at + 2 + digits;
            int c = digits > 0 && name.charAt(end) == '_' ? HexFormat.fromHexDigits(name, at + 2, end) : -1;
            if (Character.isValidCodePoint(c)) {
                text.appendCodePoint(c);
                at = end;
            } else {
                text.append(name.charAt(at));
            }
        }
        return text.toString();
    }

    /** The closing underscore may be the text's own, or the start of the escape for the character after the digits. */
    private static boolean wouldDecode(String text, int at) {
        int digits = escapeDigits(text, at);
        return digits > 0
                && (text.charAt(at + 2 + digits) == '_' || !XmlNames.isNamePart(text.charAt(at + 2 + digits)));
    }

    /** 4 or 8 if {@code _x}, that many hex digits and one more character stand at {@code at}; else 0. */
    private static int escapeDigits(String text, int at) {
        if (!text.regionMatches(true, at, "_x", 0, 2)) {
            return 0;
        }
        int end = at + 2;
        while (end < text.length() && end < at + 11 && HexFormat.isHexDigit(text.charAt(end))) {
            end++;
        }
        int digits = end - at - 2;
        return end < text.length() && (digits == 4 || digits == 8) ? digits : 0;
    }
}
