package dev.sharpxml.importer.internal.source;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Hands out names that differ by more than their case, as the files of a package and the accessors of a class must. The
 * first to ask gets the name; later ones get it with 2, 3 and so on.
 */
public final class NameScope {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** A scope that starts with this one's names, such as a subclass's. */
    public NameScope copy() {
        NameScope copy = new NameScope();
        copy.taken.addAll(taken);
        return copy;
    }

    public boolean isFree(String name) {
        return !taken.contains(key(name));
    }

    public void reserve(String name) {
        taken.add(key(name));
    }

    public String claim(String wanted) {
        String separator = Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "";
        String name = wanted;
        while (!taken.add(key(name))) {
            name = wanted + separator + lastNumber.merge(key(wanted), 2, (last, first) -> last + 1);
        }
        return name;
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
