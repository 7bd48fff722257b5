package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts items into a collection, a map, or an {@link Iterable} of the user's that has an {@code add} method. */
public final class Filler {

    static final Filler STANDARD = new Filler(null, null);

    private final @Nullable Method add;
    private final @Nullable Method clear;

    private Filler(@Nullable Method add, @Nullable Method clear) {
        this.add = add;
        this.clear = clear;
    }

    /** Null if {@code type} is none of those. */
    public static @Nullable Filler of(Type type) {
        Class<?> raw = Types.raw(type);
        if (Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)) {
            return STANDARD;
        }
        if (!Iterable.class.isAssignableFrom(raw) || Types.isPlatform(raw)) {
            return null;
        }
        Class<?> item = Types.raw(Types.argument(type, Iterable.class, 0));
        Method add = null;
        Method clear = null;
        for (Method method : raw.getMethods()) {
            if (isCallable(method, "clear", 0)) {
                clear = method;
            } else if (isCallable(method, "add", 1)
                    && taken(method).isAssignableFrom(item)
                    && (add == null || taken(add).isAssignableFrom(taken(method)))) {
                add = method;
            }
        }
        return add == null ? null : new Filler(add, clear);
    }

    private static boolean isCallable(Method method, String name, int parameters) {
        return method.getName().equals(name)
                && method.getParameterCount() == parameters
                && !Modifier.isStatic(method.getModifiers())
                && method.trySetAccessible();
    }

    private static Class<?> taken(Method add) {
        return Types.boxed(add.getParameterTypes()[0]);
    }

    /**
     * Makes {@code target} hold just {@code items}, which for a map are entries.
     *
     * @throws UnsupportedOperationException if it cannot be changed
     */
    @SuppressWarnings("ReferenceEquality") // Only the target itself counts.
    void replace(Object target, List<@Nullable Object> items) {
        if (fill(target, items) != target) {
            throw new UnsupportedOperationException();
        }
    }

    /** As {@link #replace}, but for a new {@code target}. If its add method gives a longer copy, that is the result. */
    Object fill(Object target, List<@Nullable Object> items) {
        if (add != null) {
            return fillIterable((Iterable<?>) target, items, add);
        }
        if (target instanceof Map<?, ?> map) {
            fillMap(map, items);
        } else {
            fillCollection((Collection<?>) target, items);
        }
        return target;
    }

    @SuppressWarnings("unchecked") // The mapping has read each item as the container's item type.
    private static void fillCollection(Collection<?> target, List<@Nullable Object> items) {
        Collection<@Nullable Object> collection = (Collection<@Nullable Object>) target;
        if (!collection.isEmpty()) {
            if (isViewOfAMap(collection)) {
                throw new UnsupportedOperationException();
            }
            collection.clear();
        }
        for (Object item : items) {
            collection.add(item);
        }
    }

    /** A map's keys and values can be cleared, which empties the map, but nothing can be added to them. */
    private static boolean isViewOfAMap(Collection<?> collection) {
        Class<?> outer = collection.getClass().getEnclosingClass();
        return outer != null && Types.isPlatform(outer) && Map.class.isAssignableFrom(outer) && !canAdd(collection);
    }

    private static <T> boolean canAdd(Collection<T> collection) {
        try {
            collection.add(collection.iterator().next());
            return true;
        } catch (UnsupportedOperationException e) {
            return false;
        }
    }

    @SuppressWarnings("unchecked") // The mapping has read each key and value as the map's types.
    private static void fillMap(Map<?, ?> target, List<@Nullable Object> entries) {
        Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) target;
        if (!map.isEmpty()) {
            map.clear();
        }
        for (Object item : entries) {
            if (!(item instanceof Map.Entry<?, ?> entry)) {
                throw new ValueException("a map's entry cannot be nil");
            }
            if (map.containsKey(entry.getKey())) {
                throw new ValueException("the key " + Quotes.quote(String.valueOf(entry.getKey())) + " comes twice");
            }
            map.put(entry.getKey(), entry.getValue());
        }
    }

    private Object fillIterable(Iterable<?> target, List<@Nullable Object> items, Method adder) {
        try {
            List<@Nullable Object> present = Container.itemsOf(target);
            boolean continues = items.size() >= present.size()
                    && items.subList(0, present.size()).equals(present);
            if (!continues) {
                clearIfPossible(target);
            }
            Object filled = target;
            for (Object item : continues ? items.subList(present.size(), items.size()) : items) {
                Object result = adder.invoke(filled, item);
                boolean isCopy =
                        target.getClass().isInstance(result) && !taken(adder).isInstance(result);
                filled = isCopy ? result : filled;
            }
            return filled;
        } catch (ReflectiveOperationException e) {
            throw ValueException.thrownBy("an item was refused", e);
        }
    }

    private void clearIfPossible(Iterable<?> target) throws ReflectiveOperationException {
        if (clear != null) {
            clear.invoke(target);
            return;
        }
        try {
            for (Iterator<?> items = target.iterator(); items.hasNext(); ) {
                items.next();
                items.remove();
            }
        } catch (UnsupportedOperationException ignored) {
            // The new items then follow the constructor's, as in .NET.
        }
    }
}
