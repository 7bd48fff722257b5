package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.members.JavaProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The other properties of a member's class, among which its choice identifier is. */
record SiblingProperties(List<JavaProperty> properties) {

    /** A property of this name comes before one whose field has it, and a subclass's before its base's. */
    @Nullable
    JavaProperty named(String name) {
        JavaProperty found = null;
        for (JavaProperty property : properties) {
            if (property.name().equals(name) || (found == null && property.isCalled(name))) {
                found = property;
            }
        }
        return found;
    }

    List<String> names() {
        return properties.stream().map(JavaProperty::name).toList();
    }
}
