package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.AnyMapping;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What XSD's rules for extension make of a class's place among its relatives. A model knows only the relatives that it
 * uses, but a class has one definition, so this goes by all the models together.
 */
final class Inheritance {
    /** Each class's mappings, and one of each of its direct extensions, by its key. */
    private final Map<List<Object>, List<ObjectMapping>> mappings;

    private final Map<List<Object>, Map<List<Object>, ObjectMapping>> extensions = new HashMap<>();

    Inheritance(Models models) {
        mappings = models.classes.stream().collect(Collectors.groupingBy(Models::key));
        for (ObjectMapping mapping : models.classes) {
            ObjectMapping base = baseOf(mapping);
            if (base != null) {
                extensions
                        .computeIfAbsent(Models.key(base), first -> new HashMap<>())
                        .putIfAbsent(Models.key(mapping), mapping);
            }
        }
    }

    /** The type that this one extends. XSD has only one, so a superclass comes before the nearest interface. */
    @Nullable
    ObjectMapping baseOf(ObjectMapping mapping) {
        ObjectMapping base = mapping.base();
        if (base == null) {
            return inEveryModel(mapping)
                    .flatMap(each -> Stream.ofNullable(each.implemented()))
                    .reduce((kept, other) -> kept.javaClass().isAssignableFrom(other.javaClass()) ? other : kept)
                    .orElse(null);
        }
        List<ContentMember> own = contents(mapping)
                .filter(member -> member.owner() == mapping.javaClass())
                .toList();
        return competes(own, base) ? null : base;
    }

    List<ObjectMapping> subtypes(ObjectMapping mapping) {
        return inEveryModel(mapping).flatMap(each -> each.subtypes().stream()).toList();
    }

    /** Only an element with no type can take any type, or one that does not extend its own. */
    boolean needsUntypedElement(TypeMapping type) {
        return type instanceof AnyMapping
                || (type instanceof ObjectMapping object
                        && !subtypes(object).stream().allMatch(subtype -> descends(subtype, object)));
    }

    /** An extension cannot make a member optional, so a subclass's condition counts where the member is declared. */
    boolean isConditional(ObjectMapping mapping, MemberMapping member) {
        return withDescendants(mapping)
                .flatMap(each -> each.members().all().stream())
                .anyMatch(same -> same.conditional()
                        && same.accessor().name().equals(member.accessor().name()));
    }

    private Stream<ObjectMapping> inEveryModel(ObjectMapping mapping) {
        return mappings.getOrDefault(Models.key(mapping), List.of(mapping)).stream();
    }

    private boolean descends(ObjectMapping mapping, ObjectMapping ancestor) {
        ObjectMapping base = baseOf(mapping);
        return base != null && (Models.key(base).equals(Models.key(ancestor)) || descends(base, ancestor));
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
        return Stream.of(mapping.members().contents()).filter(member -> !member.isAlias());
    }

    /** The type of the text, if the class and all its relatives have that and no elements; else null. */
    @Nullable
    TypeMapping simpleContent(ObjectMapping mapping) {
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
    boolean isMixed(ObjectMapping mapping) {
        return family(mapping).anyMatch(each -> each.members().text() != null);
    }

    private Stream<ObjectMapping> family(ObjectMapping mapping) {
        return withDescendants(top(mapping));
    }

    private Stream<ObjectMapping> withDescendants(ObjectMapping mapping) {
        return Stream.concat(
                Stream.of(mapping),
                extensions.getOrDefault(Models.key(mapping), Map.of()).values().stream()
                        .flatMap(this::withDescendants));
    }

    ObjectMapping top(ObjectMapping mapping) {
        ObjectMapping base = baseOf(mapping);
        return base == null ? mapping : top(base);
    }
}
