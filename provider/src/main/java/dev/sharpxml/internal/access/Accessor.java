package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Bits;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;

/** Gets and sets one member. What the user's code throws comes out as a {@link ValueException}. */
public final class Accessor {

    private final String name;
    private final Class<?> type;
    private final boolean primitive;

    // Each is replaced, in a benign race, by one that does the same faster.
    private Call getter;
    private @Nullable Call setter;

    private Accessor(String name, Class<?> type, Member getter) {
        this.name = name;
        this.type = type;
        this.primitive = type.isPrimitive();
        this.getter = new ReflectiveCall(getter, compiled -> this.getter = compiled);
    }

    private Accessor(String name, Class<?> type, Call getter, @Nullable Call setter) {
        this.name = name;
        this.type = type;
        this.primitive = false;
        this.getter = getter;
        this.setter = setter;
    }

    /** The {@code getter} and {@code setter} are accessible fields or methods. */
    public static Accessor of(String name, Class<?> type, Member getter, @Nullable Member setter) {
        Accessor accessor = new Accessor(name, type, getter);
        if (setter != null) {
            accessor.setter = new ReflectiveCall(setter, compiled -> accessor.setter = compiled);
        }
        return accessor;
    }

    /** A record's component, which is set on {@link Arguments}. */
    public static Accessor ofComponent(String name, Class<?> type, Member getter, int index) {
        Accessor accessor = new Accessor(name, type, getter);
        accessor.setter = new ArgumentCall(index, type.isPrimitive());
        return accessor;
    }

    /** A collection or map with no setter. {@code field} is the one behind the getter, if that is known. */
    public static Accessor ofFilled(
            String name, Class<?> type, Member getter, @Nullable Field field, boolean required) {
        Accessor accessor = new Accessor(name, type, getter);
        accessor.setter = new FillingCall(accessor, field, required);
        return accessor;
    }

    /** The value inside this optional member, where null is none. A bean's setter may take that value bare. */
    public Accessor unwrapped(Class<?> content, boolean setterTakesOptional) {
        Call unwrapping = new Call() {
            @Override
            @Nullable
            Object get(Object owner) {
                return Optionals.unwrap(Accessor.this.get(owner));
            }

            @Override
            void set(Object owner, @Nullable Object value) {
                Accessor.this.set(owner, setterTakesOptional ? Optionals.wrap(type, value) : value);
            }
        };
        return new Accessor(name, content, unwrapping, setter == null ? null : unwrapping);
    }

    /** The member as messages name it: {@code Order.lines}. */
    public String name() {
        return name;
    }

    public Class<?> type() {
        return type;
    }

    public boolean isWritable() {
        return setter != null;
    }

    public @Nullable Object get(Object owner) {
        try {
            return getter.get(owner);
        } catch (Throwable thrown) {
            throw ValueException.thrownBy("the getter of " + name + " failed", thrown);
        }
    }

    public long getBits(Object owner) {
        try {
            return getter.getBits(owner);
        } catch (Throwable thrown) {
            throw ValueException.thrownBy("the getter of " + name + " failed", thrown);
        }
    }

    /** Does nothing to a member that is read-only. */
    public void set(Object owner, @Nullable Object value) {
        if (value == null && primitive) {
            throw new ValueException("a value is needed here");
        }
        try {
            Call call = setter;
            if (call != null) {
                call.set(owner, value);
            }
        } catch (Throwable thrown) {
            throw refused(thrown);
        }
    }

    public void setBits(Object owner, long bits) {
        try {
            Call call = setter;
            if (call != null) {
                call.setBits(owner, bits);
            }
        } catch (Throwable thrown) {
            throw refused(thrown);
        }
    }

    private static ValueException refused(Throwable thrown) {
        return ValueException.thrownBy("the value was refused", thrown);
    }

    private static final class ArgumentCall extends Call {

        private final int index;
        private final boolean primitive;

        ArgumentCall(int index, boolean primitive) {
            this.index = index;
            this.primitive = primitive;
        }

        @Override
        void set(Object owner, @Nullable Object value) {
            if (primitive && value != null) {
                setBits(owner, Bits.of(value));
            } else {
                ((Arguments) owner).values[index] = value;
            }
        }

        @Override
        void setBits(Object owner, long bits) {
            ((Arguments) owner).bits[index] = bits;
        }
    }
}
