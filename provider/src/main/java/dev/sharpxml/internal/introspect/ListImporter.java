package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps arrays, collections, maps and streams. */
final class ListImporter {

    private final TypeImporter importer;
    private final ListNames names;

    ListImporter(TypeImporter importer) {
        this.importer = importer;
        this.names = new ListNames(importer.known);
    }

    /** A list inside an element of its own. */
    ListMapping wrapped(Type type, Containers.Shape shape, Use use) {
        List<Mark> marks = new ArrayList<>(use.marks().all(XmlArrayItem.class));
        marks.removeIf(mark -> mark.nestingLevel() != use.nestingLevel());
        if (marks.isEmpty()) {
            marks.add(Mark.of(XmlArrayItem.class).with("dataType", use.dataType()));
        }
        Marks own = importer.rules.overrides().of(Types.raw(type));
        for (Class<?> included : own.orDefault(XmlInclude.class).classes()) {
            importer.known.include(included, Types.simpleName(type));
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
        String name =
                own.has(XmlType.class) ? TypeNames.of(type, importer.rules.overrides()) : names.defaultName(items);
        Content content = new Content(itemClass(shape), items, List.of(), null);
        ListMapping mapping = new ListMapping(
                names.unique(namespace, name, items), typeMark.anonymous(), container(type, use), content);
        importer.known.declare(type, mapping, use.site());
        return mapping;
    }

    static Class<?> itemClass(Containers.Shape shape) {
        return shape.key() != null ? Map.Entry.class : Types.raw(shape.item());
    }

    Container container(Type type, Use use) {
        Container container = Containers.of(type, importer.openings);
        if (container == null) {
            importer.problems.add(
                    use.site(),
                    type,
                    "no constructor without arguments. Add one, or declare the member as a List, a Set or a Map.");
            return new Container(Types.raw(type), null);
        }
        return container;
    }
}
