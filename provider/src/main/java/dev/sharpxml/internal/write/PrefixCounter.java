package dev.sharpxml.internal.write;

import java.util.Arrays;

/**
 * Counts what {@code XmlWriter.Create} has on its stack of namespaces, which gives an invented prefix its number: an
 * entry for each open element, and one for each other prefix that its start tag declares or gives an attribute.
 */
final class PrefixCounter {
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

    /** Notes a prefix in the start tag at {@code depth}, other than that of the element's name. */
    @SuppressWarnings("ReferenceEquality") // It only saves a store, where one tag after another has the same prefix.
    void add(String prefix, int depth) {
        if (innermost == depth && has(prefix, depth)) {
            return;
        }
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

    private boolean has(String prefix, int depth) {
        for (int i = size - 1; i >= 0 && depths[i] == depth; i--) {
            if (prefixes[i].hashCode() == prefix.hashCode() && prefixes[i].equals(prefix)) {
                return true;
            }
        }
        return false;
    }

    int count(int depth) {
        return depth + size;
    }
}
