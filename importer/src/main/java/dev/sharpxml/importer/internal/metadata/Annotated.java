package dev.sharpxml.importer.internal.metadata;

import java.util.List;
import java.util.Optional;

/** Something that can carry custom attributes. */
public interface Annotated {

    List<CustomAttribute> attributes();

    /** Those of the class with this full name. */
    default List<CustomAttribute> attributes(String fullName) {
        return attributes().stream()
                .filter(attribute -> attribute.type().is(fullName))
                .toList();
    }

    default Optional<CustomAttribute> attribute(String fullName) {
        return attributes(fullName).stream().findFirst();
    }

    default boolean has(String fullName) {
        return attribute(fullName).isPresent();
    }
}
