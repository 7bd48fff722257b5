package dev.sharpxml.importer.internal.schema.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/**
 * An element of a schema, a WSDL or a catalog, with the line that errors will name.
 *
 * @param prefixes all that are in scope
 * @param content strings and elements
 */
record XmlElementNode(
        QName name, Map<QName, String> attributes, Map<String, String> prefixes, int line, List<Object> content) {

    /** The attributes with which a schema names its components. */
    static final List<String> REFERENCES =
            List.of("type", "ref", "base", "itemType", "memberTypes", "substitutionGroup");

    private static final Pattern BLANKS = Pattern.compile("\\s+");

    boolean is(String namespace, String local) {
        return name.getLocalPart().equals(local) && name.getNamespaceURI().equals(namespace);
    }

    boolean isXsd(String local) {
        return is(XMLConstants.W3C_XML_SCHEMA_NS_URI, local);
    }

    /** Trimmed, and empty if it is absent. */
    String attribute(String local) {
        return attributes.getOrDefault(new QName(local), "").trim();
    }

    List<XmlElementNode> children() {
        List<XmlElementNode> children = new ArrayList<>();
        for (Object part : content) {
            if (part instanceof XmlElementNode child) {
                children.add(child);
            }
        }
        return children;
    }

    Stream<XmlElementNode> withDescendants() {
        List<XmlElementNode> all = new ArrayList<>();
        collect(all);
        return all.stream();
    }

    private void collect(List<XmlElementNode> all) {
        all.add(this);
        children().forEach(child -> child.collect(all));
    }

    /** What an attribute such as {@code type="xs:string"} names. */
    List<QName> references(String attribute) {
        String names = attribute(attribute);
        return names.isEmpty()
                ? List.of()
                : BLANKS.splitAsStream(names).map(this::resolve).toList();
    }

    private QName resolve(String qualified) {
        int colon = qualified.indexOf(':');
        String prefix = qualified.substring(0, Math.max(colon, 0));
        String namespace = prefix.equals("xml") ? XMLConstants.XML_NS_URI : prefixes.getOrDefault(prefix, "");
        return new QName(namespace, qualified.substring(colon + 1));
    }
}
