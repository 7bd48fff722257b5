package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.RuntimeMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.read.events.Cursor;
import java.io.Closeable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the value of a root element that has been found. */
public final class RootReader {
    private final ValueReader values;

    /** {@code warned} has the warnings that the serializer has given so far. */
    public RootReader(Cursor cursor, Set<String> warned) {
        this.values = new ValueReader(cursor, warned);
    }

    /** Reads into {@code existing} unless that is null. Items that are read one at a time close {@code input}. */
    public @Nullable Object read(ElementMapping root, @Nullable Closeable input, @Nullable Object existing) {
        TypeMapping type = root.type();
        if (isLazy(type) && !values.isNil()) {
            values.unknownNodes.attributes();
            ItemIterator items = new ItemIterator(values, declared(type), input);
            return type.javaClass() == Stream.class ? items.stream() : items;
        }
        Object value = existing != null ? populate(declared(type), existing) : values.root(root);
        values.cursor.finish();
        return value;
    }

    private static TypeMapping declared(TypeMapping type) {
        return type instanceof RuntimeMapping runtime ? runtime.declared().get() : type;
    }

    public static boolean isLazy(TypeMapping type) {
        return (type.javaClass() == Stream.class || type.javaClass() == Iterator.class)
                && !(type instanceof ConvertedMapping);
    }

    private Object populate(TypeMapping declared, Object existing) {
        if (declared instanceof ObjectMapping object) {
            return values.objects.readContent(object, values.objects.start(object, true, existing));
        }
        Object read = values.read(declared);
        if (existing instanceof Map<?, ?> kept && read instanceof Map<?, ?> given) {
            Map<Object, Object> both = new LinkedHashMap<>(kept);
            both.putAll(given);
            read = both;
        }
        Container.replaceContent(existing, read);
        return existing;
    }
}
