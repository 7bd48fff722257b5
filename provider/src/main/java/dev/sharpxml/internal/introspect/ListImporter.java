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
final class ListImporter {

    private final TypeImporter importer;
    private final ListNames names;
    private final Set<List<Object>> filledInPlace = new HashSet<>();

    ListImporter(TypeImporter importer) {
        this.importer = importer;
        this.names = new ListNames(importer.known);
    }

    /** What is in {@code type}, or null if it is no list. */
    Containers.@Nullable Shape shape(Type type) {
        return importer.attempt.isList(type) ? Containers.ofIterable(type) : Containers.shape(type);
    }

    /** Notes that the member's own collection is read into, so that its class needs no constructor. */
    void fillInPlace(Property member) {
        filledInPlace.add(List.of(member.label(), member.valueType()));
    }

    /** A list inside an element of its own. */
    ListMapping wrapped(Type type, Containers.Shape shape, Use use) {
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : use.marks().all(XmlArrayItem.class)) {
            if (mark.nestingLevel() == use.nestingLevel()) {
                marks.add(mark);
            }
        }
        if (marks.isEmpty()) {
            Mark plain = Mark.of(XmlArrayItem.class);
            marks.add(use.dataType().isEmpty() ? plain : plain.with("dataType", use.dataType()));
        }
        Marks own = importer.rules.overrides().of(Types.raw(type));
        for (Class<?> included : own.orDefault(XmlInclude.class).classes()) {
            importer.known.include(included, importer.problems.nameOf(type));
        }
        Mark typeMark = own.orDefault(XmlType.class);
        Use inside = use.amongItems();
        List<ElementMapping> items = new ArrayList<>();
        for (Mark mark : marks) {
            items.add(importer.elements.map(mark, null, shape, inside, Types.raw(type) == byte[].class));
        }
        importer.elements.checkAlternatives(items, use.siteOr(type), false);
        String namespace =
                marks.size() == 1 ? marks.get(0).namespace(inside.namespace()) : typeMark.namespace(use.namespace());
        String name = own.has(XmlType.class) ? TypeNames.of(type, importer.rules) : names.defaultName(items);
        Content content = new Content(itemClass(shape), items, List.of(), null);
        ListMapping mapping = new ListMapping(
                names.unique(namespace, name, items), typeMark.anonymous(), container(type, use), content);
        importer.known.declare(type, mapping, use.site());
        return mapping;
    }

    /** A list that is one text. */
    TypeMapping words(Type type, Containers.Shape shape, Use use) {
        TypeMapping item = importer.map(shape.item(), use.unmarked(use.dataType()));
        return shape.key() == null && item.written() instanceof SimpleMapping simple && isWord(simple)
                ? new WordsMapping(container(type, use), item)
                : importer.refuse(use, type, "@XmlList needs scalars or constants with no spaces in them. Remove it.");
    }

    /** Whether spaces can separate values of this type. */
    static boolean isWord(SimpleMapping type) {
        return !(type.scalar() instanceof FlagsScalar)
                && !(type.scalar() instanceof EnumScalar constants && !Enums.hasOnlyWords(constants));
    }

    static Class<?> itemClass(Containers.Shape shape) {
        return shape.key() != null ? Map.Entry.class : Types.raw(shape.item());
    }

    Container container(Type type, Use use) {
        Class<?> raw = Types.raw(type);
        Container container = Containers.of(type, importer.accessors);
        if (container != null) {
            return container;
        }
        if (!filledInPlace.contains(List.of(use.site(), type))) {
            boolean ours = !Types.isPlatform(raw) && !Modifier.isAbstract(raw.getModifiers());
            String remedy = ours
                    ? AccessorFactory.constructorRemedy(raw, false) + " Or declare it as a List, a Set or a Map."
                    : "Declare it as a List, a Set or a Map.";
            importer.problems.add(use.site(), type, "no constructor without arguments. " + remedy);
        }
        return Container.inPlace(raw);
    }
}
