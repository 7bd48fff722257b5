package dev.sharpxml.internal.dotnet;

import dev.sharpxml.DotNet;
import org.jspecify.annotations.Nullable;

/** The behaviors that are on. It is one word, since the hottest paths ask it. */
@SuppressWarnings("EnumOrdinal") // It is only an index, and never leaves this JVM.
public final class Behaviors {
    public static final Behaviors NONE = new Behaviors(0);

    private final long bits;

    private Behaviors(long bits) {
        this.bits = bits;
    }

    public static Behaviors of(@Nullable DotNet like, @Nullable DotNet dialect) {
        if (like == null && dialect == null) {
            return NONE;
        }
        long bits = 0;
        for (Behavior behavior : Behavior.values()) {
            bits |= behavior.holds(like, dialect) ? 1L << behavior.ordinal() : 0;
        }
        return new Behaviors(bits);
    }

    public boolean has(Behavior behavior) {
        return (bits & 1L << behavior.ordinal()) != 0;
    }
}
