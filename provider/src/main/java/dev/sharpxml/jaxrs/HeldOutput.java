package dev.sharpxml.jaxrs;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Holds back the start of an entity, so that a failure there leaves the response untouched and free to become a 500.
 * It passes on no flush, which would commit the response, and no close: the stream is the container's.
 */
final class HeldOutput extends OutputStream {

    static final int CAPACITY = 64 * 1024;

    private static final byte[] EMPTY = {};

    private final OutputStream target;
    private byte[] held = EMPTY;
    private int size;
    private boolean released;

    HeldOutput(OutputStream target) {
        this.target = target;
    }

    boolean isReleased() {
        return released;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (released || length > CAPACITY - size) {
            release();
            target.write(bytes, offset, length);
            return;
        }
        if (size + length > held.length) {
            held = Arrays.copyOf(held, Math.min(CAPACITY, Math.max(size + length, 4 * size)));
        }
        System.arraycopy(bytes, offset, held, size, length);
        size += length;
    }

    /** Sends what is held; whatever follows goes straight through. */
    void release() throws IOException {
        if (!released) {
            released = true;
            target.write(held, 0, size);
            held = EMPTY;
        }
    }
}
