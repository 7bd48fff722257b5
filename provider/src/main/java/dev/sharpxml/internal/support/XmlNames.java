package dev.sharpxml.internal.support;

import com.ctc.wstx.util.XmlChars;
import org.jspecify.annotations.Nullable;

/** What XML 1.0 allows in names and in text. */
public final class XmlNames {

    private XmlNames() {}

    public static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    public static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isSpace(text.charAt(i))) {
                return false;
            }
        }
        return true;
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

    public static String raised(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** Whether XML allows this code unit, and UTF-8 takes three bytes for it. It has no branch, as Asian text mixes the ranges. */
    public static boolean isThreeByteCharacter(int c) {
        int belowSurrogates = (0x7FF - c) & (c - Character.MIN_SURROGATE);
        int aboveSurrogates = (Character.MAX_SURROGATE - c) & (c - 0xFFFE);
        return (belowSurrogates | aboveSurrogates) < 0;
    }
}
