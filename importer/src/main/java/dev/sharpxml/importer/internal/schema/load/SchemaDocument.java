package dev.sharpxml.importer.internal.schema.load;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** One {@code xs:schema} element, and the documents that it includes and redefines. */
final class SchemaDocument {
    /** What stands for it in a {@code schemaLocation}. It names nothing that could be opened. */
    final String id;

    final InputFile file;
    final XmlElementNode root;

    /** By the element that includes or redefines. */
    final IdentityHashMap<XmlElementNode, SchemaDocument> included = new IdentityHashMap<>();

    /** Its global components that another document has too, and that are therefore left out. */
    final Set<XmlElementNode> copies = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The namespaces of the types, elements, attributes and groups that it refers to. */
    final Set<String> usedNamespaces = new TreeSet<>();

    SchemaDocument(int number, InputFile file, XmlElementNode root) {
        this.id = "urn:sharpxml:document:" + number;
        this.file = file;
        this.root = root;
        for (XmlElementNode element : root.withDescendants().toList()) {
            for (QName attribute : element.attributes().keySet()) {
                if (element.name().getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                        && XmlElementNode.REFERENCES.contains(attribute.getLocalPart())) {
                    element.references(attribute.getLocalPart())
                            .forEach(name -> usedNamespaces.add(name.getNamespaceURI()));
                }
            }
        }
    }

    String namespace() {
        return root.attribute("targetNamespace");
    }

    Set<String> usedWithoutImport() {
        Set<String> missing = new TreeSet<>(usedNamespaces);
        missing.remove(namespace());
        root.children().stream()
                .filter(child -> child.isXsd("import"))
                .forEach(child -> missing.remove(child.attribute("namespace")));
        return missing;
    }

    /** All that it includes, directly or not. */
    Set<SchemaDocument> allIncluded() {
        Set<SchemaDocument> found = new HashSet<>();
        Deque<SchemaDocument> waiting = new ArrayDeque<>(included.values());
        while (!waiting.isEmpty()) {
            SchemaDocument next = waiting.remove();
            if (found.add(next)) {
                waiting.addAll(next.included.values());
            }
        }
        return found;
    }
}
