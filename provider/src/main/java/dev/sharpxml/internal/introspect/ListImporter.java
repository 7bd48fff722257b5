package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlSchemaForm;
import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Maps lists, and the elements that hold an item or a member's value. */
final class ListImporter {

    private final TypeImporter importer;

    /** What tells apart the lists that have each name. */
    private final Map<XmlName, List<Object>> signatures = new HashMap<>();

    private final Map<List<Object>, String> choiceNames = new HashMap<>();

    ListImporter(TypeImporter importer) {
        this.importer = importer;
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
            items.add(element(mark, null, shape, inside, Types.raw(type) == byte[].class));
        }
        checkAlternatives(items, use.siteOr(type), false);
        String namespace =
                marks.size() == 1 ? marks.get(0).namespace(inside.namespace()) : typeMark.namespace(use.namespace());
        String name = own.has(XmlType.class) ? TypeNames.of(type, importer.rules.overrides()) : defaultName(items);
        Content content = new Content(itemClass(shape), items, List.of(), null);
        ListMapping mapping = new ListMapping(
                uniqueName(namespace, name, items), typeMark.anonymous(), container(type, use), content);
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

    /**
     * The element that {@code mark} describes, for a value or an item of this {@code shape}.
     *
     * @param fallback its name if the mark has none; if null, that is its type's
     * @param octets whether it is an item of a {@code byte[]}
     */
    ElementMapping element(Mark mark, @Nullable String fallback, Containers.Shape shape, Use outer, boolean octets) {
        Use use = outer.within(mark);
        String site = use.siteOr(shape.item());
        TypeMapping type = shape.key() != null
                ? entry(shape.key(), narrowed(shape.item(), mark, site), use)
                : octets && mark.dataType().isEmpty()
                        ? new SimpleMapping(byte.class, Scalars.OCTET)
                        : importer.map(narrowed(shape.item(), mark, site), use);
        boolean primitive =
                type.javaClass().isPrimitive() && Types.raw(shape.item()).isPrimitive();
        if (primitive && mark.kind() != XmlArrayItem.class && mark.nullable()) {
            importer.problems.add(
                    site,
                    "nullable does not fit the primitive " + type.javaClass() + ". Use "
                            + Types.boxed(type.javaClass()).getSimpleName() + ".");
        }
        String name = mark.name(fallback != null ? fallback : "");
        String local = name.isEmpty() ? type.typeName().local() : XmlNames.encode(name);
        return new ElementMapping(XmlName.of(namespace(mark, outer, site), local), type, mark.nullable() && !primitive);
    }

    /** The namespace of the element's name. */
    private String namespace(Mark mark, Use outer, String site) {
        checkForm(mark, outer.namespace(), site);
        return mark.form() == XmlSchemaForm.UNQUALIFIED ? "" : mark.namespace(outer.namespace());
    }

    void checkForm(Mark mark, String inherited, String site) {
        if (mark.form() == XmlSchemaForm.UNQUALIFIED
                && !mark.namespace(inherited).equals(inherited)
                && !mark.namespace(inherited).isEmpty()) {
            importer.problems.add(
                    site, mark.label() + " cannot have both a namespace and the form UNQUALIFIED. Remove one.");
        }
    }

    /** The type that {@code mark} asks for in place of the declared one. */
    Type narrowed(Type declared, Mark mark, String site) {
        Class<?> given = mark.type();
        Class<?> raw = Types.raw(declared);
        if (given == null || Types.boxed(given) == Types.boxed(raw)) {
            return declared;
        }
        if (!Types.boxed(raw).isAssignableFrom(Types.boxed(given))) {
            importer.problems.add(
                    site,
                    mark.label() + " has the type " + Types.simpleName(given) + ", which is not a "
                            + Types.simpleName(declared) + ". Change one of them.");
            return declared;
        }
        return Types.specialize(Types.boxed(given), declared);
    }

    private TypeMapping entry(Type key, Type value, Use use) {
        Use keyUse = use.unmarked("");
        return Containers.entry(
                XmlName.of(use.namespace(), "Item"),
                new ElementMapping(XmlName.of(use.namespace(), "Key"), importer.map(key, keyUse), false),
                new ElementMapping(XmlName.of(use.namespace(), "Value"), importer.map(value, use), false),
                false);
    }

    /** A writer must be able to choose among the elements by a value's type, and a reader by their names. */
    void checkAlternatives(List<ElementMapping> elements, String site, boolean identified) {
        Set<Class<?>> classes = new HashSet<>();
        Set<XmlName> names = new HashSet<>();
        for (ElementMapping element : elements) {
            Class<?> type = Types.boxed(element.type().javaClass());
            if (!names.add(element.name())) {
                importer.problems.add(site, "it has the element <" + element.name() + "> twice. Keep one.");
            } else if (!classes.add(type) && !identified) {
                importer.problems.add(
                        site,
                        "two of its elements hold " + type.getSimpleName()
                                + ". Give each a type of its own, or use @XmlElement with @XmlChoiceIdentifier.");
            }
        }
    }

    private String defaultName(List<ElementMapping> items) {
        if (items.size() == 1) {
            return TypeNames.listOf(items.get(0).type().typeName().local());
        }
        return choiceNames.computeIfAbsent(signature(items), first -> "ArrayOfChoice" + (choiceNames.size() + 1));
    }

    /** A list whose items differ from those of an earlier list of its name gets a number. */
    private XmlName uniqueName(String namespace, String name, List<ElementMapping> items) {
        List<Object> signature = signature(items);
        for (int suffix = 0; ; suffix++) {
            XmlName candidate = XmlName.of(namespace, suffix == 0 ? name : name + suffix);
            if (!importer.known.isClassName(candidate)
                    && signatures.computeIfAbsent(candidate, free -> signature).equals(signature)) {
                return candidate;
            }
        }
    }

    private static List<Object> signature(List<ElementMapping> items) {
        List<Object> signature = new ArrayList<>();
        for (ElementMapping item : items) {
            TypeMapping type = item.type().written();
            signature.add(item.name());
            signature.add(type.typeName());
            // A box may stand for C#'s int as well as for its int?, so it must not tell two lists apart.
            signature.add(!isValueType(type) && item.nullable());
            if (type instanceof ObjectMapping entry && entry.javaClass() == Map.Entry.class) {
                for (ContentMember part : entry.members().contents()) {
                    signature.add(signature(part.content().elements()));
                }
            }
        }
        return signature;
    }

    /** Whether C# has this as a value type, which is null only as a {@code Nullable}. */
    static boolean isValueType(TypeMapping type) {
        Class<?> raw = type.javaClass();
        return type instanceof SimpleMapping && raw != String.class && raw != byte[].class && raw != QName.class;
    }
}
