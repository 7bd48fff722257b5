package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Container;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Convention mode's list.
 *
 * @param itemTag gives the items' tag from the list's; on reading, almost any tag will do
 * @param computed the tags of getters such as {@code isEmpty()}, which the first release wrote in the place of items
 */
public record TaggedListMapping(
        Container container, TypeMapping item, UnaryOperator<XmlName> itemTag, Set<String> computed)
        implements TypeMapping {

    /** Marks a null item. It is in no namespace, since this mode declares none. */
    public static final XmlName NIL = XmlName.of("", "nil");

    public TaggedListMapping(Container container, TypeMapping item, UnaryOperator<XmlName> itemTag) {
        this(container, item, itemTag, Set.of());
    }

    /** The tags that are no items inside a list with the tag {@code list}. */
    public Set<String> skippedIn(String list) {
        if (computed.isEmpty()) {
            return computed;
        }
        Set<String> skipped = new HashSet<>(computed);
        skipped.remove(itemTag.apply(XmlName.checked("", list)).local());
        return skipped;
    }

    @Override
    public Class<?> javaClass() {
        return container.type();
    }
}
