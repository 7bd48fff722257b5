package dev.sharpxml.internal.read.events;

import dev.sharpxml.internal.read.scanner.ScannerMemory;
import dev.sharpxml.internal.support.Pool;
import org.jspecify.annotations.Nullable;

/** The buffers that one document needs, kept for the next. They hold nothing of the application's. */
final class ReadBuffers {
    private static final Pool<ReadBuffers> POOL = new Pool<>(ReadBuffers::new);

    final ScannerMemory scanner = new ScannerMemory();

    /** Woodstox's own, once it has been needed. It is an object here so that its classes are not loaded before. */
    @Nullable
    Object woodstoxBuffers;

    private ReadBuffers() {}

    static ReadBuffers take() {
        return POOL.take();
    }

    void giveBack() {
        POOL.giveBack(this);
    }
}
