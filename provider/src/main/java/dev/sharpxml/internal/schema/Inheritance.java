package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What XSD's rules for extension make of a class's place among its relatives. */
final class Inheritance {

    private Inheritance() {}

    /** The type that this one extends. XSD has only one, so a superclass comes before an interface. */
    static @Nullable ObjectMapping baseOf(ObjectMapping mapping) {
        return mapping.base() != null ? mapping.base() : mapping.implemented();
    }

    /** The type of the text, if the class and all its relatives have that and no elements; else null. */
    static @Nullable TypeMapping simpleContent(ObjectMapping mapping) {
        ContentMember text = mapping.members().text();
        boolean simple = text != null
                && text.flat() == null
                && top(mapping).members().text() != null
                && family(mapping)
                        .flatMap(each -> Stream.of(each.members().contents()))
                        .noneMatch(member -> member.content().hasElements());
        TypeMapping type = text == null ? null : text.content().text();
        return simple && type != null && type.written() instanceof SimpleMapping ? type : null;
    }

    /** An extension is mixed if its base is, and the other way round, so one relative with text decides for all. */
    static boolean isMixed(ObjectMapping mapping) {
        return family(mapping).anyMatch(each -> each.members().text() != null);
    }

    private static Stream<ObjectMapping> family(ObjectMapping mapping) {
        return top(mapping).withDescendants();
    }

    private static ObjectMapping top(ObjectMapping mapping) {
        ObjectMapping base = baseOf(mapping);
        return base == null ? mapping : top(base);
    }
}
