package dev.sharpxml.internal.support;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** Makes DOM documents with the JDK's own implementation, whatever else is on the class path. */
public final class Dom {

    private static final DOMImplementation IMPLEMENTATION = implementation();

    private Dom() {}

    public static Document newDocument() {
        return IMPLEMENTATION.createDocument(null, null, null);
    }

    /** A node made without namespaces has only its whole name. */
    public static String localName(Node node) {
        String name = node.getNodeName();
        return node.getLocalName() != null ? node.getLocalName() : name.substring(name.indexOf(':') + 1);
    }

    public static String prefix(Node node) {
        String name = node.getNodeName();
        return name.substring(0, Math.max(name.indexOf(':'), 0));
    }

    public static String qualified(String prefix, String local) {
        return prefix.isEmpty() ? local : prefix + ':' + local;
    }

    private static DOMImplementation implementation() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK has no DOM", e);
        }
    }
}
