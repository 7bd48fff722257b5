package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What XSD's rules for extension make of a class's place among its relatives. */
final class Inheritance {

    private Inheritance() {}

    /** The type that this one extends. XSD has only one, so a superclass comes before an interface. */
    static @Nullable ObjectMapping baseOf(ObjectMapping mapping) {
        ObjectMapping base = mapping.base();
        if (base == null) {
            return mapping.implemented();
        }
        return competes(
                        contents(mapping)
                                .filter(own -> own.owner() == mapping.javaClass())
                                .toList(),
                        base)
                ? null
                : base;
    }

    static boolean isExtendedByAllSubtypes(ObjectMapping mapping) {
        return mapping.subtypes().stream().allMatch(subtype -> descends(subtype, mapping));
    }

    private static boolean descends(ObjectMapping mapping, ObjectMapping ancestor) {
        ObjectMapping base = baseOf(mapping);
        return base != null && (base.typeName().equals(ancestor.typeName()) || descends(base, ancestor));
    }

    /** An extension cannot loosen its base, so a class whose elements compete with inherited ones stands alone. */
    private static boolean competes(List<ContentMember> own, ObjectMapping base) {
        return contents(base)
                .anyMatch(inherited -> own.stream().anyMatch(member -> overlap(member.content(), inherited.content())));
    }

    private static boolean overlap(Content one, Content other) {
        if (!one.hasElements() || !other.hasElements()) {
            return false;
        }
        return Stream.concat(one.wildcards().stream(), other.wildcards().stream())
                        .anyMatch(any -> any.name() == null)
                || names(one).anyMatch(name -> names(other).anyMatch(name::equals));
    }

    private static Stream<XmlName> names(Content content) {
        return Stream.concat(
                content.elements().stream().map(ElementMapping::name),
                content.wildcards().stream().flatMap(wildcard -> Stream.ofNullable(wildcard.name())));
    }

    private static Stream<ContentMember> contents(ObjectMapping mapping) {
        return Stream.of(mapping.members().contents());
    }

    /** The type of the text, if the class and all its relatives have that and no elements; else null. */
    static @Nullable TypeMapping simpleContent(ObjectMapping mapping) {
        ContentMember text = mapping.members().text();
        boolean simple = text != null
                && text.flat() == null
                && top(mapping).members().text() != null
                && family(mapping)
                        .flatMap(Inheritance::contents)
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

    static ObjectMapping top(ObjectMapping mapping) {
        ObjectMapping base = baseOf(mapping);
        return base == null ? mapping : top(base);
    }
}
