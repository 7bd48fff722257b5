package dev.sharpxml.internal.write;

import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.internal.support.Pool;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.Words;
import dev.sharpxml.internal.support.XmlNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Collects a document as UTF-8, escaping text on the way in. Other encodings are made from it as it drains. */
final class Utf8Buffer {

    private static final int SIZE = 16 * 1024;
    private static final Pool<byte[]> POOL = new Pool<>(() -> new byte[SIZE]);

    /** From this length on, copying in bulk repays its set-up. */
    static final int LONG_TEXT = 40;

    private static final int BULK = 256;

    /** The most bytes that a character takes unless it is a numeric reference: those of a quote's entity. */
    private static final int LONGEST_USUAL = 6;

    private static final VarHandle FOUR_BYTES = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final @Nullable Token[] ENTITIES = new Token['>' + 1];

    static {
        ENTITIES['<'] = new Token("&lt;");
        ENTITIES['>'] = new Token("&gt;");
        ENTITIES['&'] = new Token("&amp;");
        ENTITIES['"'] = new Token("&quot;");
    }

    private final Layout layout;
    private final ByteSink sink;
    private final @Nullable EncodableCharacters encodable;

    byte[] bytes = POOL.take();
    int at;

    Utf8Buffer(Layout layout, ByteSink sink) {
        this.layout = layout;
        this.sink = sink;
        this.encodable = layout.unicode ? null : new EncodableCharacters(layout.charset);
    }

    /** Makes room for {@code count} bytes from {@link #at} on, and for what a {@link Token} writes past its end. */
    byte[] reserve(int count) {
        if (count + Token.SLACK > bytes.length - at) {
            makeRoom(count + Token.SLACK);
        }
        return bytes;
    }

    private void makeRoom(int count) {
        drain(false);
        if (count > bytes.length) {
            bytes = new byte[count];
        }
    }

    private void drain(boolean last) {
        try {
            sink.take(bytes, at, last);
            at = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ValueException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new WriteFailure.FromOutput(e);
        }
    }

    /** Sends the rest. After a failure this is not called, so the document stays without its end. */
    void finish() {
        drain(true);
        if (bytes.length == SIZE) {
            POOL.giveBack(bytes);
        }
    }

    void put(char ascii) {
        reserve(1)[at++] = (byte) ascii;
    }

    void put(Token token) {
        byte[] out = reserve(token.length());
        at = token.copyTo(out, at);
    }

    /** Copies text that has been checked, and needs no escaping. */
    void put(String text) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            encode(c);
            i += Character.charCount(c);
        }
    }

    /** {@code special} is the layout's table for text or for attributes. */
    void escape(String text, boolean[] special) {
        escapeFrom(0, text, special);
    }

    /** Copies a short text for as long as it is plain ASCII, and returns how much that was. Of a long one, none. */
    static int copyShort(String text, boolean[] special, byte[] out, int at) {
        int length = text.length() < LONG_TEXT ? text.length() : 0;
        int i = 0;
        for (; i < length; i++) {
            char c = text.charAt(i);
            if (c >= special.length || special[c]) {
                break;
            }
            out[at + i] = (byte) c;
        }
        return i;
    }

    /** Takes turns: Latin-1 in bulk, and then characters one by one, the more the less the bulk has achieved. */
    void escapeFrom(int from, String text, boolean[] special) {
        int length = text.length();
        int i = from;
        int oneByOne = 1;
        while (i < length) {
            if (length >= LONG_TEXT && encodable == null) {
                int end = Math.min(length, i + BULK);
                int taken = escapeLatin1(text, i, end, special);
                i += taken;
                if (i == end) {
                    continue;
                }
                oneByOne = taken >= LONG_TEXT ? 1 : Math.min(BULK, oneByOne * 8);
            } else {
                oneByOne = BULK;
            }
            i = escapeEach(text, i, Math.min(length, i + oneByOne), special);
        }
    }

    /** Returns how many characters it took: none unless all are Latin-1, and none from a special control on. */
    private int escapeLatin1(String text, int from, int to, boolean[] special) {
        // The unescaped copy lies further on in the buffer than the escaped one can get.
        int distance = (to - from) * LONGEST_USUAL + Token.SLACK;
        byte[] out = reserve(distance + to - from);
        int start = at + distance;
        if (!PlainText.copyLatin1(text, from, to, out, start)) {
            return 0;
        }
        int end = start + to - from;
        out[end] = 0;
        int source = start;
        int next = at;
        while (true) {
            long word = Words.at(out, source);
            Words.put(out, next, word);
            long flags = PlainText.specialBytes(word);
            if (flags == 0) {
                source += Long.BYTES;
                next += Long.BYTES;
                continue;
            }
            source += Words.first(flags);
            next += Words.first(flags);
            int after = source == end ? -1 : escapeUsual((char) (out[source] & 0xFF), special, out, next);
            if (after < 0) {
                at = next;
                return source - start;
            }
            source++;
            next = after;
        }
    }

    /** Returns where the character ends in {@code out}, or -1 if it is unusual. */
    private int escapeUsual(char c, boolean[] special, byte[] out, int next) {
        if (c < special.length && !special[c]) {
            out[next] = (byte) c;
            return next + 1;
        } else if (c > 0x7F) {
            boolean whole = c < Character.MIN_SURROGATE || (c > Character.MAX_SURROGATE && c < 0xFFFE);
            return whole && encodable == null ? encodeTwoOrThree(c, out, next) : -1;
        }
        Token entity = c < ENTITIES.length ? ENTITIES[c] : null;
        return entity == null ? -1 : entity.copyTo(out, next);
    }

    /** Returns the index that it got to, which is past {@code from}. */
    private int escapeEach(String text, int from, int end, boolean[] special) {
        byte[] out = reserve((end - from) * LONGEST_USUAL);
        int next = at;
        int i = from;
        for (; i < end && encodable == null && XmlNames.isThreeByteCharacter(text.charAt(i)); i++) {
            next = encodeThree(text.charAt(i), out, next);
        }
        for (; i < end; i++) {
            int after = escapeUsual(text.charAt(i), special, out, next);
            if (after < 0) {
                break;
            }
            next = after;
        }
        at = next;
        return i < end ? i + escapeUnusual(text, i, special) : i;
    }

    /** Returns how many of the text's characters it took. */
    private int escapeUnusual(String text, int index, boolean[] special) {
        int c = text.codePointAt(index);
        if (replacesLineBreak(c) && special == layout.specialInText) {
            put(layout.settings.newLineChars());
            return text.startsWith("\r\n", index) ? 2 : 1;
        }
        if (c < ' ' || needsReference(c)) {
            reference(c);
        } else {
            encode(c);
        }
        return Character.charCount(c);
    }

    private boolean replacesLineBreak(int c) {
        return (c == '\n' || c == '\r')
                && layout.settings.newLineHandling() == XmlWriterSettings.NewLineHandling.REPLACE;
    }

    /** CDATA has no escapes, so the section is left and entered again around whatever needs one. */
    void cdata(String text) {
        put("<![CDATA[");
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (replacesLineBreak(c)) {
                put(layout.settings.newLineChars());
                i += text.startsWith("\r\n", i) ? 1 : 0;
            } else if (needsReference(c) || (c == '\r' && layout.specialInText[c])) {
                put("]]>");
                reference(c);
                put("<![CDATA[");
            } else {
                put(c == '>' && text.startsWith("]]", i - 2) ? "]]><![CDATA[" : "");
                encode(c);
            }
            i += Character.charCount(c);
        }
        put("]]>");
    }

    private boolean needsReference(int c) {
        return !XmlNames.isCharacter(c) || (encodable != null && !encodable.holds(c));
    }

    private void reference(int c) {
        Characters.check(c, layout.settings.checkCharacters());
        put("&#x" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ";");
    }

    private void encode(int c) {
        byte[] out = reserve(4);
        if (c < 0x80) {
            out[at++] = (byte) c;
        } else if (c < 0x10000) {
            at = encodeTwoOrThree(c, out, at);
        } else {
            FOUR_BYTES.set(
                    out, at, 0xF0808080 | (c >> 18) << 24 | (c >> 12 & 0x3F) << 16 | (c >> 6 & 0x3F) << 8 | (c & 0x3F));
            at += 4;
        }
    }

    /** Writes four bytes, of which the first two or three count. */
    private static int encodeTwoOrThree(int c, byte[] out, int from) {
        if (c < 0x800) {
            FOUR_BYTES.set(out, from, 0xC0800000 | (c >> 6) << 24 | (c & 0x3F) << 16);
            return from + 2;
        }
        return encodeThree(c, out, from);
    }

    private static int encodeThree(int c, byte[] out, int from) {
        FOUR_BYTES.set(out, from, 0xE0808000 | (c >> 12) << 24 | (c >> 6 & 0x3F) << 16 | (c & 0x3F) << 8);
        return from + 3;
    }
}
