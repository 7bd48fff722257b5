package dev.sharpxml.internal.read;

import dev.sharpxml.internal.support.Quotes;
import java.util.Arrays;

/** The elements that are open, from which a path is made when one is needed. */
final class Trail {

    private String[] names = new String[8];
    private int[] indexes = new int[8];

    /** Records the element at {@code depth}, which counts from 1. */
    void enter(int depth, String name) {
        if (depth > names.length) {
            names = Arrays.copyOf(names, 2 * depth);
            indexes = Arrays.copyOf(indexes, 2 * depth);
        }
        names[depth - 1] = name;
        indexes[depth - 1] = 0;
    }

    void index(int depth, int index) {
        indexes[depth - 1] = index;
    }

    String name(int depth) {
        return names[depth - 1];
    }

    String path(int depth) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < depth; i++) {
            path.append('/').append(Quotes.name(names[i]));
            if (indexes[i] > 0) {
                path.append('[').append(indexes[i]).append(']');
            }
        }
        return depth == 0 ? "/" : path.toString();
    }
}
