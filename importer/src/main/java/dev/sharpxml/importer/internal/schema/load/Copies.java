package dev.sharpxml.importer.internal.schema.load;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/**
 * Finds the global components that an earlier document already has, just the same. The WSDLs of one server repeat their
 * shared types, and sets of schemas carry a common one, such as XML Signature's, in several folders.
 */
final class Copies {
    private Copies() {}

    static void mark(List<SchemaDocument> documents) {
        // Those whose meaning depends on the document that takes them in, and those that have a namespace to
        // themselves.
        Set<SchemaDocument> skipped = new HashSet<>();
        for (SchemaDocument document : documents) {
            document.included.forEach((element, included) -> {
                if (element.isXsd("redefine") || !included.namespace().equals(document.namespace())) {
                    skipped.add(included);
                    skipped.addAll(included.allIncluded());
                }
            });
        }
        Map<String, Long> documentsOf =
                documents.stream().collect(Collectors.groupingBy(SchemaDocument::namespace, Collectors.counting()));
        documents.stream()
                .filter(document -> documentsOf.getOrDefault(document.namespace(), 0L) == 1)
                .forEach(skipped::add);
        Map<List<Object>, SchemaDocument> firstOwners = new HashMap<>();
        for (SchemaDocument document : documents) {
            for (XmlElementNode component : document.root.children()) {
                if (!skipped.contains(document) && !component.attribute("name").isEmpty()) {
                    SchemaDocument first =
                            firstOwners.putIfAbsent(List.of(defaults(document), meaning(component)), document);
                    if (first != null && !first.equals(document)) {
                        document.copies.add(component);
                    }
                }
            }
        }
    }

    private static List<String> defaults(SchemaDocument document) {
        return Stream.of("targetNamespace", "elementFormDefault", "attributeFormDefault")
                .map(document.root::attribute)
                .toList();
    }

    /** Without prefixes, layout and documentation. */
    private static List<Object> meaning(XmlElementNode element) {
        Map<QName, Object> attributes = new HashMap<>(element.attributes());
        for (String reference : XmlElementNode.REFERENCES) {
            attributes.computeIfPresent(new QName(reference), (name, value) -> element.references(reference));
        }
        List<List<Object>> parts = element.children().stream()
                .filter(child -> !child.isXsd("annotation"))
                .map(Copies::meaning)
                .toList();
        return List.of(element.name(), attributes, parts);
    }
}
