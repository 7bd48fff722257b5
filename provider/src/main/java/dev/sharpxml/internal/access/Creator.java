package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Bits;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the instances of a class: before its members are read, or afterwards if it is a record. */
public final class Creator {

    private final boolean takesArguments;
    private final boolean copiesDefaults;
    private final Arguments initial = new Arguments();

    /** Replaced, in a benign race, by one that does the same faster. */
    private Call call;

    /** {@code absent} has a value for each argument, or null for that type's zero. */
    public Creator(Constructor<?> constructor, List<@Nullable Object> absent) {
        Class<?>[] types = constructor.getParameterTypes();
        takesArguments = types.length > 0;
        initial.values = absent.toArray();
        initial.bits = new long[types.length];
        boolean copies = false;
        for (int i = 0; i < types.length; i++) {
            Object value = absent.get(i);
            copies |= Copies.areNeededOf(value);
            initial.bits[i] = types[i].isPrimitive() && value != null ? Bits.of(value) : 0;
        }
        copiesDefaults = copies;
        call = new ReflectiveCall(constructor, compiled -> call = compiled);
    }

    public Creator(Constructor<?> withoutArguments) {
        this(withoutArguments, new ArrayList<>());
    }

    public boolean takesArguments() {
        return takesArguments;
    }

    public Object create() {
        return create(Arguments.NONE);
    }

    /** Readies {@code arguments} for a new record. */
    public Arguments prepare(Arguments arguments) {
        arguments.reset(initial);
        for (int i = 0; copiesDefaults && i < initial.values.length; i++) {
            Object value = initial.values[i];
            arguments.values[i] = value == null ? null : Copies.of(value);
        }
        return arguments;
    }

    public Object create(Arguments arguments) {
        try {
            return call.create(arguments);
        } catch (Throwable thrown) {
            throw ValueException.thrownBy("the value was refused", thrown);
        }
    }
}
