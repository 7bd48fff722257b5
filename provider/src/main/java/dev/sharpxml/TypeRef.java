package dev.sharpxml;

import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/**
 * Names a generic type, which a {@code Class} cannot: {@code new TypeRef<List<City>>() {}}.
 *
 * @param <T> the type
 */
public abstract class TypeRef<T> {

    private final Type type;

    /** Captures the type argument of the subclass. */
    protected TypeRef() {
        type = Types.argument(getClass(), TypeRef.class, 0);
        if (!(getClass().getGenericSuperclass() instanceof ParameterizedType)
                && getClass().getSuperclass() == TypeRef.class) {
            throw new IllegalStateException("A TypeRef needs a type argument: new TypeRef<List<City>>() {}");
        }
    }

    /** The type that this stands for. */
    public final Type type() {
        return type;
    }

    /** A generic type made at run time: {@code parameterized(List.class, City.class)} is {@code List<City>}. */
    public static Type parameterized(Class<?> raw, Type... arguments) {
        if (arguments.length != raw.getTypeParameters().length) {
            throw new IllegalArgumentException(
                    raw.getName() + " takes " + raw.getTypeParameters().length + " type arguments");
        }
        return Types.canonical(Types.parameterized(raw, arguments));
    }

    /**
     * The class that {@code value} is written as. For a proxy of Hibernate's or Weld's, that is the class of the object
     * it stands for, which this loads if need be. For an enum constant, it is the enum.
     */
    public static Class<?> classOf(Object value) {
        try {
            return Proxies.mappedClass(Types.classOf(Proxies.target(value)));
        } catch (ValueException unloadable) {
            // Writing the value will report that, with its path.
            return Proxies.mappedClass(value.getClass());
        }
    }

    @Override
    public final String toString() {
        return type.getTypeName();
    }
}
