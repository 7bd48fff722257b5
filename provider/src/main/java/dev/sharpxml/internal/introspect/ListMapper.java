package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.scalar.EnumScalar;
import dev.sharpxml.internal.scalar.FlagsScalar;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Maps arrays, collections, maps and streams. */
final class ListMapper {

    private final TypeMapper mapper;
    private final ListNames names;
    private final Set<List<Object>> filledInPlace = new HashSet<>();

    ListMapper(TypeMapper mapper) {
        this.mapper = mapper;
        this.names = new ListNames(mapper.known);
    }

    /** What is in {@code type}, or null if it is no list. */
    Containers.@Nullable ItemTypes itemTypes(Type type) {
        return mapper.attempt.isList(type) ? Containers.ofIterable(type) : Containers.itemTypes(type);
    }

    /** Notes that the member's own collection is read into, so that its class needs no constructor. */
    void fillInPlace(Property member) {
        filledInPlace.add(List.of(member.label(), member.valueType()));
    }

    /** A list inside an element of its own. */
    ListMapping wrapped(Type type, Containers.ItemTypes itemTypes, TypeUsage usage) {
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : usage.marks().all(XmlArrayItem.class)) {
            if (mark.nestingLevel() == usage.nestingLevel()) {
                marks.add(mark);
            }
        }
        if (marks.isEmpty()) {
            Mark plain = Mark.of(XmlArrayItem.class);
            marks.add(usage.dataType().isEmpty() ? plain : plain.with("dataType", usage.dataType()));
        }
        Marks own = mapper.rules.overrides().of(Types.raw(type));
        for (Class<?> included : own.orDefault(XmlInclude.class).classes()) {
            mapper.known.include(included, mapper.problems.nameOf(type));
        }
        Mark typeMark = own.orDefault(XmlType.class);
        TypeUsage inside = usage.amongItems();
        List<ElementMapping> items = new ArrayList<>();
        for (Mark mark : marks) {
            items.add(mapper.elements.map(mark, null, itemTypes, inside, Types.raw(type) == byte[].class));
        }
        mapper.elements.checkAlternatives(items, usage.siteOr(type), false);
        String namespace =
                marks.size() == 1 ? marks.get(0).namespace(inside.namespace()) : typeMark.namespace(usage.namespace());
        String name = own.has(XmlType.class) ? TypeNames.of(type, mapper.rules) : names.defaultName(items);
        Content content = new Content(itemClass(itemTypes), items, List.of(), null);
        ListMapping mapping = new ListMapping(
                names.unique(namespace, name, items), typeMark.anonymous(), container(type, usage), content);
        mapper.known.declare(type, mapping, usage.site());
        return mapping;
    }

    /** A list that is one text. */
    TypeMapping words(Type type, Containers.ItemTypes itemTypes, TypeUsage usage) {
        TypeMapping item = mapper.map(itemTypes.item(), usage.unmarked(usage.dataType()));
        return itemTypes.key() == null && item.written() instanceof SimpleMapping simple && isWord(simple)
                ? new WordsMapping(container(type, usage), item)
                : mapper.refuse(usage, type, "@XmlList needs scalars or constants with no spaces in them. Remove it.");
    }

    /** Whether spaces can separate values of this type. */
    static boolean isWord(SimpleMapping type) {
        return !(type.scalar() instanceof FlagsScalar)
                && !(type.scalar() instanceof EnumScalar constants && !Enums.hasOnlyWords(constants));
    }

    static Class<?> itemClass(Containers.ItemTypes itemTypes) {
        return itemTypes.key() != null ? Map.Entry.class : Types.raw(itemTypes.item());
    }

    Container container(Type type, TypeUsage usage) {
        Class<?> raw = Types.raw(type);
        Container container = Containers.of(type, mapper.accessors);
        if (container != null) {
            return container;
        }
        if (!filledInPlace.contains(List.of(usage.site(), type))) {
            boolean ours = !Types.isPlatform(raw) && !Modifier.isAbstract(raw.getModifiers());
            String remedy = ours
                    ? AccessorFactory.constructorRemedy(raw, false) + " Or declare it as a List, a Set or a Map."
                    : "Declare it as a List, a Set or a Map.";
            mapper.problems.add(usage.site(), type, "no constructor without arguments. " + remedy);
        }
        return Container.inPlace(raw);
    }
}
