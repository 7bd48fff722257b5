package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Bits;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls by reflection, which costs nothing to set up, until a compiled call has earned its cost and takes over. */
final class ReflectiveCall extends Call {

    private static final int USES_BEFORE_COMPILING = 200;

    private final Member member;
    private final Consumer<Call> successor;

    /** Not atomic: a lost count only puts the change off, and a second compilation is harmless. */
    private int uses;

    ReflectiveCall(Member member, Consumer<Call> successor) {
        this.member = member;
        this.successor = successor;
    }

    @Override
    @Nullable
    Object get(Object owner) throws ReflectiveOperationException {
        if (isDue()) {
            CallCompiler.getter(member).ifPresent(successor);
        }
        return member instanceof Field field ? field.get(owner) : ((Method) member).invoke(owner);
    }

    @Override
    void set(Object owner, @Nullable Object value) throws ReflectiveOperationException {
        if (isDue()) {
            CallCompiler.setter(member).ifPresent(successor);
        }
        if (member instanceof Field field) {
            field.set(owner, value);
        } else {
            ((Method) member).invoke(owner, value);
        }
    }

    @Override
    void setBits(Object owner, long bits) throws ReflectiveOperationException {
        set(owner, Bits.box(takenBy(member), bits));
    }

    static Class<?> takenBy(Member setter) {
        return setter instanceof Field field ? field.getType() : ((Method) setter).getParameterTypes()[0];
    }

    @Override
    Object create(Arguments arguments) throws ReflectiveOperationException {
        Constructor<?> constructor = (Constructor<?>) member;
        if (isDue()) {
            CallCompiler.constructor(constructor).ifPresent(successor);
        }
        Class<?>[] types = constructor.getParameterTypes();
        @Nullable Object[] values = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            values[i] = types[i].isPrimitive() ? Bits.box(types[i], arguments.bits[i]) : arguments.values[i];
        }
        return constructor.newInstance(values);
    }

    private boolean isDue() {
        return ++uses == USES_BEFORE_COMPILING;
    }
}
