package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Bits;
import dev.sharpxml.internal.support.ValueException;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Member;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gets and sets one member. What the user's code throws comes out as a {@link ValueException}. */
public final class Accessor {

    private final String name;
    private final Class<?> type;
    private final boolean primitive;

    /** Null if getting takes more than one call. */
    private final @Nullable Member source;

    // Each is replaced, in a benign race, by one that does the same faster.
    private Call getter;
    private @Nullable Call setter;

    private Accessor(String name, Class<?> type, Member getter) {
        this.name = name;
        this.type = type;
        this.primitive = type.isPrimitive();
        this.source = getter;
        this.getter = new ReflectiveCall(getter, compiled -> this.getter = compiled);
    }

    private Accessor(String name, Class<?> type, Call getter, @Nullable Call setter) {
        this.name = name;
        this.type = type;
        this.primitive = false;
        this.source = null;
        this.getter = getter;
        this.setter = setter;
    }

    /** The {@code getter} and {@code setter} are accessible fields or methods. */
    public static Accessor of(String name, Class<?> type, Member getter, @Nullable Member setter) {
        Accessor accessor = new Accessor(name, type, getter);
        if (setter != null) {
            Class<?> taken = ReflectiveCall.takenBy(setter);
            accessor.setter = taken.isPrimitive() == type.isPrimitive()
                    ? new ReflectiveCall(setter, compiled -> accessor.setter = compiled)
                    : new BoxingCall(accessor, of(name, taken, getter, setter));
        }
        return accessor;
    }

    /** A record's component, which is set on {@link Arguments}. */
    public static Accessor ofComponent(String name, Class<?> type, Member getter, int index) {
        Accessor accessor = new Accessor(name, type, getter);
        accessor.setter = new ArgumentCall(index, type.isPrimitive());
        return accessor;
    }

    /** This member, read into by filling its own collection wherever it cannot be given a new one. */
    public Accessor filled(Filling filling) {
        Call reading = new Call() {
            @Override
            @Nullable
            Object get(Object owner) {
                return Accessor.this.get(owner);
            }
        };
        return new Accessor(name, type, reading, new FillingCall(this, filling));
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

    /** This member, left as it is when it is set to {@code skipped}. */
    public Accessor skipping(Object skipped) {
        Call skipping = new Call() {
            @Override
            @Nullable
            Object get(Object owner) {
                return Accessor.this.get(owner);
            }

            @Override
            void set(Object owner, @Nullable Object value) {
                if (!skipped.equals(value)) {
                    Accessor.this.set(owner, value);
                }
            }
        };
        return new Accessor(name, type, skipping, setter == null ? null : skipping);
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
            throw getterFailed(thrown);
        }
    }

    /** The value that reading would replace. Unlike {@link #get}, it suits an object that is only partly read. */
    public @Nullable Object present(Object owner) {
        if (setter instanceof FillingCall filling) {
            return filling.present(owner);
        }
        return setter == null ? null : get(owner);
    }

    /** Whether this is a record's component that has no value among {@code arguments}. */
    public boolean isNullIn(Arguments arguments) {
        return setter instanceof ArgumentCall call && !primitive && arguments.values[call.index] == null;
    }

    public long getBits(Object owner) {
        try {
            return getter.getBits(owner);
        } catch (Throwable thrown) {
            throw getterFailed(thrown);
        }
    }

    /** Whether getting is one field or method, and nothing more. */
    public boolean hasGetterHandle() {
        return source != null;
    }

    /** Does what {@link #get} does or, with {@code asBits}, {@link #getBits}, but lets out what the getter throws. */
    public MethodHandle getterHandle(boolean asBits) throws ReflectiveOperationException {
        return CallCompiler.getterHandle(Objects.requireNonNull(source), asBits);
    }

    public ValueException getterFailed(Throwable thrown) {
        return ValueException.thrownBy("the getter of " + name + " failed", thrown);
    }

    /** Does nothing to a member that is read-only. */
    public void set(Object owner, @Nullable Object value) {
        Call call = setter;
        if (call == null) {
            return;
        }
        if (value == null && primitive) {
            throw new ValueException("a value is needed here");
        }
        try {
            call.set(owner, value);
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

    /** Stands between a getter and a setter of which just one has a primitive type. */
    private static final class BoxingCall extends Call {

        private final Accessor member;
        private final Accessor taker;

        BoxingCall(Accessor member, Accessor taker) {
            this.member = member;
            this.taker = taker;
        }

        @Override
        void set(Object owner, @Nullable Object value) {
            if (value != null || hasValue(owner)) {
                taker.set(owner, value);
            }
        }

        private boolean hasValue(Object owner) {
            Object present = member.get(owner);
            return (Optionals.content(member.type) != null ? Optionals.unwrap(present) : present) != null;
        }

        @Override
        void setBits(Object owner, long bits) {
            taker.set(owner, Bits.box(member.type, bits));
        }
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
