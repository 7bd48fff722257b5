package dev.sharpxml.internal.read;

import dev.sharpxml.internal.support.Encodings;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into characters, and never replaces one that is invalid. The encoding comes from the byte-order mark,
 * else from the label that came with the bytes, else from the declaration, as RFC 7303 has it.
 */
final class ByteDecoder extends Reader {

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final int SHORTEST_RUN = 24;
    private static final byte[] USUAL_DECLARATION =
            "<?xml version=\"1.0\" encoding=\"utf-8\"".getBytes(StandardCharsets.US_ASCII);

    private final InputStream in;
    private final @Nullable String label;
    private final boolean strict;
    private final Workspace workspace;
    private final ByteBuffer bytes;

    private @Nullable CharsetDecoder decoder;
    private long fetched;
    private boolean ended;

    ByteDecoder(InputStream in, @Nullable String label, boolean strict, Workspace workspace) {
        this.in = in;
        this.label = label;
        this.strict = strict;
        this.workspace = workspace;
        this.bytes = ByteBuffer.wrap(workspace.bytes, 0, 0);
    }

    /** How many bytes have become characters. */
    long consumed() {
        return fetched - bytes.remaining();
    }

    /** Gives all that is valid first, so that the parser stands at the fault when the next call reports it. */
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (decoder == null) {
            Charset charset = detect();
            decoder = charset.equals(StandardCharsets.UTF_8) ? workspace.utf8.reset() : charset.newDecoder();
        }
        CharBuffer chars = CharBuffer.wrap(buffer, offset, length);
        while (true) {
            CoderResult result = decoder.equals(workspace.utf8) && !ended
                    ? decodeUtf8(decoder, chars)
                    : decoder.decode(bytes, chars, ended);
            if (chars.position() > offset) {
                return chars.position() - offset;
            } else if (result.isError()) {
                throw invalid(decoder.charset());
            } else if (result.isOverflow()) {
                return 0;
            } else if (ended) {
                return -1;
            }
            fetch();
        }
    }

    /** The JDK is many times as fast on bytes that are all ASCII, so it gets the runs between other bytes one by one. */
    private CoderResult decodeUtf8(CharsetDecoder utf8, CharBuffer chars) {
        int limit = bytes.limit();
        CoderResult result;
        int end;
        do {
            int start = bytes.position();
            end = asciiEnd(start, Math.min(limit, start + chars.remaining()));
            end = end - start >= SHORTEST_RUN ? end : Math.min(limit, start + 2 * SHORTEST_RUN);
            result = utf8.decode(bytes.limit(end), chars, false);
        } while (end < limit && result.isUnderflow());
        bytes.limit(limit);
        return result;
    }

    /** Where the ASCII from {@code start} on ends, rounded down to eight bytes. */
    private int asciiEnd(int start, int limit) {
        int end = start;
        while (end <= limit - Long.BYTES && ((long) EIGHT_BYTES.get(workspace.bytes, end) & 0x8080808080808080L) == 0) {
            end += Long.BYTES;
        }
        return end;
    }

    private void fetch() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        fetched += Math.max(count, 0);
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    /** The byte at {@code index} from the start, or -1 if the document or the buffer ends before it. */
    private int peek(int index) throws IOException {
        while (index >= bytes.limit() && !ended && bytes.limit() < bytes.capacity()) {
            fetch();
        }
        return index < bytes.limit() ? bytes.get(index) & 0xFF : -1;
    }

    private Charset detect() throws IOException {
        Charset given = label == null ? null : named(label);
        Charset marked = byMark();
        if (marked != null) {
            return marked;
        }
        Charset wide = byZeros();
        if (wide != null && (given == null || Encodings.isWide(given))) {
            return wide;
        }
        String declared = given == null ? declared() : null;
        Charset charset = given != null ? given : declared != null ? named(declared) : StandardCharsets.UTF_8;
        if (!Encodings.isWide(charset)) {
            return charset;
        }
        // .NET declares utf-16 whenever it writes to a string, whatever that is then sent in.
        if (strict) {
            throw new ValueException(
                    "the document is said to be " + Encodings.label(charset) + ", but its bytes are not");
        }
        return StandardCharsets.UTF_8;
    }

    private static Charset named(String label) {
        Charset charset = Encodings.forLabel(label);
        if (charset == null) {
            throw new UnknownEncoding(label);
        }
        return charset;
    }

    /** The mark is decoded with the rest, as U+FEFF, and dropped where a string's is. */
    private @Nullable Charset byMark() throws IOException {
        int first = peek(0) << 8 | peek(1);
        if (first == 0xEFBB && peek(2) == 0xBF) {
            return StandardCharsets.UTF_8;
        } else if (first == 0xFEFF) {
            return StandardCharsets.UTF_16BE;
        } else if (first == 0xFFFE) {
            return peek(2) == 0 && peek(3) == 0 ? Encodings.UTF_32LE : StandardCharsets.UTF_16LE;
        }
        return first == 0 && peek(2) == 0xFE && peek(3) == 0xFF ? Encodings.UTF_32BE : null;
    }

    /** A document starts with an ASCII character, so the zeros around that show how wide its characters are. */
    private @Nullable Charset byZeros() throws IOException {
        if (peek(0) == 0) {
            return peek(1) == 0 ? Encodings.UTF_32BE : StandardCharsets.UTF_16BE;
        } else if (peek(1) == 0) {
            return peek(2) == 0 && peek(3) == 0 ? Encodings.UTF_32LE : StandardCharsets.UTF_16LE;
        }
        return null;
    }

    private @Nullable String declared() throws IOException {
        int usual = USUAL_DECLARATION.length;
        if (bytes.limit() >= usual && Arrays.equals(bytes.array(), 0, usual, USUAL_DECLARATION, 0, usual)) {
            return "utf-8";
        }
        int start = 0;
        while (XmlNames.isSpace(peek(start))) {
            start++;
        }
        if (peek(start) != '<' || peek(start + 1) != '?') {
            return null;
        }
        int end = start;
        while (peek(end) != '>' && peek(end) >= 0) {
            end++;
        }
        String declaration = new String(bytes.array(), start, end - start, StandardCharsets.ISO_8859_1);
        int at = declaration.indexOf("encoding");
        if (at < 0 || !declaration.startsWith("<?xml") || !XmlNames.isSpace(declaration.charAt(5))) {
            return null;
        }
        while (at < declaration.length() && declaration.charAt(at) != '"' && declaration.charAt(at) != '\'') {
            at++;
        }
        int close = at < declaration.length() ? declaration.indexOf(declaration.charAt(at), at + 1) : -1;
        return close < 0 ? null : declaration.substring(at + 1, close);
    }

    private ValueException invalid(Charset charset) {
        String name = Encodings.label(charset).toUpperCase(Locale.ROOT);
        if (ended
                && (Encodings.isWide(charset) || bytes.remaining() < 4)
                && fetched > bytes.remaining()
                && isCutOff()) {
            return new ValueException("the document is cut off in the middle of a " + name + " character");
        }
        String likely = EncodingGuess.of(bytes.duplicate(), charset);
        String value = String.format(Locale.ROOT, "0x%02X", bytes.get(bytes.position()));
        return new ValueException("the byte " + value + " is not valid in " + name + "."
                + (likely == null ? "" : " The document is likely to be in " + likely + ":")
                + (likely == null ? " Declare" : " declare") + " the encoding that it has, or save it as UTF-8");
    }

    /** Whether what is left holds no end of a tag, and so is the start of a character and nothing more. */
    private boolean isCutOff() {
        return IntStream.range(bytes.position(), bytes.limit()).noneMatch(i -> bytes.get(i) == '>');
    }

    @Override
    public void close() {
        // The stream is the caller's.
    }
}
