package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.importer.internal.schema.load.Documentation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;

/** What the class of each complex type holds, beyond what it inherits. */
final class Layouts {
    static final QName NIL = new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");

    private static final QName TYPE = new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");

    private final Inheritance inheritance;
    private final Groups groups;
    private final Documentation documentation;
    private final Map<XSComplexTypeDefinition, List<Slot>> slots = new HashMap<>();
    private final Map<XSComplexTypeDefinition, Boolean> ordered = new HashMap<>();

    Layouts(XSModel model, Inheritance inheritance, Documentation documentation) {
        this.inheritance = inheritance;
        this.groups = new Groups(model);
        this.documentation = documentation;
    }

    List<Slot> slots(XSComplexTypeDefinition type) {
        List<Slot> known = slots.get(type);
        if (known == null) {
            known = findSlots(type).stream().map(Slot::withAmbiguousAsDom).toList();
            slots.put(type, known);
        }
        return known;
    }

    /** The text of a type with simple content, unless a superclass holds it. */
    Optional<XSSimpleTypeDefinition> text(XSComplexTypeDefinition type) {
        boolean inherited =
                inheritance.ancestors(type).stream().anyMatch(base -> isMixed(base) || base.getSimpleType() != null);
        return inherited ? Optional.empty() : Optional.ofNullable(type.getSimpleType());
    }

    List<XSAttributeUse> attributes(XSComplexTypeDefinition type) {
        Set<QName> inherited = inheritance.ancestors(type).stream()
                .flatMap(base -> Components.attributes(base).stream())
                .map(use -> Components.name(use.getAttrDeclaration()))
                .collect(Collectors.toSet());
        return Components.attributes(type).stream()
                .filter(use -> !inherited.contains(Components.name(use.getAttrDeclaration())))
                .filter(use -> !isInstruction(use, NIL) && !isInstruction(use, TYPE))
                .toList();
    }

    boolean hasAnyAttribute(XSComplexTypeDefinition type) {
        return type.getAttributeWildcard() != null
                && inheritance.ancestors(type).stream().allMatch(base -> base.getAttributeWildcard() == null);
    }

    /** Whether a nil element of this family can have attributes or an {@code xsi:type}, which null could not keep. */
    boolean hasNil(XSComplexTypeDefinition type) {
        if (inheritance.superclass(type).isPresent()) {
            return false;
        }
        return inheritance.withDescendants(type).stream()
                .anyMatch(member -> Components.attributes(member).stream().anyMatch(use -> isInstruction(use, NIL))
                        || inheritance.canBeNilRoot(member)
                        || (inheritance.canBeNil(member)
                                && (hasAttributes(member)
                                        || inheritance.subclasses(member).stream()
                                                .anyMatch(subclass -> !subclass.getAnonymous()))));
    }

    private static boolean isInstruction(XSAttributeUse use, QName instruction) {
        return Components.name(use.getAttrDeclaration()).equals(instruction);
    }

    /** Whether its elements can come in any order, and it is the first class of its family to have them. */
    boolean remembersOrder(XSComplexTypeDefinition type) {
        return slots(type).size() > 1
                && inheritance.ownParticles(type).stream()
                        .anyMatch(particle -> particle.getTerm() instanceof XSModelGroup group
                                && group.getCompositor() == XSModelGroup.COMPOSITOR_ALL);
    }

    /** Whether names alone do not tell the members apart. The library then wants an order on all of a family's. */
    boolean isOrdered(XSComplexTypeDefinition type) {
        return ordered.computeIfAbsent(
                inheritance.top(type),
                top -> inheritance.withDescendants(top).stream().anyMatch(this::needsOrder));
    }

    /** The items of a type that is nothing but a list of them, as .NET's {@code ArrayOfX} is. */
    Optional<Slot> items(XSTypeDefinition type) {
        Set<XSTypeDefinition> itemTypes = new HashSet<>();
        Optional<Slot> inner = onlyList(type);
        while (inner.isPresent() && inner.get().isPlain()) {
            XSTypeDefinition item =
                    Objects.requireNonNull(inner.get().children().get(0).type());
            inner = itemTypes.add(item) ? onlyList(item) : Optional.empty();
        }
        // A list of itself needs a class.
        return itemTypes.contains(type) ? Optional.empty() : onlyList(type);
    }

    private Optional<Slot> onlyList(XSTypeDefinition type) {
        if (!(type instanceof XSComplexTypeDefinition complex)
                || hasAttributes(complex)
                || complex.getAbstract()
                || documentation.keepsPrefixes(complex.getAnnotations())
                || inheritance.superclass(complex).isPresent()
                || !inheritance.subclasses(complex).isEmpty()
                || slots(complex).size() != 1) {
            return Optional.empty();
        }
        return Optional.of(slots(complex).get(0))
                .filter(slot -> slot.repeated() && !slot.mixed() && !slot.hasDom())
                .filter(slot -> slot.children().stream().allMatch(child -> child.whenEmpty() == null));
    }

    private List<Slot> findSlots(XSComplexTypeDefinition type) {
        if (inheritance.ancestors(type).stream().anyMatch(Layouts::isMixed)) {
            return List.of();
        }
        if (isMixed(type)) {
            // Text can stand between a base's elements and a subclass's, so one list holds those of the whole family.
            return List.of(Slot.join(
                    inheritance.withDescendants(type).stream()
                            .flatMap(member -> divide(member).stream())
                            .toList(),
                    true));
        }
        List<Slot> own = divide(type);
        Set<QName> repeatedNames = repeatedNames(Stream.concat(inherited(type), own.stream()));
        // A nil instance has no content to write, and an earlier slot of the same name may take an element.
        boolean nil = hasNil(inheritance.top(type));
        return own.stream()
                .map(slot -> nil || slot.children().stream().map(Child::name).anyMatch(repeatedNames::contains)
                        ? slot.optional()
                        : slot)
                .toList();
    }

    private List<Slot> divide(XSComplexTypeDefinition type) {
        return ContentModel.slots(inheritance.ownParticles(type), groups, documentation);
    }

    private boolean needsOrder(XSComplexTypeDefinition type) {
        List<Slot> all = Stream.concat(inherited(type), slots(type).stream()).toList();
        List<Slot> open =
                all.stream().filter(slot -> !slot.wildcards().isEmpty()).toList();
        return open.size() > 1
                || !repeatedNames(all.stream()).isEmpty()
                || open.stream()
                        .anyMatch(slot -> all.stream().anyMatch(other -> !other.equals(slot) && slot.overlaps(other)));
    }

    Stream<Slot> inherited(XSComplexTypeDefinition type) {
        return inheritance.ancestors(type).stream().flatMap(base -> slots(base).stream());
    }

    private static Set<QName> repeatedNames(Stream<Slot> slots) {
        Set<QName> seen = new HashSet<>();
        return slots.flatMap(slot -> slot.children().stream())
                .map(Child::name)
                .filter(name -> !seen.add(name))
                .collect(Collectors.toSet());
    }

    private static boolean hasAttributes(XSComplexTypeDefinition type) {
        return type.getAttributeUses().getLength() > 0 || type.getAttributeWildcard() != null;
    }

    private static boolean isMixed(XSComplexTypeDefinition type) {
        return type.getContentType() == XSComplexTypeDefinition.CONTENTTYPE_MIXED;
    }
}
