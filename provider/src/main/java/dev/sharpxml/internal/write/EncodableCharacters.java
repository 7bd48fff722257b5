package dev.sharpxml.internal.write;

import dev.sharpxml.internal.support.Encodings;
import java.nio.charset.Charset;
import java.util.BitSet;

/** Which characters survive a trip through an encoding that does not hold them all. */
final class EncodableCharacters {

    private final Charset written;
    private final Charset read;
    private final BitSet tried = new BitSet();
    private final BitSet held = new BitSet();

    EncodableCharacters(Charset charset) {
        // Some encoders turn a character into its look-alike, and .NET reads a label as its own code page.
        Charset asRead = Encodings.forLabel(Encodings.label(charset));
        this.written = charset;
        this.read = asRead != null ? asRead : charset;
    }

    boolean holds(int c) {
        if (!tried.get(c)) {
            String text = Character.toString(c);
            tried.set(c);
            held.set(c, new String(text.getBytes(written), read).equals(text));
        }
        return held.get(c);
    }
}
