package dev.sharpxml.jaxrs;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Views of an entity's bytes that the serializer may close. */
final class EntityInput {

    private EntityInput() {}

    /** A view that leaves {@code stream} open, for its container to close. */
    static InputStream shielded(InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public void close() {}
        };
    }

    /** A copy that outlives {@code stream}, in a file that is deleted when the copy is closed. */
    static InputStream spooled(InputStream stream) throws IOException {
        SeekableByteChannel file = Files.newByteChannel(
                Files.createTempFile("sharpxml", ".xml"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            stream.transferTo(Channels.newOutputStream(file));
            return Channels.newInputStream(file.position(0));
        } catch (IOException | RuntimeException e) {
            try (file) {
                throw e;
            }
        }
    }
}
