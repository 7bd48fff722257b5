package dev.sharpxml.importer.internal.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSTypeDefinition;
import org.jspecify.annotations.Nullable;

/**
 * Which complex type's class extends which. An extension extends its base. A restriction does so only where
 * {@code xsi:type} could put it in a base's place; otherwise it stands alone, with just the members that it allows.
 */
final class Inheritance {
    private final Set<XSComplexTypeDefinition> all;
    private final Set<XSTypeDefinition> ofElements = new HashSet<>();
    private final Set<XSTypeDefinition> ofNillableElements = new HashSet<>();
    private final Set<XSTypeDefinition> ofNillableRoots = new HashSet<>();
    private final Set<XSTypeDefinition> restricted = new HashSet<>();
    private final Map<XSComplexTypeDefinition, List<XSComplexTypeDefinition>> subclasses = new HashMap<>();

    Inheritance(XSModel model) {
        all = new LinkedHashSet<>(
                Components.globals(model, XSConstants.TYPE_DEFINITION, XSComplexTypeDefinition.class));
        Deque<XSElementDeclaration> elements = new ArrayDeque<>(
                Components.globals(model, XSConstants.ELEMENT_DECLARATION, XSElementDeclaration.class));
        all.forEach(type -> elements.addAll(Components.elements(type.getParticle())));
        while (!elements.isEmpty()) {
            XSElementDeclaration element = elements.remove();
            if (element.getTypeDefinition() instanceof XSComplexTypeDefinition type && !Components.isUntyped(type)) {
                ofElements.add(type);
                if (element.getNillable()) {
                    ofNillableElements.add(type);
                    if (element.getScope() == XSConstants.SCOPE_GLOBAL && !isNamesake(element, type)) {
                        ofNillableRoots.add(type);
                    }
                }
                if (all.add(type)) {
                    elements.addAll(Components.elements(type.getParticle()));
                }
            }
        }
        for (XSComplexTypeDefinition type : all) {
            superclass(type)
                    .ifPresent(parent -> subclasses
                            .computeIfAbsent(parent, first -> new ArrayList<>())
                            .add(type));
            if (restricts(type)) {
                base(type).ifPresent(restricted::add);
            }
        }
    }

    /** The named types, and the anonymous ones of elements. */
    Set<XSComplexTypeDefinition> all() {
        return all;
    }

    Optional<XSComplexTypeDefinition> superclass(XSComplexTypeDefinition type) {
        return base(type).filter(base -> !restricts(type) || canBeXsiType(type));
    }

    /** Whether it has a name, and derives from the type of some element. */
    boolean canBeXsiType(XSComplexTypeDefinition type) {
        return !type.getAnonymous() && base(type).filter(this::canBeSubstituted).isPresent();
    }

    List<XSComplexTypeDefinition> subclasses(XSComplexTypeDefinition type) {
        return subclasses.getOrDefault(type, List.of());
    }

    /** The superclasses, the nearest first. */
    List<XSComplexTypeDefinition> ancestors(XSComplexTypeDefinition type) {
        List<XSComplexTypeDefinition> ancestors = new ArrayList<>();
        for (var next = superclass(type); next.isPresent(); next = superclass(next.get())) {
            ancestors.add(next.get());
        }
        return ancestors;
    }

    XSComplexTypeDefinition top(XSComplexTypeDefinition type) {
        return superclass(type).map(this::top).orElse(type);
    }

    List<XSComplexTypeDefinition> withDescendants(XSComplexTypeDefinition type) {
        List<XSComplexTypeDefinition> family = new ArrayList<>(List.of(type));
        for (int i = 0; i < family.size(); i++) {
            family.addAll(subclasses(family.get(i)));
        }
        return family;
    }

    /** A restriction can narrow an element to a concrete type, which the base's member then reads as this one. */
    boolean isAbstract(XSComplexTypeDefinition type) {
        return type.getAbstract() && !restricted.contains(type);
    }

    boolean canBeNil(XSComplexTypeDefinition type) {
        return ofNillableElements.contains(type);
    }

    /**
     * Whether it can be a nil root with an {@code xsi:schemaLocation}. An element that is named as its type does not count: .NET
     * declares one for every class and never writes that attribute, and all those classes would get a member for nothing.
     */
    boolean canBeNilRoot(XSComplexTypeDefinition type) {
        return ofNillableRoots.contains(type);
    }

    private static boolean isNamesake(XSElementDeclaration element, XSComplexTypeDefinition type) {
        return !type.getAnonymous() && Components.name(type).equals(Components.name(element));
    }

    /** The particles that its superclass does not cover. */
    List<XSParticle> ownParticles(XSComplexTypeDefinition type) {
        Optional<XSComplexTypeDefinition> parent = superclass(type);
        if (type.getParticle() == null || (parent.isPresent() && restricts(type))) {
            return List.of();
        }
        return beyond(
                type.getParticle(),
                parent.map(XSComplexTypeDefinition::getParticle).orElse(null));
    }

    /** Whether the type, or an original that it redefines, is a restriction. */
    static boolean restricts(XSComplexTypeDefinition type) {
        return type.getDerivationMethod() == XSConstants.DERIVATION_RESTRICTION
                || (type.getBaseType() instanceof XSComplexTypeDefinition base
                        && Components.isRedefined(base)
                        && restricts(base));
    }

    /** An extension's content is its base's, or a sequence that starts with its base's. */
    private static List<XSParticle> beyond(XSParticle whole, @Nullable XSParticle inherited) {
        if (inherited == null || whole.equals(inherited)) {
            return inherited == null ? List.of(whole) : List.of();
        }
        List<XSParticle> parts = Components.particles((XSModelGroup) whole.getTerm());
        return Stream.concat(
                        beyond(parts.get(0), inherited).stream(), parts.stream().skip(1))
                .toList();
    }

    private boolean canBeSubstituted(XSComplexTypeDefinition type) {
        return ofElements.contains(type)
                || base(type).filter(this::canBeSubstituted).isPresent();
    }

    /** The original of a redefined type has no name that a document could use, so it gets no class. */
    private static Optional<XSComplexTypeDefinition> base(XSComplexTypeDefinition type) {
        if (!(type.getBaseType() instanceof XSComplexTypeDefinition base) || Components.isUntyped(base)) {
            return Optional.empty();
        }
        return Components.isRedefined(base) ? base(base) : Optional.of(base);
    }
}
