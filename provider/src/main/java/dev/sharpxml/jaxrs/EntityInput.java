package dev.sharpxml.jaxrs;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A view of an entity's bytes that the serializer may close: the stream stays open, for its container to close. */
final class EntityInput extends FilterInputStream {

    private boolean started;
    private boolean ended;

    EntityInput(InputStream stream) {
        super(stream);
    }

    /** Whether the stream has ended without giving a byte. */
    boolean wasEmpty() {
        return ended && !started;
    }

    @Override
    public int read() throws IOException {
        return noted(in.read());
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return length == 0 ? 0 : noted(in.read(bytes, offset, length));
    }

    private int noted(int result) {
        started |= result >= 0;
        ended |= result < 0;
        return result;
    }

    @Override
    public void close() {}

    /** A copy that outlives the stream, in a file that is deleted when the copy is closed. */
    InputStream spooled() throws IOException {
        SeekableByteChannel file = Files.newByteChannel(
                Files.createTempFile("sharpxml", ".xml"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            transferTo(Channels.newOutputStream(file));
            return Channels.newInputStream(file.position(0));
        } catch (IOException | RuntimeException e) {
            try (file) {
                throw e;
            }
        }
    }
}
