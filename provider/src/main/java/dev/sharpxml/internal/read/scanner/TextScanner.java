package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Words;
import dev.sharpxml.internal.support.XmlNames;

/**
 * Scans text, attribute values, CDATA and comments. Plain ASCII stays where it is. Anything else is decoded as it is
 * checked: into Latin-1 for as long as that holds it, since a string is made fastest from that.
 *
 * <p>Like all the scanner's methods, each returns the index that it got to or, if it met anything that it does not take,
 * the complement of that index.
 */
public final class TextScanner {
    // What character() gives besides characters.
    private static final int END = -1;
    private static final int NOT_TAKEN = -2;

    /** Stands for the closing character of what is not closed by one, and has no references. */
    private static final int LITERAL = 0;

    private static final int LONGEST_REFERENCE = 10;

    /** One, in each of two characters that lie three bytes apart in a word. */
    private static final long BOTH = 1L << 24 | 1;

    /** A bit for each block of 2,048 characters that take three bytes: all but the first and the surrogates. */
    private static final long THREE_BYTE_BLOCKS = 0xFFFFFFFFL & ~1L & ~(1L << (Character.MIN_SURROGATE >> 11));

    private final ScanBuffer buffer;

    private final boolean checkCharacters;

    // The text that was last scanned is in the buffer if it is plain, and else in one of the two arrays.

    private int start;
    private int length;
    private boolean plain;
    private boolean isWide;
    private byte[] narrow;
    private char[] wide;

    /** Where the character that was last decoded ends. */
    private int next;

    /** Where the bracket is that ends literal text. */
    private int literalEnd;

    TextScanner(ScanBuffer buffer, ScannerMemory memory, boolean checkCharacters) {
        this.buffer = buffer;

        this.checkCharacters = checkCharacters;
        this.narrow = memory.narrow;
        this.wide = memory.wide;
    }

    /** Up to the next tag. */
    int text(int from) {
        return scan(from, '<', 0);
    }

    /** Up to the closing {@code quote}. */
    int value(int from, byte quote) {
        return scan(from, quote, Words.ONES * 5);
    }

    /** Up to {@code ]]>} or {@code -->}, whose bracket is at {@code bracket}. */
    int literal(int from, int bracket) {
        literalEnd = bracket;
        int end = decode(from, LITERAL, 0);
        length -= 2;
        return end;
    }

    private int scan(int from, int closing, long quotes) {
        byte[] in = buffer.bytes;
        int at = from;
        long special = special(Words.at(in, at), quotes);
        while (special == 0) {
            at += Long.BYTES;
            special = special(Words.at(in, at), quotes);
        }
        at += Words.first(special);
        if (in[at] != closing) {
            return closing != '<' || buffer.hasTagFrom(at) ? decode(from, closing, quotes) : ~buffer.limit;
        }
        setPlain(from, at - from);
        return at;
    }

    /** Makes these bytes of the buffer the text. They are known to be plain. */
    void setPlain(int from, int count) {
        plain = true;
        start = from;
        length = count;
    }

    /**
     * Sets the high bit of the first byte that is not plain, and of none before it: a subtraction borrows from that bit
     * where a byte is smaller. The brackets differ in one bit, and the quotes from the ampersand in two.
     */
    private static long special(long word, long quotes) {
        long controls = word - Words.ONES * ' ';
        long brackets = ((word | Words.ONES * 2) ^ Words.ONES * '>') - Words.ONES;
        long ampersands = ((word | quotes) ^ (Words.ONES * '&' | quotes)) - Words.ONES;
        return (word | controls | brackets | ampersands) & Words.HIGH_BITS;
    }

    private int decode(int from, int closing, long quotes) {
        byte[] in = buffer.bytes;
        if (narrow.length < in.length) {
            narrow = new byte[in.length];
        }
        byte[] out = narrow;
        plain = false;
        isWide = false;
        int at = from;
        int count = 0;
        while (true) {
            int copied = copyPlain(in, at, out, count, quotes);
            at += copied;
            count += copied;
            int c = in[at] == '&' && closing != LITERAL ? reference(in, at) : character(in, at, closing);
            if (c < 0) {
                length = count;
                return c == END ? at : ~at;
            } else if (c > 0xFF) {
                return decodeWide(at, count, closing);
            }
            out[count++] = (byte) c;
            at = next;
        }
    }

    /** Returns how many bytes were plain. It may copy a few more. */
    private static int copyPlain(byte[] in, int from, byte[] out, int to, long quotes) {
        int count = 0;
        while (true) {
            long first = Words.at(in, from + count);
            long second = Words.at(in, from + count + Long.BYTES);
            Words.put(out, to + count, first);
            Words.put(out, to + count + Long.BYTES, second);
            long inFirst = special(first, quotes);
            long inSecond = special(second, quotes);
            if ((inFirst | inSecond) != 0) {
                int plain = Words.first(inFirst);
                return count + plain + (plain / Long.BYTES) * Words.first(inSecond);
            }
            count += 2 * Long.BYTES;
        }
    }

    /** Goes on at {@code from}, after {@code decoded} characters. */
    private int decodeWide(int from, int decoded, int closing) {
        byte[] in = buffer.bytes;
        char[] out = inflate(narrow, 0, decoded, in.length);
        isWide = true;
        int at = from;
        int count = decoded;
        while (true) {
            int pairs = decodeThreeBytePairs(in, at, out, count);
            at += 6 * pairs;
            count += 2 * pairs;
            int three = (int) Words.at(in, at);
            int c = (char) threeBytes(three);
            if ((three & 0xC0C0F0) == 0x8080E0 && XmlNames.isThreeByteCharacter(c)) {
                out[count++] = (char) c;
                at += 3;
            } else if ((byte) three > '>' || (byte) three == ' ') {
                out[count++] = (char) (byte) three;
                at++;
            } else {
                c = character(in, at, closing);
                if (c < 0) {
                    length = count;
                    return c == END ? at : ~at;
                }
                count += Character.toChars(c, out, count);
                at = next;
            }
        }
    }

    /** Decodes Asian text two characters at a time, for as long as it is that, and returns how many times. */
    private static int decodeThreeBytePairs(byte[] in, int from, char[] out, int to) {
        for (int pairs = 0; ; pairs++) {
            long word = Words.at(in, from + 6 * pairs);
            long both = threeBytes(word);
            long inRange = THREE_BYTE_BLOCKS >>> (both >>> 11 & 31) & THREE_BYTE_BLOCKS >>> (both >>> 35);
            // Adding two carries out of just U+FFFE and U+FFFF.
            long faults =
                    ((word & 0xC0C0F0_C0C0F0L) ^ 0x8080E0_8080E0L) | ((both + 2 * BOTH) & BOTH << 16) | (~inRange & 1);
            if (faults != 0) {
                return pairs;
            }
            out[to + 2 * pairs] = (char) both;
            out[to + 2 * pairs + 1] = (char) (both >>> 24);
        }
    }

    /** The characters that the first three bytes and the next three would be, each where its bytes start. */
    private static long threeBytes(long word) {
        return (word & 0x0F * BOTH) << 12 | (word >>> 2 & 0xFC0 * BOTH) | (word >>> 16 & 0x3F * BOTH);
    }

    /** The character at {@code at}, as a parser reports it. */
    private int character(byte[] in, int at, int closing) {
        byte b = in[at];
        boolean inValue = closing != '<' && closing != LITERAL;
        next = at + 1;
        if (b < 0) {
            return multiByte(in, at);
        } else if (b < ' ') {
            next += b == '\r' && in[at + 1] == '\n' ? 1 : 0;
            return !XmlNames.isSpace(b) ? NOT_TAKEN : inValue ? ' ' : b == '\t' ? b : '\n';
        } else if (closing == LITERAL) {
            return at == literalEnd ? END : b;
        } else if (b == closing) {
            return END;
        } else if (b == '&') {
            return reference(in, at);
        }

        boolean endsCdata = b == '>' && !inValue && at >= 2 && in[at - 1] == ']' && in[at - 2] == ']';
        return b == '<' || endsCdata ? NOT_TAKEN : b;
    }

    private int multiByte(byte[] in, int at) {
        int lead = in[at] & 0xFF;
        int size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
        int c = lead & (0x7F >> size);
        for (int i = 1; i < size; i++) {
            if ((in[at + i] & 0xC0) != 0x80) {
                return NOT_TAKEN;
            }
            c = c << 6 | (in[at + i] & 0x3F);
        }
        next = at + size;
        boolean shortest = lead >= 0xC2 && lead <= 0xF4 && (size == 2 || c >= (size == 3 ? 0x800 : 0x10000));
        return shortest && c <= Character.MAX_CODE_POINT && XmlNames.isCharacter(c) ? c : NOT_TAKEN;
    }

    private int reference(byte[] in, int at) {
        long name = Words.at(in, at + 1);
        if ((int) name == Entities.AMP) {
            next = at + "&amp;".length();
            return '&';
        } else if ((name & 0xFFFFFF) == Entities.LT || (name & 0xFFFFFF) == Entities.GT) {
            next = at + "&lt;".length();
            return (byte) name == 'l' ? '<' : '>';
        } else if ((name & 0xFFFFFFFFFFL) == Entities.QUOT || (name & 0xFFFFFFFFFFL) == Entities.APOS) {
            next = at + "&quot;".length();
            return (byte) name == 'q' ? '"' : '\'';
        }
        return (byte) name == '#' ? numericReference(in, at) : NOT_TAKEN;
    }

    private int numericReference(byte[] in, int at) {
        int radix = in[at + 2] == 'x' ? 16 : 10;
        int c = 0;
        int i = at + (radix == 16 ? 3 : 2);
        for (; in[i] != ';'; i++) {
            int digit = Character.digit(in[i], radix);
            if (digit < 0 || i - at >= LONGEST_REFERENCE) {
                return NOT_TAKEN;
            }
            c = c * radix + digit;
        }
        next = i + 1;
        boolean allowed =
                c <= Character.MAX_CODE_POINT && (XmlNames.isCharacter(c) || (!checkCharacters && c > 0 && c < ' '));
        return allowed ? c : NOT_TAKEN;
    }

    /** What follows the ampersand of each of XML's own entities, as a word. */
    private static final class Entities {
        static final int AMP = 'a' | 'm' << 8 | 'p' << 16 | ';' << 24;
        static final int LT = 'l' | 't' << 8 | ';' << 16;
        static final int GT = 'g' | 't' << 8 | ';' << 16;
        static final long QUOT = 'q' | 'u' << 8 | 'o' << 16 | 't' << 24 | (long) ';' << 32;
        static final long APOS = 'a' | 'p' << 8 | 'o' << 16 | 's' << 24 | (long) ';' << 32;
    }

    public int length() {
        return length;
    }

    /** Whether the text is the bytes that were scanned, unchanged. */
    boolean isPlain() {
        return plain;
    }

    public String string() {
        if (length == 0) {
            return "";
        }
        return plain
                ? latin1(buffer.bytes, start, length)
                : isWide ? new String(wide, 0, length) : latin1(narrow, 0, length);
    }

    @SuppressWarnings(
            "deprecation") // It takes each byte for a character, as Latin-1 does, and is small enough to inline.
    static String latin1(byte[] bytes, int from, int length) {
        return new String(bytes, 0, from, length);
    }

    /** Makes this the content of {@code text}, and returns that. */
    public Text copyTo(Text text) {
        appendTo(text.clear());
        return text;
    }

    public void appendTo(Text text) {
        if (plain) {
            text.appendLatin1(buffer.bytes, start, length);
        } else if (isWide) {
            text.append(wide, 0, length);
        } else {
            text.appendLatin1(narrow, 0, length);
        }
    }

    /** The text is at the start of the array, until the next is scanned. */
    char[] chars() {
        if (plain || !isWide) {
            inflate(plain ? buffer.bytes : narrow, plain ? start : 0, length, length);
            plain = false;
            isWide = true;
        }
        return wide;
    }

    private char[] inflate(byte[] latin1, int from, int count, int room) {
        if (wide.length < room) {
            wide = new char[Math.max(room, buffer.bytes.length)];
        }
        char[] out = wide;
        for (int i = 0; i < count; i++) {
            out[i] = (char) (latin1[from + i] & 0xFF);
        }
        return out;
    }
}
