package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlSchemaForm;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.support.NameEscapes;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Maps the elements that hold a member's value or a list's item. */
record ElementMapper(TypeMapper mapper) {
    /**
     * The element that {@code mark} describes, for a value or an item of this {@code itemTypes}.
     *
     * @param fallback its name if the mark has none; if null, that is its type's
     * @param octets whether it is an item of a {@code byte[]}
     */
    ElementMapping map(
            Mark mark, @Nullable String fallback, Containers.ItemTypes itemTypes, TypeUsage outer, boolean octets) {
        TypeUsage usage = outer.within(mark);
        String site = usage.siteOr(itemTypes.item());
        TypeMapping type = itemTypes.key() != null
                ? entry(itemTypes.key(), narrowed(itemTypes.item(), mark, site), usage)
                : octets && mark.dataType().isEmpty()
                        ? new SimpleMapping(byte.class, Scalars.OCTET)
                        : mapper.map(narrowed(itemTypes.item(), mark, site), usage);
        boolean primitive =
                type.javaClass().isPrimitive() && Types.raw(itemTypes.item()).isPrimitive();
        if (primitive && mark.kind() != XmlArrayItem.class && mark.nullable()) {
            mapper.problems.add(
                    site,
                    "nullable does not fit the primitive " + type.javaClass() + ". Use "
                            + Types.boxed(type.javaClass()).getSimpleName() + ".");
        }
        String name = mark.name(fallback != null ? fallback : "");
        String local = name.isEmpty() ? type.typeName().local() : NameEscapes.encode(name);
        return new ElementMapping(
                XmlName.of(namespace(mark, outer, site), local),
                type,
                mark.nullable() && !primitive,
                whenEmpty(mark.whenEmpty(), type, site),
                null);
    }

    private @Nullable DefaultValue whenEmpty(String text, TypeMapping type, String site) {
        try {
            Object value = text.isEmpty() ? null : DefaultValues.parse(type, text);
            return value == null ? null : new DefaultValue(text, value, false);
        } catch (ValueException e) {
            mapper.problems.add(site, "whenEmpty does not fit: " + e.reason() + ".");
            return null;
        }
    }

    /** The namespace of the element's name. */
    private String namespace(Mark mark, TypeUsage outer, String site) {
        checkForm(mark, outer.namespace(), site);
        return mark.form() == XmlSchemaForm.UNQUALIFIED ? "" : mark.namespace(outer.namespace());
    }

    void checkForm(Mark mark, String inherited, String site) {
        if (mark.form() == XmlSchemaForm.UNQUALIFIED
                && !mark.namespace(inherited).equals(inherited)
                && !mark.namespace(inherited).isEmpty()) {
            mapper.problems.add(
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
            mapper.problems.add(
                    site,
                    mark.label() + " has the type " + Types.nameBeside(given, declared) + ", which is not a "
                            + Types.nameBeside(declared, given) + ". Change one of them.");
            return declared;
        }
        return Types.specialize(Types.boxed(given), declared);
    }

    private TypeMapping entry(Type key, Type value, TypeUsage usage) {
        TypeUsage keyUse = usage.unmarked("");
        return MapEntries.mapping(
                XmlName.of(usage.namespace(), "Item"),
                new ElementMapping(XmlName.of(usage.namespace(), "Key"), mapper.map(key, keyUse), false),
                new ElementMapping(XmlName.of(usage.namespace(), "Value"), mapper.map(value, usage), false),
                false);
    }

    /** A writer must be able to choose among the elements by a value's type, and a reader by their names. */
    void checkAlternatives(List<ElementMapping> elements, String site, boolean identified) {
        Set<Class<?>> classes = new HashSet<>();
        Set<XmlName> names = new HashSet<>();
        for (ElementMapping element : elements) {
            Class<?> type = Types.boxed(element.type().javaClass());
            if (!names.add(element.name())) {
                mapper.problems.add(site, "it has the element <" + element.name() + "> twice. Keep one.");
            } else if (!classes.add(type) && !identified) {
                mapper.problems.add(
                        site,
                        "two of its elements hold " + type.getSimpleName()
                                + ". Give each a type of its own, or use @XmlElement with @XmlChoiceIdentifier.");
            }
        }
    }
}
