package dev.sharpxml.internal.support;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends buffers without a lock. It is not a thread-local, which would pin an application's class loader to the
 * server's threads and give every virtual thread buffers of its own. What is not given back is simply collected.
 */
public final class Pool<T> {

    private static final int SLOTS = Integer.highestOneBit(Runtime.getRuntime().availableProcessors()) * 8;

    /** Keeps slots a cache line apart. */
    private static final int SPACING = 16;

    private final AtomicReferenceArray<@Nullable T> idle = new AtomicReferenceArray<>(SLOTS * SPACING);
    private final Supplier<T> maker;

    public Pool(Supplier<T> maker) {
        this.maker = maker;
    }

    public T take() {
        T item = idle.getAndSet(slot(), null);
        return item != null ? item : maker.get();
    }

    public void giveBack(T item) {
        idle.setRelease(slot(), item);
    }

    @SuppressWarnings("deprecation") // Its successor, threadId(), came after Java 17.
    private static int slot() {
        return ((int) Thread.currentThread().getId() & (SLOTS - 1)) * SPACING;
    }
}
