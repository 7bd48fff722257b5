package dev.sharpxml.internal.write;

import java.util.Arrays;

/**
 * Counts what {@code XmlWriter.Create} has on its stack of namespaces, which gives an invented prefix its number: an
 * entry for each open element, and one for each other prefix that its start tag declares or gives an attribute.
 */
final class PrefixCounter {
    private String[] prefixes = new String[8];
    private int[] depths = new int[8];
    private int size;

    /** Forgets the tags that have ended, now that one starts at {@code depth}. */
    void startTag(int depth) {
        while (size > 0 && depths[size - 1] >= depth) {
            size--;
        }
    }

    /** Notes a prefix in the start tag at {@code depth}, other than that of the element's name. */
    void add(String prefix, int depth) {
        for (int i = size - 1; i >= 0 && depths[i] == depth; i--) {
            if (prefixes[i].equals(prefix)) {
                return;
            }
        }
        if (size == prefixes.length) {
            prefixes = Arrays.copyOf(prefixes, 2 * size);
            depths = Arrays.copyOf(depths, 2 * size);
        }
        prefixes[size] = prefix;
        depths[size++] = depth;
    }

    int count(int depth) {
        return depth + size;
    }
}
