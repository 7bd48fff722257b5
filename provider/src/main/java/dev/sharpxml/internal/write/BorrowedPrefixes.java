package dev.sharpxml.internal.write;

import java.util.Arrays;

/** The prefixes that the open elements' start tags use for attributes and do not bind themselves, once for each tag. */
final class BorrowedPrefixes {
    private String[] prefixes = new String[4];
    private int[] depths = new int[4];
    private int size;

    /** The depth of the last entry, or 0. Most tags need no more than this to see that there is nothing to do. */
    private int innermost;

    /** Forgets the tags that have ended, now that one starts at {@code depth}. */
    void startTag(int depth) {
        while (innermost >= depth) {
            innermost = --size == 0 ? 0 : depths[size - 1];
        }
    }

    /** Notes a prefix that the start tag at {@code depth} does not have yet. */
    @SuppressWarnings("ReferenceEquality") // It only saves a store, where one tag after another has the same prefix.
    void add(String prefix, int depth) {
        if (size == prefixes.length) {
            prefixes = Arrays.copyOf(prefixes, 2 * size);
            depths = Arrays.copyOf(depths, 2 * size);
        }
        if (prefixes[size] != prefix) {
            prefixes[size] = prefix;
        }
        depths[size++] = depth;
        innermost = depth;
    }

    boolean has(String prefix, int depth) {
        for (int i = size - 1; i >= 0 && depths[i] == depth; i--) {
            if (prefixes[i].hashCode() == prefix.hashCode() && prefixes[i].equals(prefix)) {
                return true;
            }
        }
        return false;
    }

    int size() {
        return size;
    }
}
