package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.DomForm;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.XmlNames;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.CDATASection;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentFragment;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Keeps content as DOM, with its prefixes, comments and CDATA. White space that only indents is dropped. */
final class DomReader {

    private final Cursor cursor;
    private final XMLStreamReader parser;
    private final Document document = Dom.newDocument();

    /** Null where .NET is followed, which keeps only the declarations that an element has. */
    private final @Nullable ValuePrefixes prefixes;

    DomReader(Cursor cursor) {
        this.cursor = cursor;
        this.parser = cursor.parser;
        this.prefixes = cursor.has(Behavior.DOM_KEEPS_ITS_FORM) ? null : new ValuePrefixes(cursor);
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

    /** A text node, or a CDATA section if that is the {@code type}. */
    Node text(String text, Class<?> type) {
        cursor.limits.heapEstimate().leaf(text);
        return type == CDATASection.class ? document.createCDATASection(text) : document.createTextNode(text);
    }

    /** The element that the cursor is on, as the root of this reader's document. */
    Document document() {
        cursor.limits.heapEstimate().document();
        document.appendChild(element());
        return document;
    }

    /** The content of the element that the cursor is on, as this reader's document. Null if it has no element. */
    @Nullable
    Document contentAsDocument(UnknownNodes unknownNodes) {
        cursor.limits.heapEstimate().document();
        int depth = cursor.depth();
        for (int event = cursor.next(); event != XMLStreamConstants.END_ELEMENT; event = cursor.next()) {
            if (Cursor.isText(event)) {
                cursor.text.set(parser.getText());
                unknownNodes.text(depth);
            } else if (event != XMLStreamConstants.START_ELEMENT) {
                document.appendChild(leaf(event));
            } else if (document.getDocumentElement() == null) {
                document.appendChild(element());
            } else {
                unknownNodes.element();
            }
        }
        return document.getDocumentElement() == null ? null : document;
    }

    /** The content of the element that the cursor is on: null, its one node, or a fragment that holds several. */
    @Nullable
    Node contentAsNode() {
        Element wrapper = element();
        List<Node> nodes = children(wrapper);
        List<Node> data = nodes.stream()
                .filter(node -> node instanceof Element
                        || node.getNodeType() == Node.CDATA_SECTION_NODE
                        || (node.getNodeType() == Node.TEXT_NODE && !XmlNames.isBlank(node.getNodeValue())))
                .toList();
        // Comments and indentation do not make a fragment of a single node.
        nodes = data.size() == 1 ? data : nodes;
        if (nodes.size() <= 1) {
            return nodes.isEmpty() ? null : wrapper.removeChild(nodes.get(0));
        }
        DocumentFragment fragment = document.createDocumentFragment();
        nodes.forEach(fragment::appendChild);
        return fragment;
    }

    private static List<Node> children(Element element) {
        List<Node> nodes = new ArrayList<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            nodes.add(child);
        }
        return nodes;
    }

    /** An {@code Object} with no {@code xsi:type}: a string if it is only text, and otherwise its nodes. */
    Object untyped() {
        Element element = element();
        if (cursor.has(Behavior.OBJECTS_HOLD_DOTNET_TYPES)) {
            List<Node> all = new ArrayList<>(DomForm.attributesOf(element));
            all.addAll(children(element));
            boolean empty =
                    all.stream().allMatch(node -> node instanceof Attr && Uris.XMLNS.equals(node.getNamespaceURI()));
            return empty ? new Object() : all.toArray(new Node[0]);
        }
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
        boolean hasAttributes = parser.getNamespaceCount() + cursor.attributes.count() > 0;
        cursor.limits.heapEstimate().element(ownPrefix, cursor.local(), hasAttributes);
        Element element =
                document.createElementNS(Uris.orNull(cursor.namespace()), Dom.qualified(ownPrefix, cursor.local()));
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            String prefix = Uris.orEmpty(parser.getNamespacePrefix(i));
            QName name = prefix.isEmpty() ? new QName(Uris.XMLNS, "xmlns") : new QName(Uris.XMLNS, prefix, "xmlns");
            attribute(element, name, Uris.orEmpty(parser.getNamespaceURI(i)));
        }
        boolean keepsSpace = insideText;
        List<String> order = cursor.has(Behavior.DOM_KEEPS_ITS_FORM) ? cursor.attributeOrder() : null;
        boolean endTag = order != null && !cursor.isEmptyTag();
        for (int i = 0; i < cursor.attributes.count(); i++) {
            QName name = parser.getAttributeName(i);
            attribute(element, name, cursor.attributes.value(i));
        }
        List<String> declared = prefixes == null ? List.of() : prefixes.start(element);
        boolean preserved = cursor.preservesSpace(cursor.depth());
        keepsSpace |= preserved;
        boolean structured = false;
        for (int event = cursor.next(); event != XMLStreamConstants.END_ELEMENT; event = cursor.next()) {
            Node child = event == XMLStreamConstants.START_ELEMENT ? element(keepsSpace) : leaf(event);
            structured |= !Cursor.isText(event);
            keepsSpace |= event == XMLStreamConstants.CDATA || (Cursor.isText(event) && !parser.isWhiteSpace());
            element.appendChild(child);
        }
        if (prefixes != null) {
            prefixes.end(element, declared);
        }
        boolean indented = cursor.has(Behavior.BLANK_TEXT_IS_DROPPED)
                ? !preserved
                : structured && !keepsSpace && !cursor.has(Behavior.BLANK_TEXT_IS_KEPT);
        if (indented) {
            dropIndentation(element);
        }
        if (order != null && (order.size() > 1 || (endTag && !element.hasChildNodes()))) {
            cursor.limits.heapEstimate().form(order.size());
            new DomForm(order, endTag).attachTo(element);
        }
        return element;
    }

    private Node leaf(int event) {
        if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            String data = Uris.orEmpty(parser.getPIData());
            cursor.limits.heapEstimate().attribute("", parser.getPITarget(), data);
            return document.createProcessingInstruction(parser.getPITarget(), data);
        }
        String text = parser.getText();
        cursor.limits.heapEstimate().leaf(text);
        return switch (event) {
            case XMLStreamConstants.CDATA -> document.createCDATASection(text);
            case XMLStreamConstants.COMMENT -> document.createComment(text);
            default -> document.createTextNode(text);
        };
    }

    private void attribute(Element element, QName name, String value) {
        cursor.limits.heapEstimate().attribute(name.getPrefix(), name.getLocalPart(), value);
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
            if (child.getNodeType() == Node.TEXT_NODE && XmlNames.isBlank(child.getNodeValue())) {
                element.removeChild(child);
                cursor.limits.heapEstimate().droppedLeaf(child.getNodeValue());
            }
            child = next;
        }
    }
}
