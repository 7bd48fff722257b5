package dev.sharpxml.internal.write;

import dev.sharpxml.XmlException;
import dev.sharpxml.internal.support.ValueException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through any sort of list: an array, a collection, a map's entries, a stream or an iterator. */
final class Items {

    interface Action {
        /** {@code index} counts from 1. */
        void accept(@Nullable Object item, int index);
    }

    private Items() {}

    /** Closes a stream, or an iterator that can be closed, whether or not all went well. */
    static void forEach(Object list, Action action) {
        if (list.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(list); i++) {
                action.accept(list instanceof Object[] objects ? objects[i] : Array.get(list, i), i + 1);
            }
        } else if (list instanceof Stream<?> stream) {
            try (stream) {
                // Unlike its iterator, this buffers nothing after a flatMap.
                int[] count = {0};
                stream.sequential().forEachOrdered(item -> action.accept(item, next(count[0]++)));
            }
        } else if (list instanceof Iterator<?> iterator && list instanceof AutoCloseable resource) {
            try (resource) {
                drain(iterator, action);
            } catch (RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw ValueException.thrownBy("the iterator cannot be closed", e);
            }
        } else {
            Iterator<?> items = iterator(list);
            drain(items != null ? items : (Iterator<?>) list, action);
        }
    }

    /** Of a collection, a map or an array of objects, or else null. It takes less stack than {@link #forEach}. */
    static @Nullable Iterator<?> iterator(Object list) {
        try {
            if (list instanceof Map<?, ?> map) {
                return map.entrySet().iterator();
            } else if (list instanceof Object[] array) {
                return Arrays.asList(array).iterator();
            }
            return list instanceof Iterable<?> items && !(list instanceof Iterator<?>) ? items.iterator() : null;
        } catch (UncheckedIOException | XmlException e) {
            throw e;
        } catch (RuntimeException e) {
            // This is where an entity's lazy collection loads.
            throw ValueException.thrownBy("the items cannot be loaded", e);
        }
    }

    static List<@Nullable Object> toList(Object list) {
        List<@Nullable Object> items = new ArrayList<>();
        forEach(list, (item, index) -> items.add(item));
        return items;
    }

    private static void drain(Iterator<?> items, Action action) {
        for (int count = 0; items.hasNext(); count++) {
            action.accept(items.next(), next(count));
        }
    }

    /** An index is only for paths, so past what an int holds there is none. */
    private static int next(int count) {
        return Math.max(count + 1, 0);
    }
}
