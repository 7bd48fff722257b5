package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Bits;
import org.jspecify.annotations.Nullable;

/** A record's components while they are being read. It stands in for the record, which cannot exist until then. */
public final class Arguments {

    private static final Object[] NO_VALUES = {};
    private static final long[] NO_BITS = {};

    static final Arguments NONE = new Arguments();

    @Nullable
    Object[] values = NO_VALUES;

    /** Holds the primitive components, as {@link Bits}. */
    long[] bits = NO_BITS;

    void reset(Arguments initial) {
        int count = initial.values.length;
        if (values.length < count) {
            values = new Object[count];
            bits = new long[count];
        }
        System.arraycopy(initial.values, 0, values, 0, count);
        System.arraycopy(initial.bits, 0, bits, 0, count);
    }
}
