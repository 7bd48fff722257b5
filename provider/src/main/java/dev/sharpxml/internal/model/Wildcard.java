package dev.sharpxml.internal.model;

import org.jspecify.annotations.Nullable;

/** Takes DOM elements of one {@code name}, or of any if that is null. */
public record Wildcard(@Nullable XmlName name, @Nullable Object choice) {

    public boolean takes(String namespace, String local) {
        return name == null || name.is(namespace, local);
    }
}
