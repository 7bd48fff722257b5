package dev.sharpxml.internal.access;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The template that {@link CallCompiler} copies once for each call; this class itself is never loaded. The JIT inlines
 * a method handle only if it is a constant, and each copy has constants of its own.
 */
final class CompiledCall extends Call {

    private static final MethodHandle WITH_OBJECTS = Templates.constant(MethodHandles.lookup(), MethodHandle.class, 0);
    private static final MethodHandle WITH_BITS = Templates.constant(MethodHandles.lookup(), MethodHandle.class, 1);

    @Override
    @Nullable
    Object get(Object owner) throws Throwable {
        return (Object) WITH_OBJECTS.invokeExact(owner);
    }

    @Override
    long getBits(Object owner) throws Throwable {
        return (long) WITH_BITS.invokeExact(owner);
    }

    @Override
    void set(Object owner, @Nullable Object value) throws Throwable {
        WITH_OBJECTS.invokeExact(owner, value);
    }

    @Override
    void setBits(Object owner, long bits) throws Throwable {
        WITH_BITS.invokeExact(owner, bits);
    }

    @Override
    Object create(Arguments arguments) throws Throwable {
        return (Object) WITH_OBJECTS.invokeExact(arguments.values, arguments.bits);
    }
}
