package dev.sharpxml.importer.internal.schema.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A parsed XSD or WSDL file. */
record InputFile(Path path, XmlElementNode root) {
    private static final Set<String> WSDL_NAMESPACES =
            Set.of("http://schemas.xmlsoap.org/wsdl/", "http://www.w3.org/ns/wsdl");

    boolean isSchema() {
        return root.isXsd("schema");
    }

    boolean isWsdl() {
        return WSDL_NAMESPACES.contains(root.name().getNamespaceURI());
    }

    String namespace() {
        return root.attribute("targetNamespace");
    }

    /** The file's root, or what a WSDL has among its types. */
    List<XmlElementNode> schemas() {
        return isSchema()
                ? List.of(root)
                : wsdlChildren("types")
                        .flatMap(types -> types.children().stream())
                        .filter(child -> child.isXsd("schema"))
                        .toList();
    }

    List<XmlElementNode> wsdlImports() {
        return Stream.concat(wsdlChildren("import"), wsdlChildren("include")).toList();
    }

    String place(XmlElementNode element) {
        return path + ", line " + element.line();
    }

    private Stream<XmlElementNode> wsdlChildren(String local) {
        return root.children().stream()
                .filter(child -> isWsdl() && child.is(root.name().getNamespaceURI(), local));
    }
}
