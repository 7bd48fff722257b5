package dev.sharpxml.internal.support;

import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Makes DOM documents, and names their nodes. A {@code DocumentBuilderFactory} ignores namespaces unless told otherwise,
 * so a node that was made without one gets it from the elements around it.
 */
public final class Dom {

    private static final DOMImplementation IMPLEMENTATION = implementation();

    private Dom() {}

    /** Of the JDK's own implementation, whatever else is on the class path. */
    public static Document newDocument() {
        return IMPLEMENTATION.createDocument(null, null, null);
    }

    public static QName name(Node node) {
        return new QName(namespace(node), localName(node), prefix(node));
    }

    public static String namespace(Node node) {
        if (node.getLocalName() != null) {
            return Uris.orEmpty(node.getNamespaceURI());
        }
        String prefix = prefix(node);
        if (prefix.isEmpty() && node instanceof Attr) {
            return "";
        }
        String uri = Uris.orEmpty(resolve(prefix, node instanceof Attr attribute ? attribute.getOwnerElement() : node));
        if (uri.isEmpty() && !prefix.isEmpty()) {
            throw new ValueException(
                    "the prefix of the DOM node " + Quotes.quote(node.getNodeName()) + " is not declared");
        }
        return uri;
    }

    /** What {@code prefix} stands for at the element {@code scope}, if anything. */
    public static @Nullable String resolve(String prefix, @Nullable Node scope) {
        if (prefix.equals("xml") || prefix.equals("xmlns")) {
            return prefix.equals("xml") ? Uris.XML : Uris.XMLNS;
        }
        String declaration = prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
        for (Node node = scope; node instanceof Element element; node = element.getParentNode()) {
            if (element.getLocalName() != null && prefix(element).equals(prefix)) {
                return element.getNamespaceURI();
            } else if (element.hasAttribute(declaration)) {
                return element.getAttribute(declaration);
            }
        }
        return null;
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
