package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlList;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.annotation.XmlTransparent;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * The types of slots that hold more than one element. Each is a sealed interface. An element's own class implements it
 * where that class tells the element; any other element, and text, gets a record in the interface.
 */
final class Choices {
    private final ClassNames names;
    private final ElementTypes types;
    private final Inheritance inheritance;
    private final Map<List<Object>, Choice> known = new HashMap<>();

    /** An element of a known type, and the class that stands for it. */
    private record Alternative(Child child, Value value, JavaType.Named type) {}

    /** The type of a slot's values. {@code dom} and {@code text} are the classes that hold those, if it has any. */
    record Choice(
            JavaType type, Slot slot, List<Alternative> alternatives, JavaType dom, JavaType.@Nullable Named text) {

        /** {@code kind} is {@code XmlElement} or {@code XmlArrayItem}. */
        List<Annotation> annotations(Class<? extends java.lang.annotation.Annotation> kind, String namespace) {
            List<Annotation> annotations = new ArrayList<>();
            if (text != null) {
                annotations.add(Annotation.of(XmlText.class).with("type", text).with("keepSpace", true));
            }
            for (Alternative alternative : alternatives) {
                Annotation element = XmlAnnotations.named(
                                kind, alternative.child().name(), "", namespace)
                        .with("type", alternative.type());
                annotations.add(ElementTypes.described(element, alternative.child(), alternative.value()));
            }
            List<Annotation> open = new ArrayList<>();
            slot.children().stream()
                    .filter(Child::isDom)
                    .forEach(child -> open.add(XmlAnnotations.named(XmlAnyElement.class, child.name(), "", namespace)));
            if (!slot.wildcards().isEmpty()) {
                open.add(Annotation.of(XmlAnyElement.class));
            }
            open.forEach(any -> annotations.add(any.withIf(!dom.equals(type), "type", dom)));
            return annotations;
        }
    }

    Choices(ClassNames names, ElementTypes types, Inheritance inheritance) {
        this.names = names;
        this.types = types;
        this.inheritance = inheritance;
    }

    /**
     * Slots that have the same declarations, as the uses of one group do, share their interface. It is named
     * after the group, or else after {@code parentName}.
     */
    Choice of(Slot slot, JavaClass.Builder owner, String parentName) {
        if (slot.isDom()) {
            return new Choice(JavaType.of(Element.class), slot, List.of(), JavaType.of(Element.class), null);
        }
        List<Object> key = List.of(Set.copyOf(slot.children()), slot.wildcards().isEmpty(), slot.mixed());
        return known.computeIfAbsent(key, first -> declare(slot, owner, parentName));
    }

    private Choice declare(Slot slot, JavaClass.Builder owner, String parentName) {
        String name = slot.groupName().isEmpty() ? parentName + (slot.mixed() ? "Content" : "Item") : slot.groupName();
        JavaClass.Builder choice = names.declareChoice(owner.name().packageName(), name)
                .add(Doc.of("One of the things that can stand at one place in ")
                        .link(owner.name())
                        .text("."));
        JavaType.Named text =
                slot.mixed() ? record(choice, "Text", Value.STRING, Doc.of("Text between the elements.")) : null;
        List<Alternative> alternatives = new ArrayList<>();
        for (Child child : slot.children()) {
            if (!child.isDom()) {
                alternatives.add(alternative(child, slot, choice, owner));
            }
        }
        Value element = Value.withoutLiteral(Element.class, "");
        JavaType dom = slot.hasDom()
                ? record(choice, "Other", element, Doc.of("An element that has no class."))
                : element.type();
        return new Choice(choice.name(), slot, alternatives, dom, text);
    }

    private Alternative alternative(Child child, Slot slot, JavaClass.Builder choice, JavaClass.Builder owner) {
        Value value = types.of(child, owner);
        if (child.type() instanceof XSComplexTypeDefinition complex
                && !child.nillable()
                && tellsTheElement(complex, child, slot)) {
            JavaClass.Builder own = types.classOf(complex);
            // A sealed type's subtypes must be in its package.
            if (own.name().packageName().equals(choice.name().packageName())) {
                choice.permitting(own.implementing(choice.name()).name());
                return new Alternative(child, value, own.name());
            }
        }
        Value held = child.nillable()
                ? new Value(value.type().boxed(), value.dataType(), value.isList(), value.literal())
                : value;
        Doc doc = Doc.of("The element ")
                .code(child.name().getLocalPart())
                .text(child.nillable() ? ". Its value is null if it is nil." : ".");
        return new Alternative(child, value, record(choice, child.name().getLocalPart(), held, doc));
    }

    /** Not if an instance of the class could also be another of the slot's elements. */
    private boolean tellsTheElement(XSComplexTypeDefinition type, Child child, Slot slot) {
        return slot.children().stream()
                .filter(other -> !other.equals(child))
                .noneMatch(other -> other.type() instanceof XSComplexTypeDefinition rival
                        && (rival.equals(type) || inheritance.ancestors(rival).contains(type)));
    }

    private JavaType.Named record(JavaClass.Builder choice, String name, Value value, Doc doc) {
        Property component = Property.of("value", value.type());
        JavaClass.Builder record = names.nest(choice, name, JavaClass.Kind.RECORD)
                .add(doc)
                .add(Annotation.of(XmlTransparent.class))
                .add(value.isList() ? component.annotated(Annotation.of(XmlList.class)) : component)
                .implementing(choice.name());
        choice.permitting(record.name());
        return record.name();
    }
}
