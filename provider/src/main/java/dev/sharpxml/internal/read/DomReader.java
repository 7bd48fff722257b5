package dev.sharpxml.internal.read;

import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.Uris;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Keeps content as DOM, with its prefixes, comments and CDATA. White space that only indents is dropped. */
final class DomReader {

    private static final QName SPACE = new QName(Uris.XML, "space");

    private final Cursor cursor;
    private final XMLStreamReader parser;
    private final Document document = Dom.newDocument();

    DomReader(Cursor cursor) {
        this.cursor = cursor;
        this.parser = cursor.parser;
    }

    Element element() {
        // The parser has checked the names, and the DOM's own checks take time for each ancestor of each node.
        document.setStrictErrorChecking(false);
        try {
            return element(false);
        } finally {
            document.setStrictErrorChecking(true);
        }
    }

    Node text(String text) {
        cursor.limits.footprint().leaf(text);
        return document.createTextNode(text);
    }

    /** An {@code Object} with no {@code xsi:type}: a string if it is only text, and otherwise its nodes. */
    Object untyped() {
        Element element = element();
        List<Node> nodes = new ArrayList<>();
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            String namespace = attributes.item(i).getNamespaceURI();
            if (!Uris.XMLNS.equals(namespace) && !Uris.XSI.equals(namespace)) {
                nodes.add(attributes.item(i));
            }
        }
        boolean onlyText = nodes.isEmpty();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            onlyText &= !(child instanceof Element);
            nodes.add(child);
        }
        return nodes.isEmpty() ? new Object() : onlyText ? element.getTextContent() : nodes.toArray(new Node[0]);
    }

    private Element element(boolean insideText) {
        cursor.locator.markForeign();
        String ownPrefix = Uris.orEmpty(parser.getPrefix());
        boolean hasAttributes = parser.getNamespaceCount() + cursor.attributeCount() > 0;
        cursor.limits.footprint().element(ownPrefix, cursor.local(), hasAttributes);
        Element element =
                document.createElementNS(Uris.orNull(cursor.namespace()), Dom.qualified(ownPrefix, cursor.local()));
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            String prefix = Uris.orEmpty(parser.getNamespacePrefix(i));
            QName name = prefix.isEmpty() ? new QName(Uris.XMLNS, "xmlns") : new QName(Uris.XMLNS, prefix, "xmlns");
            attribute(element, name, Uris.orEmpty(parser.getNamespaceURI(i)));
        }
        boolean keepsSpace = insideText;
        for (int i = 0; i < cursor.attributeCount(); i++) {
            QName name = parser.getAttributeName(i);
            attribute(element, name, parser.getAttributeValue(i));
            keepsSpace |= name.equals(SPACE) && parser.getAttributeValue(i).equals("preserve");
        }
        boolean structured = false;
        for (int event = cursor.next(); event != XMLStreamConstants.END_ELEMENT; event = cursor.next()) {
            Node child = event == XMLStreamConstants.START_ELEMENT ? element(keepsSpace) : leaf(event);
            structured |= !Cursor.isText(event);
            keepsSpace |= event == XMLStreamConstants.CDATA || (Cursor.isText(event) && !parser.isWhiteSpace());
            element.appendChild(child);
        }
        if (structured && !keepsSpace) {
            dropIndentation(element);
        }
        return element;
    }

    private Node leaf(int event) {
        if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            String data = Uris.orEmpty(parser.getPIData());
            cursor.limits.footprint().attribute("", parser.getPITarget(), data);
            return document.createProcessingInstruction(parser.getPITarget(), data);
        }
        String text = parser.getText();
        cursor.limits.footprint().leaf(text);
        return switch (event) {
            case XMLStreamConstants.CDATA -> document.createCDATASection(text);
            case XMLStreamConstants.COMMENT -> document.createComment(text);
            default -> document.createTextNode(text);
        };
    }

    private void attribute(Element element, QName name, String value) {
        cursor.limits.footprint().attribute(name.getPrefix(), name.getLocalPart(), value);
        Attr attribute = document.createAttributeNS(
                Uris.orNull(name.getNamespaceURI()), Dom.qualified(name.getPrefix(), name.getLocalPart()));
        attribute.setValue(value);
        // Unlike its namespace-aware twin, this does not search the attributes one by one.
        element.setAttributeNode(attribute);
    }

    private void dropIndentation(Element element) {
        Node child = element.getFirstChild();
        while (child != null) {
            Node next = child.getNextSibling();
            if (child.getNodeType() == Node.TEXT_NODE) {
                element.removeChild(child);
                cursor.limits.footprint().droppedLeaf(child.getNodeValue());
            }
            child = next;
        }
    }
}
