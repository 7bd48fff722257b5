package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers what is wrong with a model, so that it is all reported at once. */
final class Problems {

    private final Set<String> found = new LinkedHashSet<>();

    /** {@code site} is a member, such as {@code Order.id}. */
    void add(String site, String problem) {
        found.add(site + ": " + problem);
    }

    /** A problem of {@code type}, which was reached through the member {@code site}, or is the root if that is empty. */
    void add(String site, Type type, String problem) {
        add((site.isEmpty() ? "" : site + " -> ") + Types.simpleName(type), problem);
    }

    void throwIfAny(Type subject) {
        if (!found.isEmpty()) {
            throw new XmlMappingException(Types.simpleName(subject), List.copyOf(found));
        }
    }
}
