package dev.sharpxml.internal.read.chars;

import dev.sharpxml.internal.support.Encodings;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Takes a document's encoding from its byte-order mark, else from the label that came with it, else from its
 * declaration, as RFC 7303 has it.
 */
final class EncodingDetector {
    private static final byte[] USUAL_DECLARATION =
            "<?xml version=\"1.0\" encoding=\"utf-8\"".getBytes(StandardCharsets.US_ASCII);

    private EncodingDetector() {}

    static Charset detect(ByteInput in, @Nullable String label, boolean strict) throws IOException {
        Charset given = label == null ? null : named(label);
        Charset marked = byMark(in);
        if (marked != null) {
            return marked;
        }
        Charset wide = byZeros(in);
        if (wide != null && (given == null || Encodings.isWide(given))) {
            return wide;
        }
        String declared = given == null ? declared(in) : null;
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
    private static @Nullable Charset byMark(ByteInput in) throws IOException {
        int first = in.peek(0) << 8 | in.peek(1);
        if (first == 0xEFBB && in.peek(2) == 0xBF) {
            return StandardCharsets.UTF_8;
        } else if (first == 0xFEFF) {
            return StandardCharsets.UTF_16BE;
        } else if (first == 0xFFFE) {
            return in.peek(2) == 0 && in.peek(3) == 0 ? Encodings.UTF_32LE : StandardCharsets.UTF_16LE;
        }
        return first == 0 && in.peek(2) == 0xFE && in.peek(3) == 0xFF ? Encodings.UTF_32BE : null;
    }

    /** A document starts with an ASCII character, so the zeros around that show how wide its characters are. */
    private static @Nullable Charset byZeros(ByteInput in) throws IOException {
        if (in.peek(0) == 0) {
            return in.peek(1) == 0 ? Encodings.UTF_32BE : StandardCharsets.UTF_16BE;
        } else if (in.peek(1) == 0) {
            return in.peek(2) == 0 && in.peek(3) == 0 ? Encodings.UTF_32LE : StandardCharsets.UTF_16LE;
        }
        return null;
    }

    private static @Nullable String declared(ByteInput in) throws IOException {
        if (in.startsWith(USUAL_DECLARATION)) {
            return "utf-8";
        }
        int start = 0;
        while (XmlNames.isSpace(in.peek(start))) {
            start++;
        }
        if (in.peek(start) != '<' || in.peek(start + 1) != '?') {
            return null;
        }
        int end = start;
        while (in.peek(end) != '>' && in.peek(end) >= 0) {
            end++;
        }
        String declaration = in.peeked(start, end);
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
}
