package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers what is wrong with a model, so that it is all reported at once. */
final class Problems {

    private final Set<String> found = new LinkedHashSet<>();
    private final Set<String> givenInFull;
    private final Map<String, Class<?>> named = new HashMap<>();
    private final Map<Type, String> names = new HashMap<>();
    private final Set<String> ambiguous = new HashSet<>();

    Problems() {
        this(Set.of());
    }

    /** A class whose simple name is among {@code givenInFull} is named with its package. */
    Problems(Set<String> givenInFull) {
        this.givenInFull = givenInFull;
    }

    /** The type as messages name it. */
    String nameOf(Type type) {
        String name = names.get(type);
        if (name == null) {
            name = newName(type);
            names.put(type, name);
        }
        return name;
    }

    private String newName(Type type) {
        Class<?> raw = Types.raw(type);
        String simple = Types.simpleName(raw);
        Class<?> namesake = named.putIfAbsent(simple, raw);
        if (namesake != null && namesake != raw) {
            ambiguous.add(simple);
        }
        String name = Types.simpleName(type);
        return givenInFull.contains(simple) && !raw.isArray()
                ? Types.fullName(raw) + name.substring(simple.length())
                : name;
    }

    /** The simple names that several of the classes named so far have. */
    Set<String> ambiguousNames() {
        return ambiguous;
    }

    /** {@code site} is a member, such as {@code Order.id}. */
    void add(String site, String problem) {
        found.add(site + ": " + problem);
    }

    /** A problem of {@code type}, which was reached through the member {@code site}, or is the root if that is empty. */
    void add(String site, Type type, String problem) {
        add((site.isEmpty() ? "" : site + " -> ") + nameOf(type), problem);
    }

    void throwIfAny(Type subject) {
        if (!found.isEmpty()) {
            throw new XmlMappingException(nameOf(subject), List.copyOf(found));
        }
    }
}
