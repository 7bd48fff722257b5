package dev.sharpxml.internal.read.chars;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A window onto a stream's bytes. */
final class ByteInput {
    final ByteBuffer bytes;
    private final ByteArrayInputStream first;
    private final InputStream in;
    private long fetched;
    private boolean ended;

    /** {@code first} has been taken from the stream already. */
    ByteInput(byte[] first, InputStream in, byte[] buffer) {
        this.first = new ByteArrayInputStream(first);
        this.in = in;
        this.bytes = ByteBuffer.wrap(buffer, 0, 0);
    }

    /** How many bytes have been taken from the window. */
    long consumed() {
        return fetched - bytes.remaining();
    }

    /** Whether the stream has no more than is in the window. */
    boolean hasEnded() {
        return ended;
    }

    void fetch() throws IOException {
        bytes.compact();
        int count = (first.available() > 0 ? first : in).read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        fetched += Math.max(count, 0);
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    /** The byte at {@code index} from the start, or -1 if the document or the buffer ends before it. */
    int peek(int index) throws IOException {
        while (index >= bytes.limit() && !ended && bytes.limit() < bytes.capacity()) {
            fetch();
        }
        return index < bytes.limit() ? bytes.get(index) & 0xFF : -1;
    }

    /** It fetches nothing, so it is false if too little has come yet. */
    boolean startsWith(byte[] start) {
        return bytes.limit() >= start.length && Arrays.equals(bytes.array(), 0, start.length, start, 0, start.length);
    }

    /** Bytes that {@link #peek} has seen, a character for each. */
    String peeked(int from, int to) {
        return new String(bytes.array(), from, to - from, StandardCharsets.ISO_8859_1);
    }
}
