package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Words;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds names and namespaces by their bytes, so that each is checked and made a string only once. Those that it has room
 * for are interned, as the model's are, which makes comparing them quick. Its size is fixed, whatever a sender does.
 */
final class NameTable {
    private static final int SLOT_BITS = 10;
    private static final int PROBES = 4;
    private static final int LONGEST_KEPT = 200;
    private static final int MISSES_BEFORE_CLEARING = 64;
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private final @Nullable TagName[] names = new TagName[(1 << SLOT_BITS) + PROBES];
    private final @Nullable Token[] namespaces = new Token[(1 << SLOT_BITS) + PROBES];
    private long misses;

    /** Readies this for a document. A table that other documents' names have crowded starts afresh. */
    void start() {
        if (misses > MISSES_BEFORE_CLEARING) {
            Arrays.fill(names, null);
            Arrays.fill(namespaces, null);
            misses = 0;
        }
    }

    /** The name at {@code from}. Null if it is not valid, is longer than {@code longest}, or may go on past the limit. */
    @Nullable
    TagName name(ScanBuffer buffer, int from, int longest) {
        byte[] in = buffer.bytes;
        int at = from;
        long hash = 0;
        long word = Words.at(in, at);
        long ends = ends(word);
        while (ends == 0) {
            hash = (hash + word) * SPREAD;
            at += Long.BYTES;
            word = Words.at(in, at);
            ends = ends(word);
        }
        int length = at - from + Words.first(ends);
        if (length > longest || from + length >= buffer.limit) {
            return null;
        }
        // The bits below the first end are the rest of the name.
        int first = slot(hash + (word & ((ends & -ends) >>> 7) - 1));
        TagName name = names[first];
        return name != null && name.length() == length && name.token().isAt(in, from)
                ? name
                : search(in, from, length, first);
    }

    /** Flags the first byte that ends a name in a well-formed tag: white space, a slash, an equals sign or a bracket. */
    private static long ends(long word) {
        long controls = word - Words.ONES * (' ' + 1);
        long slashes = (word ^ Words.ONES * '/') - Words.ONES;
        long signs = ((word | Words.ONES * 3) ^ Words.ONES * '?') - Words.ONES;
        return (controls | slashes | signs) & ~word & Words.HIGH_BITS;
    }

    private static int slot(long hash) {
        return (int) ((hash * SPREAD) >>> (Long.SIZE - SLOT_BITS));
    }

    private @Nullable TagName search(byte[] in, int from, int length, int first) {
        int slot = first;
        for (; slot < first + PROBES && names[slot] != null; slot++) {
            TagName name = Objects.requireNonNull(names[slot]);
            if (name.length() == length && name.token().isAt(in, from)) {
                return name;
            }
        }
        boolean kept = isKept(slot - first, length);
        // An invalid byte becomes U+FFFD, which no name has.
        TagName name = TagName.of(new String(in, from, length, StandardCharsets.UTF_8), kept);
        if (kept) {
            names[slot] = name;
        }
        return name;
    }

    private boolean isKept(int probes, int length) {
        boolean kept = probes < PROBES && length <= LONGEST_KEPT;
        misses += kept ? 0 : 1;
        return kept;
    }

    /** The namespace that these ASCII bytes spell. */
    String namespace(byte[] in, int from, int length) {
        long tail = length >= Long.BYTES ? Words.at(in, from + length - Long.BYTES) : 0;
        int first = slot(tail + (Words.at(in, from + length / 2) & Words.mask(length - length / 2)) * SPREAD + length);
        int slot = first;
        for (; slot < first + PROBES && namespaces[slot] != null; slot++) {
            Token uri = Objects.requireNonNull(namespaces[slot]);
            if (uri.length() == length && uri.isAt(in, from)) {
                return uri.text();
            }
        }
        String uri = TextScanner.latin1(in, from, length);
        if (!isKept(slot - first, length)) {
            return uri;
        }
        Token kept = new Token(uri.intern());
        namespaces[slot] = kept;
        return kept.text();
    }
}
