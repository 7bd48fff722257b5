package dev.sharpxml.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * Takes elements of one {@code name}, or of any if that is null.
 *
 * @param self the type that reads and writes them; if null, they are DOM elements
 * @param holder the transparent record that holds each DOM element, if there is one
 */
public record Wildcard(
        @Nullable XmlName name,
        @Nullable Object choice,
        @Nullable SelfMapping self,
        @Nullable ConvertedMapping holder) {

    public Wildcard(@Nullable XmlName name, @Nullable Object choice, @Nullable SelfMapping self) {
        this(name, choice, self, null);
    }

    public boolean takes(String namespace, String local) {
        return name == null || name.is(namespace, local);
    }
}
