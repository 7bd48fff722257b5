package dev.sharpxml.internal.model;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A name or a prefix, encoded once, so that writing it is a few stores. */
public final class Token {

    /** How far past its end a copy may write. */
    public static final int SLACK = 16;

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final String text;
    private final byte[] utf8;
    private final int length;
    private final long first;
    private final long second;

    public Token(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        this.text = text;
        this.length = bytes.length;
        this.utf8 = Arrays.copyOf(bytes, Math.max(length, SLACK));
        this.first = word(utf8, 0);
        this.second = word(utf8, 8);
    }

    /** Not by the VarHandle, which is slow until it is compiled, and most tokens are made before that. */
    private static long word(byte[] bytes, int from) {
        long word = 0;
        for (int i = from + 7; i >= from; i--) {
            word = word << 8 | (bytes[i] & 0xFF);
        }
        return word;
    }

    Token between(String before, String after) {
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
            EIGHT_BYTES.set(out, at, first);
            EIGHT_BYTES.set(out, at + 8, second);
        } else {
            System.arraycopy(utf8, 0, out, at, length);
        }
        return at + length;
    }
}
