package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.importer.internal.schema.load.Schemas;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;

/**
 * Finds the classes that keep the prefixes declared on their elements, since values may use them: those that xsd.exe
 * marks, those that hold qualified names and, if there are any such, the roots.
 */
final class PrefixKeepers {
    private PrefixKeepers() {}

    /** A family has the member once, in its top class. */
    static Set<XSComplexTypeDefinition> find(Schemas schemas, Inheritance inheritance) {
        List<XSComplexTypeDefinition> withNames =
                inheritance.all().stream().filter(PrefixKeepers::holdsNames).toList();
        Stream<XSComplexTypeDefinition> roots =
                Components.globals(schemas.model(), XSConstants.ELEMENT_DECLARATION, XSElementDeclaration.class)
                        .stream()
                        .map(XSElementDeclaration::getTypeDefinition)
                        .filter(XSComplexTypeDefinition.class::isInstance)
                        .map(XSComplexTypeDefinition.class::cast)
                        .filter(type -> !withNames.isEmpty());
        Stream<XSComplexTypeDefinition> marked = inheritance.all().stream()
                .filter(type -> schemas.documentation().keepsPrefixes(type.getAnnotations()));
        return Stream.concat(Stream.concat(withNames.stream(), roots), marked)
                .map(inheritance::top)
                .collect(Collectors.toSet());
    }

    private static boolean holdsNames(XSComplexTypeDefinition type) {
        Stream<XSTypeDefinition> values = Stream.concat(
                Components.attributes(type).stream()
                        .map(use -> use.getAttrDeclaration().getTypeDefinition()),
                Components.elements(type.getParticle()).stream().map(XSElementDeclaration::getTypeDefinition));
        return Stream.concat(values, Stream.ofNullable(type.getSimpleType()))
                .anyMatch(value -> value instanceof XSSimpleTypeDefinition simple && SimpleTypes.holdsNames(simple));
    }
}
