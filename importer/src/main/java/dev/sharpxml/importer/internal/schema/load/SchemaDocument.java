package dev.sharpxml.importer.internal.schema.load;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;

/** One {@code xs:schema} element, and the documents that it includes and redefines. */
final class SchemaDocument {
    private static final Set<String> REFERENCES =
            Set.of("type", "ref", "base", "itemType", "memberTypes", "substitutionGroup");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    /** What stands for it in a {@code schemaLocation}. It names nothing that could be opened. */
    final String id;

    final InputFile file;
    final XmlElementNode root;

    /** By the element that includes or redefines. */
    final IdentityHashMap<XmlElementNode, SchemaDocument> included = new IdentityHashMap<>();

    SchemaDocument(int number, InputFile file, XmlElementNode root) {
        this.id = "urn:sharpxml:document:" + number;
        this.file = file;
        this.root = root;
    }

    String namespace() {
        return root.attribute("targetNamespace");
    }

    /** The namespaces of the types, elements, attributes and groups that it refers to. */
    Set<String> usedNamespaces() {
        Set<String> used = new TreeSet<>();
        root.withDescendants()
                .filter(element -> element.name().getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI))
                .forEach(element -> REFERENCES.stream()
                        .flatMap(reference -> BLANKS.splitAsStream(element.attribute(reference)))
                        .filter(name -> !name.isEmpty())
                        .forEach(name -> used.add(
                                name.startsWith("xml:")
                                        ? XMLConstants.XML_NS_URI
                                        : element.resolve(name).getNamespaceURI())));
        return used;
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
