package dev.sharpxml.internal.write;

import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;

/** Refuses the characters that XML 1.0 cannot hold. */
final class Characters {

    private Characters() {}

    /** Unless {@code strictly}, only what no reference can stand for is refused. */
    static String checked(String text, boolean strictly) {
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            check(c, strictly);
            at += Character.charCount(c);
        }
        return text;
    }

    static void check(int c, boolean strictly) {
        if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
            throw new ValueException(
                    "the text has " + Quotes.codePoint(c) + ", a lone surrogate, which is no character");
        }
        if (strictly && !XmlNames.isCharacter(c)) {
            throw new ValueException("the text has " + Quotes.codePoint(c) + ", which XML 1.0 forbids."
                    + " With checkCharacters(false) in the writer's settings, it is written as a reference");
        }
    }
}
