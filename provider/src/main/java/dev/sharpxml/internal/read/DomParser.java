package dev.sharpxml.internal.read;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.dom.WstxDOMWrappingReader;
import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.dom.DOMSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Walks a DOM as a parser would its text. A {@code DocumentBuilderFactory} ignores namespaces unless told otherwise, so
 * nodes that have none get theirs from the {@code xmlns} attributes around them.
 */
final class DomParser extends WstxDOMWrappingReader {
    private final List<Attr> attributes = new ArrayList<>();
    private final List<Attr> declarations = new ArrayList<>();

    /** The element whose attributes the lists hold. */
    private @Nullable Node sorted;

    DomParser(Node node, ReaderConfig config) throws XMLStreamException {
        super(new DOMSource(node), config);
    }

    @Override
    public String getLocalName() {
        return Dom.localName(_currNode);
    }

    @Override
    public String getPrefix() {
        return Dom.prefix(_currNode);
    }

    @Override
    public String getNamespaceURI() {
        return namespaceOf(_currNode);
    }

    @Override
    public QName getName() {
        return nameOf(_currNode);
    }

    @Override
    public @Nullable String getNamespaceURI(String prefix) {
        String declaration = prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
        for (Node node = _currNode; node instanceof Element element; node = element.getParentNode()) {
            if (element.getLocalName() != null && Dom.prefix(element).equals(prefix)) {
                return element.getNamespaceURI();
            } else if (element.hasAttribute(declaration)) {
                return element.getAttribute(declaration);
            }
        }
        return prefix.equals("xml") ? Uris.XML : null;
    }

    @Override
    public int getAttributeCount() {
        return sorted(attributes).size();
    }

    @Override
    public String getAttributeLocalName(int index) {
        return Dom.localName(sorted(attributes).get(index));
    }

    @Override
    public String getAttributePrefix(int index) {
        return Dom.prefix(sorted(attributes).get(index));
    }

    @Override
    public String getAttributeNamespace(int index) {
        return namespaceOf(sorted(attributes).get(index));
    }

    @Override
    public QName getAttributeName(int index) {
        return nameOf(sorted(attributes).get(index));
    }

    @Override
    public String getAttributeValue(int index) {
        return sorted(attributes).get(index).getValue();
    }

    /** A null {@code namespace} stands for any. */
    @Override
    public @Nullable String getAttributeValue(@Nullable String namespace, String local) {
        for (Attr attribute : sorted(attributes)) {
            if (Dom.localName(attribute).equals(local)
                    && (namespace == null || namespace.equals(namespaceOf(attribute)))) {
                return attribute.getValue();
            }
        }
        return null;
    }

    @Override
    public int getNamespaceCount() {
        return sorted(declarations).size();
    }

    @Override
    public @Nullable String getNamespacePrefix(int index) {
        Attr declaration = sorted(declarations).get(index);
        return Dom.prefix(declaration).isEmpty() ? null : Dom.localName(declaration);
    }

    @Override
    public String getNamespaceURI(int index) {
        return sorted(declarations).get(index).getValue();
    }

    /** Fills both lists if they are another element's, and returns the one asked for. */
    private List<Attr> sorted(List<Attr> wanted) {
        if (!_currNode.equals(sorted)) {
            sorted = _currNode;
            attributes.clear();
            declarations.clear();
            for (int i = 0; sorted.hasAttributes() && i < sorted.getAttributes().getLength(); i++) {
                Attr attribute = (Attr) sorted.getAttributes().item(i);
                String name = attribute.getName();
                (name.equals("xmlns") || name.startsWith("xmlns:") ? declarations : attributes).add(attribute);
            }
        }
        return wanted;
    }

    private QName nameOf(Node node) {
        return new QName(namespaceOf(node), Dom.localName(node), Dom.prefix(node));
    }

    private String namespaceOf(Node node) {
        if (node.getLocalName() != null) {
            return Uris.orEmpty(node.getNamespaceURI());
        }
        String prefix = Dom.prefix(node);
        String uri = prefix.isEmpty() && node instanceof Attr ? "" : Uris.orEmpty(getNamespaceURI(prefix));
        if (uri.isEmpty() && !prefix.isEmpty()) {
            throw new ValueException("the prefix of " + Quotes.quote(node.getNodeName()) + " is not declared");
        }
        return uri;
    }
}
