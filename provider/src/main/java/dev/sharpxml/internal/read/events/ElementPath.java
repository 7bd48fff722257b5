package dev.sharpxml.internal.read.events;

import dev.sharpxml.internal.support.Quotes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The elements that are open, from which a path is made when one is needed. Most names in a path are the mapping's.
 * Those that the sender chose are quotations, and share the room that a message has for them.
 */
final class ElementPath {
    /** The bit of an index that marks a name as the sender's. */
    private static final int FOREIGN = Integer.MIN_VALUE;

    private static final String LEFT_OUT = "...";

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

    int index(int depth) {
        return indexes[depth - 1] & ~FOREIGN;
    }

    void markForeign(int depth) {
        indexes[depth - 1] |= FOREIGN;
    }

    String name(int depth) {
        return names[depth - 1];
    }

    /** A copy of the part from {@code from} to {@code to}, which {@link #restore} puts back. */
    ElementPath part(int from, int to) {
        ElementPath part = new ElementPath();
        part.names = Arrays.copyOfRange(names, from - 1, to);
        part.indexes = Arrays.copyOfRange(indexes, from - 1, to);
        return part;
    }

    /** Returns the depth at which the part ends. */
    int restore(int from, ElementPath part) {
        System.arraycopy(part.names, 0, names, from - 1, part.names.length);
        System.arraycopy(part.indexes, 0, indexes, from - 1, part.indexes.length);
        return from - 1 + part.names.length;
    }

    /** The last name may have been refused before anything looked it up, so it counts as the sender's too. */
    String path(int depth, @Nullable String attribute) {
        Deque<String> steps = new ArrayDeque<>();
        int room = Quotes.LONGEST_NAME;
        if (attribute != null) {
            steps.push("@" + Quotes.name(attribute));
            room -= attribute.length();
        }
        for (int i = depth - 1; i >= 0; i--) {
            boolean last = steps.isEmpty();
            boolean foreign = last || indexes[i] < 0;
            int index = indexes[i] & ~FOREIGN;
            room -= foreign ? names[i].length() : 0;
            if (!foreign || last || room >= 0) {
                steps.push((foreign ? Quotes.name(names[i]) : names[i]) + (index > 0 ? "[" + index + "]" : ""));
            } else if (!LEFT_OUT.equals(steps.peek())) {
                steps.push(LEFT_OUT);
            }
        }
        return "/" + String.join("/", steps);
    }
}
