package dev.sharpxml.internal.support;

import com.ctc.wstx.util.XmlChars;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What XML 1.0 allows in names, and .NET's {@code _x0020_} escapes for the rest. */
public final class XmlNames {

    private XmlNames() {}

    public static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    /** Whether XML 1.0 can hold this code point at all. */
    public static boolean isCharacter(int c) {
        return c >= ' ' ? c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || c >= 0x10000 : isSpace(c);
    }

    /** Both .NET and Woodstox keep to the fourth edition's names, which have nothing beyond the basic plane. */
    public static boolean isNameStart(int c) {
        if (c <= 0xFF) {
            return c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c >= 0xC0 && c != 0xD7 && c != 0xF7);
        }
        return c < 0xD800 && XmlChars.is10NameStartChar((char) c);
    }

    public static boolean isNamePart(int c) {
        if (c <= 0xFF) {
            return isNameStart(c) || (c >= '0' && c <= '9') || c == '-' || c == '.' || c == 0xB7;
        }
        return c < 0xD800 && XmlChars.is10NameChar((char) c);
    }

    /** Whether this is a name without a colon. */
    public static boolean isName(String name) {
        for (int i = 1; i < name.length(); i++) {
            if (!isNamePart(name.charAt(i))) {
                return false;
            }
        }
        return !name.isEmpty() && isNameStart(name.charAt(0));
    }

    /** Why XML forbids binding {@code prefix} to {@code uri}, or null if it does not. */
    public static @Nullable String bindingFault(String prefix, String uri) {
        if (!prefix.isEmpty() && !isName(prefix)) {
            return Quotes.quote(prefix) + " is not a valid prefix";
        }
        if (!prefix.isEmpty() && uri.isEmpty()) {
            return "the prefix " + Quotes.quote(prefix) + " needs a namespace";
        }
        if (prefix.equals("xmlns") || uri.equals(Uris.XMLNS) || prefix.equals("xml") != uri.equals(Uris.XML)) {
            return "XML does not let the prefix " + Quotes.quote(prefix) + " stand for " + Quotes.quote(uri);
        }
        return null;
    }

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
        if (isName(text) && text.indexOf('_') < 0) {
            return text;
        }
        StringBuilder name = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            boolean fits = (colons && c == ':') || ((at == 0 && strictStart) ? isNameStart(c) : isNamePart(c));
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
        return digits > 0 && (text.charAt(at + 2 + digits) == '_' || !isNamePart(text.charAt(at + 2 + digits)));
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

    public static String raised(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
