package dev.sharpxml.importer.internal.metadata;

import java.util.List;
import java.util.Optional;

/** Something that can carry custom attributes. */
public interface Annotated {

    List<CustomAttribute> attributes();

    /** The first of the class with this full name. */
    default Optional<CustomAttribute> attribute(String fullName) {
        for (CustomAttribute attribute : attributes()) {
            if (attribute.type().is(fullName)) {
                return Optional.of(attribute);
            }
        }
        return Optional.empty();
    }

    default boolean has(String fullName) {
        return attribute(fullName).isPresent();
    }
}
