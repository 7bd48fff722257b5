package dev.sharpxml.internal.write;

import dev.sharpxml.internal.support.Encodings;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Takes the buffer's UTF-8, which always ends on a whole character, to its destination. */
interface ByteSink {

    void take(byte[] utf8, int length, boolean last) throws IOException;

    static ByteSink toChars(Appendable out) {
        return (utf8, length, last) -> out.append(new String(utf8, 0, length, StandardCharsets.UTF_8));
    }

    static ByteSink toBytes(OutputStream out, Charset charset) {
        if (charset.equals(StandardCharsets.UTF_8)) {
            return (utf8, length, last) -> out.write(utf8, 0, length);
        }
        CharsetEncoder encoder = charset.newEncoder();
        ByteBuffer encoded = ByteBuffer.allocate(8192);
        return (utf8, length, last) -> {
            CharBuffer chars = CharBuffer.wrap(new String(utf8, 0, length, StandardCharsets.UTF_8));
            CoderResult result;
            do {
                result = encoder.encode(chars, encoded.clear(), last);
                if (result.isError()) {
                    throw new ValueException(
                            "a name or a comment has " + Quotes.codePoint(Character.codePointAt(chars, 0)) + ", which "
                                    + Encodings.label(charset) + " lacks and no reference can stand for there");
                }
                out.write(encoded.array(), 0, encoded.position());
            } while (result.isOverflow());
            if (last) {
                encoder.flush(encoded.clear());
                out.write(encoded.array(), 0, encoded.position());
            }
        };
    }
}
