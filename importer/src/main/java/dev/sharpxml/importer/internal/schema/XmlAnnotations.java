package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.internal.support.NameEscapes;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;

/** The parts of the library's annotations that say a name, where the default would differ. */
final class XmlAnnotations {
    private XmlAnnotations() {}

    /** {@code Order_x0020_Details} is how .NET, and so the library, writes {@code Order Details}. */
    static String unescaped(String xmlName) {
        return NameEscapes.decode(xmlName);
    }

    /** Whether the library would write another name, since this one escapes a character that needs no escape. */
    static boolean isUnspellable(String xmlName) {
        return !NameEscapes.encode(unescaped(xmlName)).equals(xmlName);
    }

    /** An annotation with the name unless that is {@code usualName}, and the namespace unless that is inherited. */
    static Annotation named(
            Class<? extends java.lang.annotation.Annotation> kind,
            QName name,
            String usualName,
            String inheritedNamespace) {
        String local = unescaped(name.getLocalPart());
        return Annotation.of(kind)
                .withIf(!local.equals(usualName), "value", local)
                .withIf(!name.getNamespaceURI().equals(inheritedNamespace), "namespace", name.getNamespaceURI());
    }

    /** Where elements have namespaces even the empty one must be stated, or a class would inherit its element's. */
    static Optional<Annotation> type(XSTypeDefinition type, JavaType.Named name, boolean hasQualifiedElements) {
        String namespace = Components.namespace(type);
        String local = type.getAnonymous() ? name.simpleName() : unescaped(type.getName());
        boolean statesNamespace = type instanceof XSComplexTypeDefinition || !type.getAnonymous();
        return Optional.of(Annotation.of(XmlType.class)
                        .withIf(!local.equals(name.simpleName()), "value", local)
                        .withIf(
                                statesNamespace && (hasQualifiedElements || !namespace.isEmpty()),
                                "namespace",
                                namespace)
                        .withIf(type.getAnonymous(), "anonymous", true))
                .filter(annotation -> !annotation.elements().isEmpty());
    }
}
