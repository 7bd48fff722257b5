package dev.sharpxml.internal.write;

import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.internal.model.Token;
import dev.sharpxml.internal.support.Pool;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Collects a document as UTF-8, escaping text on the way in. Other encodings are made from it as it drains. */
final class Utf8Buffer {

    private static final int SIZE = 16 * 1024;
    private static final Pool<byte[]> POOL = new Pool<>(() -> new byte[SIZE]);

    private final Layout layout;
    private final Drain drain;
    private final @Nullable Repertoire repertoire;

    byte[] bytes = POOL.take();
    int at;

    Utf8Buffer(Layout layout, Drain drain) {
        this.layout = layout;
        this.drain = drain;
        this.repertoire = layout.unicode ? null : new Repertoire(layout.charset);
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
            drain.take(bytes, at, last);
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
        int length = text.length();
        int copied = length <= bytes.length - at ? copyPlain(text, 0, length, special) : 0;
        if (copied < length) {
            escapeFrom(copied, text, special);
        }
    }

    /** Copies for as long as the characters are plain ASCII, and returns the index of the first that is not. */
    private int copyPlain(String text, int from, int to, boolean[] special) {
        byte[] out = bytes;
        int offset = at - from;
        int i = from;
        for (; i < to; i++) {
            char c = text.charAt(i);
            if (c >= special.length || special[c]) {
                break;
            }
            out[offset + i] = (byte) c;
        }
        at = offset + i;
        return i;
    }

    private void escapeFrom(int from, String text, boolean[] special) {
        int i = from;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            if (c < special.length && !special[c]) {
                reserve(1);
                i = copyPlain(text, i, i + Math.min(text.length() - i, bytes.length - at), special);
            } else if (c > 0x7F && c < Character.MIN_SURROGATE && repertoire == null) {
                encode(c);
                i++;
            } else if (replacesLineBreak(c) && special == layout.specialInText) {
                put(layout.settings.newLineChars());
                i += text.startsWith("\r\n", i) ? 2 : 1;
            } else {
                escape(c);
                i += Character.charCount(c);
            }
        }
    }

    private boolean replacesLineBreak(int c) {
        return (c == '\n' || c == '\r')
                && layout.settings.newLineHandling() == XmlWriterSettings.NewLineHandling.REPLACE;
    }

    private void escape(int c) {
        switch (c) {
            case '<' -> put("&lt;");
            case '>' -> put("&gt;");
            case '&' -> put("&amp;");
            case '"' -> put("&quot;");
            default -> {
                if (c < ' ' || needsReference(c)) {
                    reference(c);
                } else {
                    encode(c);
                }
            }
        }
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
        return !XmlNames.isCharacter(c) || (repertoire != null && !repertoire.holds(c));
    }

    private void reference(int c) {
        Characters.check(c, layout.settings.checkCharacters());
        put("&#x" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ";");
    }

    private void encode(int c) {
        byte[] out = reserve(4);
        if (c < 0x80) {
            out[at++] = (byte) c;
            return;
        }
        if (c < 0x800) {
            out[at++] = (byte) (0xC0 | c >> 6);
        } else {
            if (c < 0x10000) {
                out[at++] = (byte) (0xE0 | c >> 12);
            } else {
                out[at++] = (byte) (0xF0 | c >> 18);
                out[at++] = (byte) (0x80 | (c >> 12 & 0x3F));
            }
            out[at++] = (byte) (0x80 | (c >> 6 & 0x3F));
        }
        out[at++] = (byte) (0x80 | (c & 0x3F));
    }
}
