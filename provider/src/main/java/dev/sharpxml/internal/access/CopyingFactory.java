package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The static {@code copyOf} of a collection or map that cannot be changed, such as Guava's. */
public final class CopyingFactory {

    private final Method copyOf;
    private final @Nullable Method copyOfSorted;

    private CopyingFactory(Method copyOf, @Nullable Method copyOfSorted) {
        this.copyOf = copyOf;
        this.copyOfSorted = copyOfSorted;
    }

    /** Null if {@code type} has none that takes a list or, if it is a map, a map. */
    public static @Nullable CopyingFactory of(Class<?> type) {
        boolean map = Map.class.isAssignableFrom(type);
        Method copyOf = find(type, "copyOf", map ? LinkedHashMap.class : ArrayList.class);
        return copyOf == null
                ? null
                : new CopyingFactory(copyOf, find(type, "copyOfSorted", map ? TreeMap.class : TreeSet.class));
    }

    private static @Nullable Method find(Class<?> type, String name, Class<?> argument) {
        Method best = null;
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(name)
                    && Modifier.isStatic(method.getModifiers())
                    && method.getParameterCount() == 1
                    && method.getParameterTypes()[0].isAssignableFrom(argument)
                    && type.isAssignableFrom(method.getReturnType())
                    && (best == null || best.getParameterTypes()[0].isAssignableFrom(method.getParameterTypes()[0]))
                    && method.trySetAccessible()) {
                best = method;
            }
        }
        return best;
    }

    /** Whether a copy can have the comparator of its original. */
    boolean keepsOrder() {
        return copyOfSorted != null;
    }

    Object copy(Object original) {
        boolean sorted = original instanceof TreeSet<?> || original instanceof TreeMap<?, ?>;
        try {
            return Objects.requireNonNull(
                    (sorted && copyOfSorted != null ? copyOfSorted : copyOf).invoke(null, original));
        } catch (ReflectiveOperationException e) {
            throw ValueException.thrownBy("an item was refused", e);
        }
    }
}
