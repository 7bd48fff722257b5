package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Words;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Bytes as base64. It works in the buffers that reading and writing have anyway, where the JDK's codec would copy thrice. */
public final class Base64Scalar extends Scalar {
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    /** Apart, so that they are made only if there are bytes. */
    private static final class Tables {
        /** The two characters for each twelve bits, the first in the low byte. */
        static final char[] PAIRS = new char[1 << 12];

        /** The six bits of each Latin-1 character, or -1. */
        static final byte[] BITS = new byte[256];

        static {
            for (int bits = 0; bits < PAIRS.length; bits++) {
                PAIRS[bits] = (char) (ALPHABET.charAt(bits >> 6) | ALPHABET.charAt(bits & 63) << 8);
            }
            for (int c = 0; c < BITS.length; c++) {
                BITS[c] = (byte) ALPHABET.indexOf(c);
            }
        }
    }

    Base64Scalar() {
        super("base64Binary", Space.PADDING_OR_EMPTY);
    }

    @Override
    public String format(Object value, ValueRules rules) {
        return Base64.getEncoder().encodeToString((byte[]) value);
    }

    /** Prints a part of {@code bytes}, which ends on a multiple of three unless it is the last. Returns where its text ends. */
    public static int print(byte[] bytes, int from, int to, byte[] out, int at) {
        char[] pairs = Tables.PAIRS;
        int next = from;
        int end = at;
        for (; next <= to - Long.BYTES; next += 6, end += Long.BYTES) {
            long six = Long.reverseBytes(Words.at(bytes, next));
            long first = pairs[(int) (six >>> 52)] | (long) pairs[(int) (six >>> 40) & 0xFFF] << 16;
            long second = pairs[(int) (six >>> 28) & 0xFFF] | (long) pairs[(int) (six >>> 16) & 0xFFF] << 16;
            Words.put(out, end, first | second << 32);
        }
        byte[] rest = Base64.getEncoder().encode(Arrays.copyOfRange(bytes, next, to));
        System.arraycopy(rest, 0, out, end, rest.length);
        return end + rest.length;
    }

    @Override
    Object parse(Text text) {
        byte[] bytes = parseUnbroken(text);
        try {
            return bytes != null ? bytes : Base64.getDecoder().decode(PlatformScalars.withoutSpaces(text.toString()));
        } catch (IllegalArgumentException e) {
            throw text.expected("base64");
        }
    }

    /** Null unless the text is one or more valid groups of four, with no white space between. */
    private static byte @Nullable [] parseUnbroken(Text text) {
        if (text.isEmpty() || text.length() % 4 != 0) {
            return null;
        }
        char[] in = text.chars;
        int padding = in[text.end - 1] != '=' ? 0 : in[text.end - 2] != '=' ? 1 : 2;
        byte[] bytes = new byte[text.length() / 4 * 3 - padding];
        int at = text.start;
        int next = 0;
        for (int whole = bytes.length - 2; next < whole; at += 4, next += 3) {
            int group = group(in[at], in[at + 1], in[at + 2], in[at + 3]);
            if (group < 0) {
                return null;
            }
            bytes[next] = (byte) (group >> 16);
            bytes[next + 1] = (byte) (group >> 8);
            bytes[next + 2] = (byte) group;
        }
        int last = padding == 0 ? 0 : group(in[at], in[at + 1], padding == 1 ? in[at + 2] : 'A', 'A');
        for (int shift = 16; next < bytes.length; shift -= 8) {
            bytes[next++] = (byte) (last >> shift);
        }
        return last < 0 ? null : bytes;
    }

    /** The 24 bits of four characters. Negative if one is not of the alphabet. */
    private static int group(char a, char b, char c, char d) {
        byte[] bits = Tables.BITS;
        int beyondLatin1 = -((a | b | c | d) >> 8);
        return bits[a & 0xFF] << 18 | bits[b & 0xFF] << 12 | bits[c & 0xFF] << 6 | bits[d & 0xFF] | beyondLatin1;
    }
}
