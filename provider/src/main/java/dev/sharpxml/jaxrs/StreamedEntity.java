package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The items of a {@link Stream} or {@link Iterator} entity, whose faults surface after the reader has returned. */
final class StreamedEntity implements Iterator<@Nullable Object>, Closeable {

    private final Iterator<?> items;
    private final Closeable source;
    private final ErrorPolicy errors;

    private StreamedEntity(Iterator<?> items, Closeable source, ErrorPolicy errors) {
        this.items = items;
        this.source = source;
        this.errors = errors;
    }

    static boolean isStreamed(Class<?> type) {
        return type == Stream.class || type == Iterator.class;
    }

    /** {@code entity} as the serializer read it from {@code input}, with each later fault reported by {@code errors}. */
    static Object of(Object entity, Closeable input, ErrorPolicy errors) {
        if (entity instanceof Stream<?> stream) {
            Iterator<@Nullable Object> items = new StreamedEntity(stream.iterator(), input, errors);
            return closeable(
                    StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false)
                            .onClose(stream::close));
        }
        return new StreamedEntity((Iterator<?>) entity, input, errors);
    }

    /** {@code items}, whose closing also closes {@code input}. */
    static Object closing(Stream<?> items, Closeable input) {
        return closeable(items.onClose(() -> {
            try {
                input.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }

    /** Jersey closes the input when a reader returns, unless the entity is Closeable. A Stream is only AutoCloseable. */
    private static Object closeable(Stream<?> stream) {
        InvocationHandler forward = (proxy, method, arguments) -> {
            try {
                // Stream comes first among the interfaces, so close() arrives as its method, not Closeable's.
                return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(stream, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        };
        return Proxy.newProxyInstance(
                StreamedEntity.class.getClassLoader(), new Class<?>[] {Stream.class, Closeable.class}, forward);
    }

    @Override
    public boolean hasNext() {
        try {
            return items.hasNext();
        } catch (XmlException | UncheckedIOException e) {
            throw errors.translate(e);
        }
    }

    @Override
    public @Nullable Object next() {
        try {
            return items.next();
        } catch (XmlException | UncheckedIOException e) {
            throw errors.translate(e);
        }
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
