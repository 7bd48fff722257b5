package dev.sharpxml.internal.support;

import java.util.Locale;

/** Puts input into messages: briefly, and with nothing that could forge a line in a log. */
public final class Quotes {

    /** The most characters of input that one message holds. */
    public static final int LONGEST = 100;

    /** The part of that which goes to the names in its path. */
    public static final int LONGEST_NAME = 40;

    private static final int LONGEST_VALUE = 60;

    private Quotes() {}

    public static String quote(CharSequence value) {
        return '"' + clip(value, LONGEST_VALUE) + '"';
    }

    public static String name(String name) {
        return clip(name, LONGEST_NAME);
    }

    /** Reads as {@code <Order> in the namespace "urn:a"}. It leaves room for a path that has the name again. */
    public static String element(String namespace, String local) {
        return mapped(clip(namespace, LONGEST - 2 * Math.min(local.length(), LONGEST_NAME)), name(local));
    }

    /** As {@link #element}, for a name from the model, which is shown whole. */
    public static String mapped(String namespace, String local) {
        return "<" + local + "> " + (namespace.isEmpty() ? "in no namespace" : "in the namespace \"" + namespace + '"');
    }

    public static String in(String namespace) {
        return namespace.isEmpty() ? "in no namespace" : "in the namespace " + quote(namespace);
    }

    public static String clip(CharSequence value, int most) {
        StringBuilder clipped = new StringBuilder();
        int at = 0;
        while (at < value.length() && at < most) {
            int c = Character.codePointAt(value, at);
            at += Character.charCount(c);
            if (Character.isISOControl(c) || !XmlNames.isCharacter(c) || c == 0x2028 || c == 0x2029) {
                clipped.append(c == '\n' ? "\\n" : String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                clipped.appendCodePoint(c);
            }
        }
        return at < value.length() ? clipped + "..." : clipped.toString();
    }

    public static String codePoint(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }
}
