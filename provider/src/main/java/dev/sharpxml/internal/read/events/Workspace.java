package dev.sharpxml.internal.read.events;

import dev.sharpxml.internal.read.scanner.ScannerMemory;
import dev.sharpxml.internal.support.Pool;
import org.jspecify.annotations.Nullable;

/** The buffers that one document needs, kept for the next. They hold nothing of the application's. */
final class Workspace {
    private static final Pool<Workspace> POOL = new Pool<>(Workspace::new);

    final ScannerMemory scanner = new ScannerMemory();

    /** Woodstox's own, once it has been needed. It is an object here so that its classes are not loaded before. */
    @Nullable
    Object woodstoxBuffers;

    private Workspace() {}

    static Workspace take() {
        return POOL.take();
    }

    void giveBack() {
        POOL.giveBack(this);
    }
}
