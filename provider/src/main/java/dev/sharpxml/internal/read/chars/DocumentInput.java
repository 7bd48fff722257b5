package dev.sharpxml.internal.read.chars;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A document's bytes or characters. They are taken as UTF-8 for as long as that goes well, and then as characters. */
public abstract sealed class DocumentInput {
    /** What {@link #readUtf8} returns if there is more, but only as characters. */
    public static final int NOT_AS_UTF8 = 0;

    private DocumentInput() {}

    /** {@code label} names the encoding, if the bytes came with that. */
    public static DocumentInput of(InputStream in, @Nullable String label, boolean strict) {
        return new Bytes(in, label, strict);
    }

    public static DocumentInput of(Reader in) {
        return new Characters(in);
    }

    /** Whether the limits count this input in bytes, and not in characters. */
    public abstract boolean countsBytes();

    /** Whether the encoding is known, so that the one in the declaration means nothing. */
    public abstract boolean ignoresDeclaredEncoding();

    /** As {@link InputStream#read(byte[], int, int)}. The bytes are not checked. */
    public abstract int readUtf8(byte[] buffer, int offset, int length) throws IOException;

    /**
     * All the rest of the document.
     *
     * @param unread what {@link #readUtf8} gave and was not used
     * @param whole whether that starts the document, whose encoding is then yet to be found
     * @param buffer for the decoder's own use
     */
    abstract Reader characters(byte[] unread, boolean whole, byte[] buffer);

    private static final class Bytes extends DocumentInput {
        private final InputStream in;
        private final @Nullable String label;
        private final boolean strict;
        private boolean ended;

        Bytes(InputStream in, @Nullable String label, boolean strict) {
            this.in = in;
            this.label = label;
            this.strict = strict;
        }

        @Override
        public boolean countsBytes() {
            return true;
        }

        @Override
        public boolean ignoresDeclaredEncoding() {
            return label != null;
        }

        @Override
        public int readUtf8(byte[] buffer, int offset, int length) throws IOException {
            int count =
                    label == null || label.equalsIgnoreCase("utf-8") ? in.read(buffer, offset, length) : NOT_AS_UTF8;
            ended = count < 0;
            return count;
        }

        @Override
        Reader characters(byte[] unread, boolean whole, byte[] buffer) {
            return new ByteDecoder(
                    new ByteInput(unread, ended ? InputStream.nullInputStream() : in, buffer), label, strict, whole);
        }
    }

    private static final class Characters extends DocumentInput {
        private static final int FIRST_PART = 512;
        private static final int LARGEST_PART = 4096;

        private final Reader in;
        private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
        private CharBuffer waiting = CharBuffer.allocate(FIRST_PART).flip();
        private boolean ended;

        Characters(Reader in) {
            this.in = in;
        }

        @Override
        public boolean countsBytes() {
            return false;
        }

        @Override
        public boolean ignoresDeclaredEncoding() {
            return true;
        }

        @Override
        public int readUtf8(byte[] buffer, int offset, int length) throws IOException {
            ByteBuffer out = ByteBuffer.wrap(buffer, offset, length);
            while (encoder.encode(waiting, out, false).isUnderflow() && out.position() == offset) {
                if (!fetch()) {
                    return waiting.hasRemaining() ? NOT_AS_UTF8 : -1;
                }
            }
            return out.position() - offset;
        }

        private boolean fetch() throws IOException {
            boolean wasFull = waiting.limit() == FIRST_PART && waiting.capacity() == FIRST_PART;
            waiting = wasFull ? CharBuffer.allocate(LARGEST_PART).put(waiting) : waiting.compact();
            int count = in.read(waiting.array(), waiting.position(), waiting.remaining());
            waiting.position(waiting.position() + Math.max(count, 0)).flip();
            ended = count < 0;
            return !ended;
        }

        @Override
        Reader characters(byte[] unread, boolean whole, byte[] buffer) {
            Reader first = new StringReader(new String(unread, StandardCharsets.UTF_8) + waiting);
            return new Reader() {
                @Override
                public int read(char[] chars, int offset, int length) throws IOException {
                    int count = first.read(chars, offset, length);
                    return count >= 0 || ended ? count : in.read(chars, offset, length);
                }

                @Override
                public void close() {
                    // The input is the caller's.
                }
            };
        }
    }
}
