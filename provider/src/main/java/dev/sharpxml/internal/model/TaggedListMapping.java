package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Container;
import java.util.function.UnaryOperator;

/** Convention mode's list. {@code itemTag} gives the items' tag from the list's; on reading, any tag will do. */
public record TaggedListMapping(Container container, TypeMapping item, UnaryOperator<XmlName> itemTag)
        implements TypeMapping {

    /** Marks a null item. It is in no namespace, since this mode declares none. */
    public static final XmlName NIL = XmlName.of("", "nil");

    @Override
    public Class<?> javaClass() {
        return container.type();
    }
}
