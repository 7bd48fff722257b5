package dev.sharpxml.importer.internal.schema.load;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/**
 * Spells one document for Xerces: alone, with no DOCTYPE, and with no location that could be opened. Each start tag
 * ends on its original line, so Xerces's errors name the user's.
 */
final class SchemaText {
    private static final String XSD = XMLConstants.W3C_XML_SCHEMA_NS_URI;
    private static final QName MIN_VERSION = new QName("http://www.w3.org/2007/XMLSchema-versioning", "minVersion");
    private static final Pattern BEYOND_INT = Pattern.compile("[1-9][0-9]{9,}");

    private final SchemaDocument document;
    private final Set<String> namespaces;
    private final Documentation documentation;
    private final StringBuilder text = new StringBuilder();
    private int line = 1;

    private SchemaText(SchemaDocument document, Set<String> namespaces, Documentation documentation) {
        this.document = document;
        this.namespaces = namespaces;
        this.documentation = documentation;
    }

    /** {@code namespaces} are all that the import has documents for. */
    static String of(SchemaDocument document, Set<String> namespaces, Documentation documentation) {
        SchemaText spelling = new SchemaText(document, namespaces, documentation);
        spelling.element(document.root, Map.of());
        return spelling.text.toString();
    }

    /** A document of one namespace that only includes its parts and imports the other namespaces. */
    static String joining(String namespace, List<SchemaDocument> parts, Set<String> namespaces) {
        StringBuilder text = new StringBuilder("<schema xmlns='" + XSD + "'");
        text.append(namespace.isEmpty() ? "" : attribute("targetNamespace", namespace))
                .append('>');
        parts.forEach(part -> text.append("<include")
                .append(attribute("schemaLocation", part.id))
                .append("/>"));
        namespaces.stream().filter(other -> !other.equals(namespace)).forEach(other -> text.append(importOf(other)));
        return text.append("</schema>").toString();
    }

    private void element(XmlElementNode element, Map<String, String> outerPrefixes) {
        if (isInlineSchema(element)) {
            startTag(element, "any", outerPrefixes, Set.of("minOccurs", "maxOccurs")::contains);
            text.append(attribute("namespace", XSD)).append(" processContents='skip'/>");
            return;
        }
        String local = element.name().getLocalPart();
        boolean located = element.isXsd("import") || document.included.containsKey(element);
        startTag(element, local, outerPrefixes, name -> !located || !name.equals("schemaLocation"));
        SchemaDocument included = document.included.get(element);
        text.append(included == null ? "" : attribute("schemaLocation", included.id))
                .append('>');
        if (element.isXsd("annotation")) {
            String tag = tag(element, "documentation");
            text.append('<')
                    .append(tag)
                    .append('>')
                    .append(documentation.add(element))
                    .append("</")
                    .append(tag)
                    .append('>');
        } else {
            content(element);
        }
        text.append("</").append(tag(element, local)).append('>');
    }

    private void content(XmlElementNode element) {
        if (element.isXsd("schema")) {
            // .NET lets the schemas of a WSDL use each other without an import, and services rely on that.
            document.usedNamespaces.stream()
                    .filter(used -> namespaces.contains(used) && !used.equals(document.namespace()))
                    .forEach(used -> text.append(importOf(used)));
        }
        for (Object part : element.content()) {
            if (part instanceof XmlElementNode child) {
                boolean forLaterXsd =
                        child.attributes().getOrDefault(MIN_VERSION, "").trim().equals("1.1");
                if (!forLaterXsd && !isSelfWritten(child) && !document.copies.contains(child)) {
                    element(child, element.prefixes());
                }
            } else if (!part.toString().isBlank()) {
                text.append(escaped(part.toString()));
            }
        }
    }

    /** .NET refers to this element, but imports no schema for schemas. */
    private static boolean isInlineSchema(XmlElementNode element) {
        return element.isXsd("element") && element.references("ref").contains(new QName(XSD, "schema"));
    }

    /**
     * .NET describes any type that writes itself as it does a DataSet: an inline schema and its data. The content can
     * really be anything, so the element is left without a type.
     */
    private static boolean isSelfWritten(XmlElementNode type) {
        return type.isXsd("complexType")
                && type.attribute("name").isEmpty()
                && type.children().stream()
                        .map(XmlElementNode::children)
                        .anyMatch(parts -> parts.size() == 2
                                && isInlineSchema(parts.get(0))
                                && parts.get(1).isXsd("any"));
    }

    private void startTag(
            XmlElementNode element, String local, Map<String, String> outerPrefixes, Predicate<String> kept) {
        text.append('<').append(tag(element, local));
        for (; line < element.line(); line++) {
            text.append('\n');
        }
        element.prefixes().forEach((prefix, namespace) -> {
            if (!namespace.equals(outerPrefixes.get(prefix))) {
                text.append(attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace));
            }
        });
        element.attributes().forEach((name, value) -> {
            if (name.getNamespaceURI().isEmpty() && kept.test(name.getLocalPart())) {
                boolean huge = name.getLocalPart().equals("maxOccurs")
                        && BEYOND_INT.matcher(value).matches();
                text.append(attribute(name.getLocalPart(), huge ? "unbounded" : value));
            }
        });
    }

    private static String tag(XmlElementNode element, String local) {
        return element.name().getPrefix().isEmpty() ? local : element.name().getPrefix() + ":" + local;
    }

    private static String importOf(String namespace) {
        return "<import xmlns='" + XSD + "'" + (namespace.isEmpty() ? "" : attribute("namespace", namespace)) + "/>";
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + escaped(InstanceNamespace.hidden(value)) + '"';
    }

    private static String escaped(String value) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c < ' ' || "<>&\"".indexOf(c) >= 0) {
                escaped.append("&#").append((int) c).append(';');
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
