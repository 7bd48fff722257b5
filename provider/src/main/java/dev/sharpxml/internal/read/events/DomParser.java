package dev.sharpxml.internal.read.events;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.dom.WstxDOMWrappingReader;
import dev.sharpxml.internal.support.Dom;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.dom.DOMSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Node;

/** Walks a DOM as a parser would its text, whether or not it was made with namespaces. */
final class DomParser extends WstxDOMWrappingReader {
    private final List<Attr> attributes = new ArrayList<>();
    private final List<Attr> declarations = new ArrayList<>();

    /** The element whose attributes the lists hold. */
    private @Nullable Node sorted;

    private DomParser(Node node) throws XMLStreamException {
        super(new DOMSource(node), ReaderConfig.createFullDefaults());
    }

    static XMLStreamReader of(Node node) {
        try {
            return new DomParser(node);
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException("Expected a DOM document or element, but got " + node.getNodeName(), e);
        }
    }

    boolean hasNoChildren() {
        return !_currNode.hasChildNodes();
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
        return Dom.namespace(_currNode);
    }

    @Override
    public QName getName() {
        return Dom.name(_currNode);
    }

    @Override
    public @Nullable String getNamespaceURI(String prefix) {
        return Dom.resolve(prefix, _currNode);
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
        return Dom.namespace(sorted(attributes).get(index));
    }

    @Override
    public QName getAttributeName(int index) {
        return Dom.name(sorted(attributes).get(index));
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
                    && (namespace == null || namespace.equals(Dom.namespace(attribute)))) {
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
}
