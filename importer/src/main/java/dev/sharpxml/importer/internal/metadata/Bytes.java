package dev.sharpxml.importer.internal.metadata;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** A cursor over part of a file. It reads little-endian numbers, and never leaves its part. */
final class Bytes {

    private final Path file;
    private final byte[] data;
    private final int start;
    private final int end;
    private int position;

    Bytes(Path file, byte[] data) {
        this(file, data, 0, data.length);
    }

    private Bytes(Path file, byte[] data, int start, int end) {
        this.file = file;
        this.data = data;
        this.start = start;
        this.end = end;
        this.position = start;
    }

    int length() {
        return end - start;
    }

    int position() {
        return position - start;
    }

    int remaining() {
        return end - position;
    }

    /** A new cursor, from {@code offset} to the end of this one's part. */
    Bytes from(long offset) {
        return slice(offset, length() - offset);
    }

    Bytes slice(long offset, long length) {
        if (offset < 0 || length < 0 || offset + length > length()) {
            throw damaged("an offset leads outside its data");
        }
        return new Bytes(file, data, start + (int) offset, start + (int) (offset + length));
    }

    /** The next {@code length} bytes, which this cursor then passes. */
    Bytes take(int length) {
        Bytes taken = slice(position(), length);
        position += length;
        return taken;
    }

    Bytes skip(int length) {
        take(length);
        return this;
    }

    int peek() {
        return (int) numberAt(position(), 1);
    }

    int u8() {
        return (int) number(1);
    }

    int u16() {
        return (int) number(2);
    }

    int i32() {
        return (int) number(4);
    }

    long u32() {
        return number(4);
    }

    long i64() {
        return number(8);
    }

    long number(int width) {
        long value = numberAt(position(), width);
        position += width;
        return value;
    }

    long numberAt(int offset, int width) {
        if (offset < 0 || offset > length() - width) {
            throw damaged("a structure ends too early");
        }
        long value = 0;
        for (int i = width - 1; i >= 0; i--) {
            value = value << 8 | (data[start + offset + i] & 0xFF);
        }
        return value;
    }

    /** An unsigned number in one, two or four bytes (II.23.2). */
    int compressed() {
        int first = u8();
        if (first < 0x80) {
            return first;
        }
        return first < 0xC0 ? (first & 0x3F) << 8 | u8() : (first & 0x1F) << 24 | u8() << 16 | u8() << 8 | u8();
    }

    /** UTF-8 up to a zero byte. */
    String name() {
        int from = position;
        while (u8() != 0) {
            if (position - from > MetadataLimits.NAME_BYTES) {
                throw damaged("a name is longer than " + MetadataLimits.NAME_BYTES + " bytes");
            }
        }
        return new String(data, from, position - from - 1, StandardCharsets.UTF_8);
    }

    String restAsUtf8() {
        return new String(data, position, remaining(), StandardCharsets.UTF_8);
    }

    /** Keeps a lone surrogate, which a decoder would replace. */
    String restAsUtf16() {
        char[] chars = new char[remaining() / 2];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = (char) u16();
        }
        return new String(chars);
    }

    /** Where {@code pattern} first occurs, or -1. */
    int indexOf(byte[] pattern) {
        for (int i = start; i <= end - pattern.length; i++) {
            if (data[i] == pattern[0] && Arrays.equals(data, i, i + pattern.length, pattern, 0, pattern.length)) {
                return i - start;
            }
        }
        return -1;
    }

    MetadataException damaged(String fault) {
        return MetadataException.damaged(file, fault);
    }
}
