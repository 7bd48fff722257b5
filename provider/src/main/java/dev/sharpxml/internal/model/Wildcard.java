package dev.sharpxml.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * Takes elements of one {@code name}, or of any if that is null.
 *
 * @param self the type that reads and writes them; if null, they are DOM elements
 */
public record Wildcard(
        @Nullable XmlName name,
        @Nullable Object choice,
        @Nullable SelfMapping self) {
    public boolean takes(String namespace, String local) {
        return name == null || name.is(namespace, local);
    }
}
