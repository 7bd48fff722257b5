package dev.sharpxml.internal.support;

import java.nio.charset.StandardCharsets;

/** A name or a prefix, encoded once, so that writing it is a few stores and recognising it a few loads. */
public final class Token {
    /** How far past its end a copy may write, and a comparison may read. */
    public static final int SLACK = 16;

    private final String text;
    private final byte[] utf8;
    private final int length;
    private final long first;
    private final long second;
    private final long firstMask;
    private final long secondMask;

    public Token(String text) {
        this.text = text;
        this.utf8 = text.getBytes(StandardCharsets.UTF_8);
        this.length = utf8.length;
        this.first = Words.padded(utf8, 0);
        this.second = Words.padded(utf8, Long.BYTES);
        this.firstMask = Words.mask(length);
        this.secondMask = Words.mask(length - Long.BYTES);
    }

    public Token between(String before, String after) {
        return new Token(before.concat(text).concat(after));
    }

    public String text() {
        return text;
    }

    /** The length in UTF-8. */
    public int length() {
        return length;
    }

    /** Returns where the copy ends. */
    public int copyTo(byte[] out, int at) {
        if (length <= SLACK) {
            Words.put(out, at, first);
            Words.put(out, at + Long.BYTES, second);
        } else {
            System.arraycopy(utf8, 0, out, at, length);
        }
        return at + length;
    }

    /** Whether these bytes stand at {@code at}. */
    public boolean isAt(byte[] in, int at) {
        long difference =
                ((Words.at(in, at) & firstMask) ^ first) | ((Words.at(in, at + Long.BYTES) & secondMask) ^ second);
        return difference == 0 && (length <= SLACK || isRestAt(in, at));
    }

    private boolean isRestAt(byte[] in, int at) {
        if (at + length > in.length) {
            return false;
        }
        int last = length - Long.BYTES;
        long difference = Words.at(in, at + last) ^ Words.at(utf8, last);
        for (int i = SLACK; i < last; i += Long.BYTES) {
            difference |= Words.at(in, at + i) ^ Words.at(utf8, i);
        }
        return difference == 0;
    }
}
