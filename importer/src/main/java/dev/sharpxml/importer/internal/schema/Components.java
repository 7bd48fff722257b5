package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.importer.internal.schema.load.InstanceNamespace;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.StringList;
import org.apache.xerces.xs.XSAttributeDeclaration;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSNamedMap;
import org.apache.xerces.xs.XSObject;
import org.apache.xerces.xs.XSObjectList;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSTypeDefinition;
import org.apache.xerces.xs.XSWildcard;
import org.jspecify.annotations.Nullable;

/** Typed and ordered views of Xerces's components. */
final class Components {
    /** What Xerces adds to the name of a component that a {@code redefine} has replaced. */
    private static final String REDEFINED = "_fn3dktizrknc9pi";

    static final Comparator<XSObject> BY_NAME =
            Comparator.comparing(Components::namespace).thenComparing(XSObject::getName);

    private Components() {}

    static <T> List<T> list(@Nullable XSObjectList objects, Class<T> type) {
        return objects == null
                ? List.of()
                : IntStream.range(0, objects.getLength())
                        .mapToObj(objects::item)
                        .map(type::cast)
                        .toList();
    }

    static List<String> strings(StringList strings) {
        return IntStream.range(0, strings.getLength()).mapToObj(strings::item).toList();
    }

    /** The user's global components of one kind, sorted by name. */
    static <T extends XSObject> List<T> globals(XSModel model, short kind, Class<T> type) {
        XSNamedMap all = model.getComponents(kind);
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .filter(component -> !isBuiltIn(component) && !isRedefined(component))
                .filter(type::isInstance)
                .map(type::cast)
                .sorted(BY_NAME)
                .toList();
    }

    static String namespace(XSObject component) {
        return InstanceNamespace.revealed(component.getNamespace());
    }

    static QName name(XSObject component) {
        return new QName(namespace(component), component.getName());
    }

    static boolean isBuiltIn(XSObject component) {
        return namespace(component).equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    }

    static boolean isRedefined(XSObject component) {
        return component.getName() != null && component.getName().endsWith(REDEFINED);
    }

    /** Whether it is {@code anyType} or {@code anySimpleType}. */
    static boolean isUntyped(XSTypeDefinition type) {
        return isBuiltIn(type)
                && !type.getAnonymous()
                && (type.getName().equals("anyType") || type.getName().equals("anySimpleType"));
    }

    static boolean repeats(XSParticle particle) {
        return particle.getMaxOccursUnbounded() || particle.getMaxOccurs() > 1;
    }

    static List<XSParticle> particles(XSModelGroup group) {
        return list(group.getParticles(), XSParticle.class);
    }

    static List<XSAttributeUse> attributes(XSComplexTypeDefinition type) {
        return list(type.getAttributeUses(), XSAttributeUse.class);
    }

    /** The elements that stand in a particle, at any depth of groups. */
    static List<XSElementDeclaration> elements(@Nullable XSParticle particle) {
        if (particle != null && particle.getTerm() instanceof XSModelGroup group) {
            return particles(group).stream()
                    .flatMap(part -> elements(part).stream())
                    .toList();
        }
        return particle != null && particle.getTerm() instanceof XSElementDeclaration element
                ? List.of(element)
                : List.of();
    }

    /** The default or fixed value, or null. */
    static @Nullable String constraint(XSElementDeclaration element) {
        return element.getConstraintType() == XSConstants.VC_NONE
                ? null
                : element.getValueConstraintValue().getNormalizedValue();
    }

    static @Nullable String constraint(XSAttributeUse use) {
        if (use.getConstraintType() != XSConstants.VC_NONE) {
            return use.getValueConstraintValue().getNormalizedValue();
        }
        XSAttributeDeclaration attribute = use.getAttrDeclaration();
        return attribute.getConstraintType() == XSConstants.VC_NONE
                ? null
                : attribute.getValueConstraintValue().getNormalizedValue();
    }

    static boolean isFixed(XSAttributeUse use) {
        return use.getConstraintType() == XSConstants.VC_FIXED
                || use.getAttrDeclaration().getConstraintType() == XSConstants.VC_FIXED;
    }

    static boolean allows(XSWildcard wildcard, String namespace) {
        if (wildcard.getConstraintType() == XSWildcard.NSCONSTRAINT_ANY) {
            return true;
        }
        boolean listed = wildcard.getNsConstraintList().contains(namespace.isEmpty() ? null : namespace);
        return listed == (wildcard.getConstraintType() == XSWildcard.NSCONSTRAINT_LIST);
    }
}
