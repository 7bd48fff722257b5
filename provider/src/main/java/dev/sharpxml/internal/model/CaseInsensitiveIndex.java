package dev.sharpxml.internal.model;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds things by a name in any letter case, in a time that does not grow with their number. */
final class CaseInsensitiveIndex<T> {
    private final Map<String, List<T>> byName;

    CaseInsensitiveIndex(Stream<T> things, Function<T, String> name) {
        this.byName = things.collect(Collectors.groupingBy(thing -> folded(name.apply(thing))));
    }

    /** In the order that they were given. */
    List<T> of(String name) {
        return byName.getOrDefault(folded(name), List.of());
    }

    /** Two names fold alike if {@link String#equalsIgnoreCase} holds for them. */
    private static String folded(String name) {
        char[] chars = name.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.toLowerCase(Character.toUpperCase(chars[i]));
        }
        return new String(chars);
    }
}
