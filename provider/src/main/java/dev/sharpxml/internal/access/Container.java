package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private final Filler filler;
    private final @Nullable CopyingFactory factory;
    private final boolean takesArrayList;
    private final boolean mayBeSorted;

    /** {@code maker} makes an empty collection or map. Arrays, streams and iterators need none. */
    public Container(Class<?> type, @Nullable Supplier<Object> maker) {
        this(type, maker, Filler.STANDARD, null);
    }

    private Container(
            Class<?> type, @Nullable Supplier<Object> maker, Filler filler, @Nullable CopyingFactory factory) {
        this.type = type;
        this.maker = maker;
        this.filler = filler;
        this.factory = factory;
        this.takesArrayList = type.isAssignableFrom(ArrayList.class);
        this.mayBeSorted = factory != null
                ? factory.keepsOrder()
                : !takesArrayList && (type.isAssignableFrom(TreeSet.class) || type.isAssignableFrom(TreeMap.class));
    }

    /** Of a class whose new instances are filled. The items replace any that its constructor put there. */
    public static Container filled(Class<?> type, Creator creator, Filler filler) {
        return new Container(type, creator::create, filler, null);
    }

    public static Container copied(Class<?> type, CopyingFactory factory) {
        return new Container(type, plainMaker(type), Filler.STANDARD, factory);
    }

    /** Of a class that cannot be made. It builds a plain list or map, from which the member's own is filled. */
    public static Container inPlace(Class<?> type) {
        return new Container(type, plainMaker(type));
    }

    private static Supplier<Object> plainMaker(Class<?> type) {
        return Map.class.isAssignableFrom(type) ? LinkedHashMap::new : ArrayList::new;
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
        Object empty = mayBeSorted && present instanceof SortedSet<?> set
                ? new TreeSet<>(set.comparator())
                : mayBeSorted && present instanceof SortedMap<?, ?> map ? new TreeMap<>(map.comparator()) : maker.get();
        try {
            Object built = filler.fill(empty, items);
            return factory == null ? built : factory.copy(built);
        } catch (RuntimeException e) {
            throw ValueException.thrownBy("an item was refused", e);
        }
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
        Objects.requireNonNull(Filler.of(target.getClass())).replace(target, itemsOf(source));
    }
}
