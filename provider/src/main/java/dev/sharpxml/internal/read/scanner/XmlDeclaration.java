package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.internal.support.Token;
import java.util.List;

/** Scans the usual forms of the XML declaration. */
final class XmlDeclaration {
    private static final Token START = new Token("<?xml ");
    private static final Token USUAL = new Token("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
    private static final int LONGEST = 100;

    private XmlDeclaration() {}

    /** Passes a declaration of XML 1.0 in UTF-8, or nothing if there is no declaration. */
    static int scan(ScanBuffer buffer, int from, boolean encodingIgnored) {
        byte[] in = buffer.bytes;
        if (USUAL.isAt(in, from)) {
            return from + USUAL.length();
        } else if (!START.isAt(in, from)) {
            return from;
        }
        int close = buffer.indexOf('>', from);
        if (close < 0 || close - from > LONGEST) {
            return ~from;
        }
        String declaration = TextScanner.latin1(in, from, close + 1 - from);
        int at = pseudoAttribute(declaration, START.length() - 1, "version", "1.0");
        if (at < START.length()) {
            return ~from;
        }
        int afterVersion = at;
        for (String encoding :
                encodingIgnored ? List.of("utf-8", "UTF-8", "utf-16", "UTF-16") : List.of("utf-8", "UTF-8")) {
            at = Math.max(at, pseudoAttribute(declaration, afterVersion, "encoding", encoding));
        }
        at = Math.max(
                pseudoAttribute(declaration, at, "standalone", "yes"),
                pseudoAttribute(declaration, at, "standalone", "no"));
        return declaration.startsWith("?>", at) || declaration.startsWith(" ?>", at) ? close + 1 : ~from;
    }

    /** Returns where it ends if it stands at {@code at}, after one space, and else {@code at}. */
    private static int pseudoAttribute(String declaration, int at, String name, String value) {
        int sign = at + 1 + name.length();
        int close = sign + 2 + value.length();
        boolean found = declaration.startsWith(" ", at)
                && declaration.startsWith(name, at + 1)
                && (declaration.startsWith("=\"", sign) || declaration.startsWith("='", sign))
                && declaration.startsWith(value, sign + 2)
                && declaration.charAt(close) == declaration.charAt(sign + 1);
        return found ? close + 1 : at;
    }
}
