package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.support.ValueException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The items of a root list, each read when it is asked for. The input is closed at the end, or at the first fault. */
final class ItemIterator implements Iterator<@Nullable Object>, AutoCloseable {

    private static final Object UNREAD = new Object();

    private final ValueReader values;
    private final TypeMapping list;
    private final @Nullable Closeable input;

    private @Nullable Object next = UNREAD;
    private int count;
    private boolean closed;

    ItemIterator(ValueReader values, TypeMapping list, @Nullable Closeable input) {
        this.values = values;
        this.list = list;
        this.input = input;
    }

    Stream<@Nullable Object> stream() {
        return StreamSupport.<@Nullable Object>stream(
                        Spliterators.spliteratorUnknownSize(this, Spliterator.ORDERED), false)
                .onClose(this::close);
    }

    @Override
    public boolean hasNext() {
        if (next == UNREAD) {
            if (closed) {
                throw new IllegalStateException("The items cannot be read any further: their input is closed");
            }
            advance();
        }
        return next != ListReader.END;
    }

    private void advance() {
        try {
            next = read();
        } catch (RuntimeException e) {
            try {
                close();
            } catch (RuntimeException closing) {
                e.addSuppressed(closing);
            }
            throw e;
        }
        if (next == ListReader.END) {
            close();
        }
    }

    private @Nullable Object read() {
        Cursor cursor = values.cursor;
        try {
            cursor.renewLimits();
            count = count == Integer.MAX_VALUE ? count : count + 1;
            Object item = values.lists.next(list, count);
            if (item == ListReader.END) {
                cursor.finish();
            }
            return item;
        } catch (ValueException e) {
            throw cursor.locator.report(e);
        } catch (StackOverflowError e) {
            throw cursor.locator.reportStackOverflow();
        }
    }

    @Override
    public @Nullable Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Object item = next;
        next = UNREAD;
        return item;
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (input != null) {
                input.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
