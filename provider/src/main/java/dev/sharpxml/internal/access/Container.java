package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the items that were read into a member's own kind of array, collection or map. */
public final class Container {

    private final Class<?> type;
    private final @Nullable Supplier<Object> maker;
    private final boolean takesArrayList;
    private final boolean mayBeSorted;

    /** {@code maker} makes an empty collection or map. Arrays, streams and iterators need none. */
    public Container(Class<?> type, @Nullable Supplier<Object> maker) {
        this.type = type;
        this.maker = maker;
        this.takesArrayList = type.isAssignableFrom(ArrayList.class);
        this.mayBeSorted =
                !takesArrayList && (type.isAssignableFrom(TreeSet.class) || type.isAssignableFrom(TreeMap.class));
    }

    public Class<?> type() {
        return type;
    }

    public boolean isArray() {
        return type.isArray();
    }

    /**
     * A new list of what is in an array, an iterable or a map, in the form that {@link #build} takes. Null has no
     * items, and a stream or an iterator is used up.
     */
    public static List<@Nullable Object> itemsOf(@Nullable Object value) {
        List<@Nullable Object> items = new ArrayList<>();
        try {
            if (value instanceof Map<?, ?> map) {
                // A map's own entries may change with it.
                map.forEach((key, item) -> items.add(new AbstractMap.SimpleEntry<>(key, item)));
            } else if (value instanceof Iterable<?> iterable) {
                iterable.forEach(items::add);
            } else if (value instanceof Stream<?> stream) {
                stream.forEachOrdered(items::add);
            } else if (value instanceof Iterator<?> iterator) {
                iterator.forEachRemaining(items::add);
            } else if (value != null) {
                for (int i = 0; i < Array.getLength(value); i++) {
                    items.add(Array.get(value, i));
                }
            }
        } catch (RuntimeException e) {
            throw ValueException.thrownBy("the items that were there before cannot be read", e);
        }
        return items;
    }

    /** Whether {@link #build} has a use for the member's present value. */
    public boolean mayBeSorted() {
        return mayBeSorted;
    }

    /** A map's {@code items} are its entries. If the {@code present} value is sorted, its order is kept. */
    public Object build(List<@Nullable Object> items, @Nullable Object present) {
        if (takesArrayList) {
            return items;
        }
        if (type.isArray()) {
            return array(items);
        }
        if (maker == null) {
            return type == Stream.class ? items.stream() : items.iterator();
        }
        Object built = present instanceof SortedSet<?> set
                ? new TreeSet<>(set.comparator())
                : present instanceof SortedMap<?, ?> map ? new TreeMap<>(map.comparator()) : maker.get();
        try {
            addAll(built, items);
        } catch (RuntimeException e) {
            throw ValueException.thrownBy("an item was refused", e);
        }
        return built;
    }

    private Object array(List<@Nullable Object> items) {
        Object array = Array.newInstance(type.getComponentType(), items.size());
        if (array instanceof Object[] objects) {
            return items.toArray(objects);
        }
        for (int i = 0; i < items.size(); i++) {
            Object item = items.get(i);
            if (item == null) {
                throw new ValueException("item " + (i + 1) + " needs a value");
            } else if (array instanceof int[] ints) {
                ints[i] = (Integer) item;
            } else if (array instanceof double[] doubles) {
                doubles[i] = (Double) item;
            } else if (array instanceof long[] longs) {
                longs[i] = (Long) item;
            } else {
                Array.set(array, i, item);
            }
        }
        return array;
    }

    /** Makes a collection or map hold just what another holds. */
    public static void replaceContent(Object target, @Nullable Object source) {
        if (target instanceof Map<?, ?> map) {
            map.clear();
        } else {
            ((Collection<?>) target).clear();
        }
        if (source != null) {
            addAll(target, source instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) source);
        }
    }

    @SuppressWarnings("unchecked") // The mapping has read each item as the container's item type.
    private static void addAll(Object target, Collection<? extends @Nullable Object> items) {
        if (!(target instanceof Map<?, ?>)) {
            Collection<@Nullable Object> collection = (Collection<@Nullable Object>) target;
            for (Object item : items) {
                collection.add(item);
            }
            return;
        }
        Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) target;
        for (Object item : items) {
            if (!(item instanceof Map.Entry<?, ?> entry)) {
                throw new ValueException("a map's entry cannot be nil");
            }
            if (map.containsKey(entry.getKey())) {
                throw new ValueException("the key " + Quotes.quote(String.valueOf(entry.getKey())) + " comes twice");
            }
            map.put(entry.getKey(), entry.getValue());
        }
    }
}
