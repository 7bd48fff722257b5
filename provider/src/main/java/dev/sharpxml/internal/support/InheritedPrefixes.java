package dev.sharpxml.internal.support;

import org.w3c.dom.Attr;

/**
 * Marks the declarations that a DOM element was given because a value in it uses a prefix from outside it. Unlike those
 * that its document had, they are written only where they are needed.
 */
public final class InheritedPrefixes {
    private static final String KEY = "dev.sharpxml.inheritedPrefix";

    private InheritedPrefixes() {}

    public static void mark(Attr declaration) {
        declaration.setUserData(KEY, true, null);
    }

    public static boolean isMarked(Attr declaration) {
        return declaration.getUserData(KEY) != null;
    }
}
