package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.JavaClass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSSimpleTypeDefinition;

/** The Java for an element's type. It starts the class of each complex type once, and leaves its members for later. */
final class ElementTypes {
    private final ClassNames names;
    private final SimpleTypes simpleTypes;
    private final Inheritance inheritance;
    private final Map<XSComplexTypeDefinition, JavaClass.Builder> classes = new HashMap<>();
    private final Deque<XSComplexTypeDefinition> unfinished = new ArrayDeque<>();

    ElementTypes(ClassNames names, SimpleTypes simpleTypes, Inheritance inheritance) {
        this.names = names;
        this.simpleTypes = simpleTypes;
        this.inheritance = inheritance;
    }

    /** For a child that is not DOM. An anonymous type is nested in the first {@code owner} that uses it. */
    Value of(Child child, JavaClass.Builder owner) {
        Place place = placeOf(child, owner);
        return child.type() instanceof XSComplexTypeDefinition complex
                ? new Value(classOf(complex, place).name(), "", false, text -> Optional.empty())
                : simpleTypes.of((XSSimpleTypeDefinition) Objects.requireNonNull(child.type()), place);
    }

    static Place placeOf(Child child, JavaClass.Builder owner) {
        return new Place(child.declaration().getScope() == XSConstants.SCOPE_GLOBAL ? null : owner, child.name());
    }

    /** For a type that has a name, or whose class has been started. */
    JavaClass.Builder classOf(XSComplexTypeDefinition type) {
        return classOf(type, new Place(null, new QName("")));
    }

    JavaClass.Builder classOf(XSComplexTypeDefinition type, Place place) {
        return classes.computeIfAbsent(type, first -> {
            unfinished.add(type);
            return names.declare(
                    type, place, inheritance.isAbstract(type) ? JavaClass.Kind.ABSTRACT_CLASS : JavaClass.Kind.CLASS);
        });
    }

    Optional<XSComplexTypeDefinition> nextUnfinished() {
        return Optional.ofNullable(unfinished.poll());
    }

    /** Adds to an {@code @XmlElement} what it must know of the child's value. */
    static Annotation described(Annotation element, Child child, Value value) {
        // A class reads an empty element as having no text, and writes it so again.
        String whenEmpty =
                child.type() instanceof XSSimpleTypeDefinition ? Objects.toString(child.whenEmpty(), "") : "";
        return element.withIf(child.nillable(), "nullable", true)
                .withIf(!value.dataType().isEmpty(), "dataType", value.dataType())
                .withIf(!whenEmpty.isEmpty(), "whenEmpty", whenEmpty);
    }
}
