package dev.sharpxml.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * Where the writer keeps what it has compiled for a class, of which the model knows nothing. Its races are benign: a lost
 * count only puts the compiling off, and a second one is harmless.
 */
public final class WriterCache {
    private int uses;
    private @Nullable Object compiled;

    /** Counts a use, and says whether it is the one with this number. */
    public boolean isUse(int number) {
        return uses < number && ++uses == number;
    }

    public @Nullable Object get() {
        return compiled;
    }

    public void set(@Nullable Object writer) {
        compiled = writer;
    }
}
