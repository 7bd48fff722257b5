package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.internal.members.JavaProperty;
import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * A property of a class, with the marks that its annotations or its override give it.
 *
 * @param label its name in messages, such as {@code Order.id}
 * @param aliasOf the member of which this is a second spelling, to be read but not written
 */
record Property(
        JavaProperty declared,
        Marks marks,
        String label,
        @Nullable Property aliasOf) {

    String name() {
        return declared.name();
    }

    Class<?> owner() {
        return declared.owner();
    }

    Type valueType() {
        return declared.valueType();
    }

    String xmlName(XmlNaming.Style style) {
        return style == XmlNaming.Style.PASCAL_CASE ? XmlNames.raised(name()) : name();
    }
}
