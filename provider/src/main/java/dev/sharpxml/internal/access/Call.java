package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Bits;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call into the user's code. An instance is a getter, a setter or a constructor, and answers only as that. */
abstract class Call {

    @Nullable
    Object get(Object owner) throws Throwable {
        throw new UnsupportedOperationException();
    }

    long getBits(Object owner) throws Throwable {
        return Bits.of(Objects.requireNonNull(get(owner)));
    }

    void set(Object owner, @Nullable Object value) throws Throwable {
        throw new UnsupportedOperationException();
    }

    void setBits(Object owner, long bits) throws Throwable {
        throw new UnsupportedOperationException();
    }

    Object create(Arguments arguments) throws Throwable {
        throw new UnsupportedOperationException();
    }
}
