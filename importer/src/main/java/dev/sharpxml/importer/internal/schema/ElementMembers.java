package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlElementOrder;
import dev.sharpxml.annotation.XmlList;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.XSConstants;

/** Gives a class a member for each slot. */
record ElementMembers(ElementTypes types, Choices choices, Layouts layouts) {
    static final Code EMPTY_LIST = Code.of("new $T<>()", ArrayList.class);

    /** Where the members of a class have no order. */
    static final int UNORDERED = -1;

    /** Lists that are nested deeper get classes. */
    private static final int MAX_NESTING = 3;

    void add(Bean bean, Slot slot, int order) {
        if (slot.isPlain()) {
            addElement(bean, slot, order);
        } else if (!slot.hasElements()) {
            bean.type.add(
                    Property.of(bean.claim("value", ""), JavaType.STRING).annotated(Annotation.of(XmlText.class)));
        } else {
            Choices.Choice choice = choices.of(slot, bean.type, bean.type.name().simpleName());
            List<Annotation> annotations = choice.annotations(XmlElement.class, bean.namespace).stream()
                    .map(annotation -> annotation.type().equals(JavaType.named(XmlText.class))
                            ? annotation
                            : ordered(annotation, order))
                    .toList();
            Property property = Property.of(
                    bean.claim(nameOf(slot), ""), slot.repeated() ? JavaType.listOf(choice.type()) : choice.type());
            bean.type.add(property.annotated(annotations)
                    .with(Doc.of(slot.documentation()))
                    .startingAs(slot.repeated() ? EMPTY_LIST : Code.EMPTY));
        }
    }

    void addOrder(Bean bean) {
        bean.type.add(Property.of(bean.claim("elementOrder", ""), JavaType.listOf(JavaType.STRING))
                .with(Property.Access.PRIVATE)
                .annotated(Annotation.of(XmlElementOrder.class)));
    }

    static Doc constraint(boolean fixed, String value) {
        return value.isBlank()
                ? Doc.NONE
                : Doc.of(fixed ? "The schema fixes it as " : "The schema's default is ")
                        .code(value)
                        .text(".");
    }

    private static String nameOf(Slot slot) {
        if (slot.mixed() || !slot.groupName().isEmpty()) {
            return slot.mixed() ? "content" : slot.groupName();
        }
        if (slot.children().size() == 1 && slot.wildcards().isEmpty()) {
            return slot.children().get(0).name().getLocalPart();
        }
        return slot.children().isEmpty() ? "any" : slot.repeated() ? "items" : "item";
    }

    private void addElement(Bean bean, Slot slot, int order) {
        Child child = slot.children().get(0);
        String member = bean.claim(child.name().getLocalPart(), "");
        Optional<Slot> items = slot.repeated() ? Optional.empty() : layouts.items(Objects.requireNonNull(child.type()));
        Property property = items.isPresent()
                ? wrappedList(bean, member, slot, items.get(), order)
                : unwrapped(bean, member, slot, order);
        Doc doc = Doc.of(slot.documentation());
        if (child.whenEmpty() != null) {
            doc = doc.then(constraint(isFixed(child), child.whenEmpty()));
        }
        if (child.nillable() && !slot.required() && !slot.repeated()) {
            bean.addAbsentOrNil(property.with(doc));
        } else {
            bean.type.add(property.with(doc));
        }
    }

    private Property unwrapped(Bean bean, String member, Slot slot, int order) {
        Child child = slot.children().get(0);
        Value value = types.of(child, bean.type);
        Annotation element =
                XmlAnnotations.named(XmlElement.class, child.name(), bean.usualName(member), bean.namespace);
        element = ordered(ElementTypes.described(element, child, value), order);
        boolean certain = slot.required() && !child.nillable();
        Property property;
        if (slot.repeated()) {
            property = Property.of(member, JavaType.listOf(value.type())).startingAs(EMPTY_LIST);
        } else if (certain) {
            Optional<Code> fixed = Optional.ofNullable(child.whenEmpty())
                    .filter(text -> isFixed(child))
                    .flatMap(value.literal());
            property = Property.of(member, value.type())
                    .startingAs(value.isList() ? EMPTY_LIST : fixed.orElse(Code.EMPTY));
        } else {
            property = Property.of(member, value.type().boxed());
        }
        property = slot.repeated() || !element.elements().isEmpty() ? property.annotated(element) : property;
        return value.isList() ? property.annotated(Annotation.of(XmlList.class)) : property;
    }

    /** Null where the wrapper is absent, so that it differs from an empty one. */
    private Property wrappedList(Bean bean, String member, Slot slot, Slot items, int order) {
        Child wrapper = slot.children().get(0);
        Annotation array = XmlAnnotations.named(XmlArray.class, wrapper.name(), bean.usualName(member), bean.namespace)
                .withIf(wrapper.nillable(), "nullable", true);
        array = ordered(array, order);
        List<Annotation> annotations = new ArrayList<>(array.elements().isEmpty() ? List.of() : List.of(array));
        JavaType type = listOf(items, bean, wrapper.name(), 0, annotations);
        return Property.of(member, type).annotated(annotations).startingAs(slot.required() ? EMPTY_LIST : Code.EMPTY);
    }

    /** The items at every level inherit the namespace of the outermost {@code wrapper}. */
    private JavaType listOf(Slot items, Bean bean, QName wrapper, int level, List<Annotation> annotations) {
        String namespace = wrapper.getNamespaceURI();
        if (!items.isPlain()) {
            Choices.Choice choice = choices.of(items, bean.type, ClassNames.javaName(wrapper.getLocalPart()));
            choice.annotations(XmlArrayItem.class, namespace)
                    .forEach(item -> annotations.add(item.withIf(level > 0, "nestingLevel", level)));
            return JavaType.listOf(choice.type());
        }
        Child child = items.children().get(0);
        Annotation item = XmlAnnotations.named(XmlArrayItem.class, child.name(), "", namespace)
                .withIf(level > 0, "nestingLevel", level);
        Optional<Slot> inner = layouts.items(Objects.requireNonNull(child.type()));
        if (inner.isPresent() && level < MAX_NESTING) {
            annotations.add(item);
            return JavaType.listOf(listOf(inner.get(), bean, wrapper, level + 1, annotations));
        }
        Value value = types.of(child, bean.type);
        annotations.add(item.withIf(!value.dataType().isEmpty(), "dataType", value.dataType()));
        if (value.isList()) {
            annotations.add(Annotation.of(XmlList.class));
        }
        return JavaType.listOf(value.type());
    }

    private static Annotation ordered(Annotation annotation, int order) {
        return annotation.withIf(order != UNORDERED, "order", order);
    }

    private static boolean isFixed(Child child) {
        return child.declaration().getConstraintType() == XSConstants.VC_FIXED;
    }
}
