package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.importer.internal.result.ImportResult;
import dev.sharpxml.importer.internal.result.Todos;
import dev.sharpxml.importer.internal.source.JavaClass;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSObject;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;
import org.apache.xerces.xs.XSWildcard;
import org.jspecify.annotations.Nullable;

/** Finds the valid documents that the classes cannot write back whole, for the closing list. */
final class RoundTripLimits {
    private final Inheritance inheritance;
    private final Layouts layouts;
    private final ElementTypes types;
    private final boolean hasQualifiedElements;
    private final Todos todos = new Todos();

    private RoundTripLimits(
            Inheritance inheritance, Layouts layouts, ElementTypes types, boolean hasQualifiedElements) {
        this.inheritance = inheritance;
        this.layouts = layouts;
        this.types = types;
        this.hasQualifiedElements = hasQualifiedElements;
    }

    static List<ImportResult.Note> of(
            Set<XSComplexTypeDefinition> all,
            Inheritance inheritance,
            Layouts layouts,
            ElementTypes types,
            boolean hasQualifiedElements) {
        RoundTripLimits roundTripLimits = new RoundTripLimits(inheritance, layouts, types, hasQualifiedElements);
        all.forEach(roundTripLimits::check);
        return roundTripLimits.todos.notes();
    }

    private void check(XSComplexTypeDefinition type) {
        List<Slot> slots = layouts.slots(type);
        slots.forEach(slot -> slot.children().forEach(child -> checkValue(type, child.declaration(), child.type())));
        layouts.attributes(type)
                .forEach(use -> checkValue(
                        type, use.getAttrDeclaration(), use.getAttrDeclaration().getTypeDefinition()));
        checkCountedBeforeWildcard(type);
        if (inheritance.superclass(type).isEmpty()) {
            return;
        }
        if (hasQualifiedElements
                && inheritance.canBeXsiType(type)
                && Components.namespace(type).isEmpty()) {
            add(
                    type,
                    "The type is in no namespace, so its xsi:type is misread where a default namespace is declared.",
                    "Give the factory a prefix for each namespace.");
        }
        if (layouts.inherited(type).anyMatch(base -> slots.stream().anyMatch(base::overlaps))) {
            add(
                    type,
                    "Its base's wildcard can take an element that it also names, which is then written in the later place.",
                    "If documents use that, move the element into the wildcard's member.");
        }
        for (XSElementDeclaration element : Inheritance.restricts(type)
                ? Components.elements(type.getParticle())
                : List.<XSElementDeclaration>of()) {
            String own = Components.constraint(element);
            if (own != null
                    && layouts.inherited(type)
                            .flatMap(slot -> slot.children().stream())
                            .anyMatch(child -> child.name().equals(Components.name(element))
                                    && child.type() instanceof XSSimpleTypeDefinition
                                    && !own.equals(child.whenEmpty()))) {
                add(
                        type,
                        "It gives the inherited element " + element.getName() + " the default " + own
                                + ", which its class does not know.",
                        "If documents leave that element empty, set whenEmpty on the base's member.");
            }
        }
    }

    /** A list has no greatest size, so it does not know when the wildcard after it starts. */
    private void checkCountedBeforeWildcard(XSComplexTypeDefinition type) {
        List<XSWildcard> wildcards = layouts.slots(type).stream()
                .flatMap(slot -> slot.wildcards().stream())
                .toList();
        if (wildcards.isEmpty()) {
            return;
        }
        List<XSElementDeclaration> counted = counted(type.getParticle());
        Stream.concat(layouts.inherited(type), layouts.slots(type).stream())
                .flatMap(slot -> slot.children().stream())
                .filter(child -> !child.isDom() && counted.contains(child.declaration()))
                .filter(child -> wildcards.stream().anyMatch(wildcard -> Slot.takesOtherContent(wildcard, child)))
                .forEach(child -> add(
                        type,
                        "Its wildcard may take a further " + child.name().getLocalPart()
                                + " than maxOccurs allows, which is then read as one of those.",
                        "If documents give that other content, make the member a list of DOM elements."));
    }

    /** The elements that repeat only up to some number. */
    private static List<XSElementDeclaration> counted(@Nullable XSParticle particle) {
        if (particle != null && Components.repeats(particle) && !particle.getMaxOccursUnbounded()) {
            return Components.elements(particle);
        }
        return particle != null && particle.getTerm() instanceof XSModelGroup group
                ? Components.particles(group).stream()
                        .flatMap(part -> counted(part).stream())
                        .toList()
                : List.of();
    }

    private void checkValue(XSComplexTypeDefinition owner, XSObject declaration, @Nullable XSTypeDefinition type) {
        if (XmlAnnotations.isUnspellable(declaration.getName())) {
            add(
                    owner,
                    "The name " + declaration.getName()
                            + " escapes a character that needs no escape, so it is not matched.",
                    "Rename it in the schema, or keep it with @XmlAnyElement or @XmlAnyAttribute.");
        }
        if (type instanceof XSSimpleTypeDefinition simple
                && simple.getVariety() == XSSimpleTypeDefinition.VARIETY_UNION
                && SimpleTypes.holdsNames(simple)) {
            add(
                    owner,
                    declaration.getName()
                            + " is a union with a qualified name, and its String does not keep the namespace of its prefix.",
                    "Documents must declare that on the root or on this class's element.");
        }
    }

    private void add(XSComplexTypeDefinition type, String problem, String remedy) {
        JavaClass.Builder target = types.classOf(type);
        String place = target.name().toString();
        if (!todos.has(place, problem, remedy)) {
            target.add(todos.add(place, problem, remedy));
        }
    }
}
