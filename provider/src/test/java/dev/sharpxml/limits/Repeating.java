package dev.sharpxml.limits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.LongFunction;

/** A head, and then one piece after another, made as they are read. */
final class Repeating extends InputStream {
    private static final int BLOCK = 32 * 1024;

    private final LongFunction<String> blocks;
    private ByteBuffer block;
    private long number;

    /** {@code blocks} gives null at the end, if there is one. */
    private Repeating(String head, LongFunction<String> blocks) {
        this.block = ByteBuffer.wrap(head.getBytes(UTF_8));
        this.blocks = blocks;
    }

    /** Never ends. Each {@code $} in {@code piece} becomes a word that no other has. */
    static InputStream forever(String head, String piece) {
        String block = piece.repeat(Math.max(1, BLOCK / piece.length()));
        return new Repeating(head, piece.contains("$") ? number -> distinct(block, number) : number -> block);
    }

    /** Has about {@code size} bytes. */
    static InputStream upTo(long size, String head, String piece, String tail) {
        String block = piece.repeat(Math.max(1, BLOCK / piece.length()));
        long count = size / block.length();
        return new Repeating(head, number -> number < count ? block : number == count ? tail : null);
    }

    private static String distinct(String block, long number) {
        StringBuilder made = new StringBuilder(2 * block.length());
        long word = number * block.length();
        int from = 0;
        for (int at = block.indexOf('$'); at >= 0; at = block.indexOf('$', from)) {
            made.append(block.substring(from, at)).append(Long.toString(word++, Character.MAX_RADIX));
            from = at + 1;
        }
        return made.append(block.substring(from)).toString();
    }

    @Override
    public int read() {
        return fill() ? Byte.toUnsignedInt(block.get()) : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, block.remaining());
        block.get(buffer, offset, count);
        return count;
    }

    private boolean fill() {
        while (!block.hasRemaining()) {
            String next = blocks.apply(number++);
            if (next == null) {
                return false;
            }
            block = ByteBuffer.wrap(next.getBytes(UTF_8));
        }
        return true;
    }
}
