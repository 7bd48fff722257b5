package dev.sharpxml.importer.internal.verify;

import java.util.Locale;

/** One way in which a rewritten document differs from the original. */
public record Difference(Kind kind, String path, String detail) {

    public enum Kind {
        LOST,
        CHANGED,
        MOVED,
        ADDED
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + " " + path + (detail.isEmpty() ? "" : ": " + detail);
    }
}
