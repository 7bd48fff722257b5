package dev.sharpxml.internal.write;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.SelfMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** The StAX writer that an {@link XmlSerializable} gets. It declares what is missing, and keeps the XML well-formed. */
final class SelfWriter implements XMLStreamWriter {

    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    private record Open(@Nullable Token prefix, XmlName name) {}

    private final Output out;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Set<QName> attributes = new HashSet<>();
    private final Map<String, String> preferredPrefixes = new HashMap<>();
    /** Whether {@code writeXml} writes a whole element, and not the attributes and content of one. */
    private final boolean ownElement;

    private int topElements;
    private boolean inStartTag;
    private boolean endsAtOnce;

    /** Whether the tag was started by a local name alone, and so may yet be given a default namespace. */
    private boolean unplaced;

    private SelfWriter(Output out, boolean ownElement) {
        this.out = out;
        this.ownElement = ownElement;
        this.inStartTag = !ownElement;
    }

    static void write(XmlSerializable value, SelfMapping mapping, Output out) {
        SelfWriter writer = new SelfWriter(out, mapping.isOwnElement());
        try {
            value.writeXml(writer);
        } catch (XMLStreamException e) {
            throw ValueException.thrownBy("writeXml failed", e);
        }
        writer.beforeContent();
        if (!writer.open.isEmpty()) {
            throw new ValueException(
                    "writeXml left <" + Quotes.name(writer.open.element().name().local()) + "> open");
        }
        if (writer.ownElement && writer.topElements == 0 && out.depth() == 0) {
            throw new ValueException("writeXml wrote no element, and a document needs one");
        }
    }

    private void beforeText() {
        beforeContent();
        if (ownElement && open.isEmpty()) {
            throw new ValueException("writeXml wrote text outside its element");
        }
    }

    private void beforeContent() {
        if (endsAtOnce) {
            endsAtOnce = false;
            writeEndElement();
        }
        inStartTag = false;
    }

    private void started(@Nullable Token prefix, XmlName name) {
        if (ownElement && open.isEmpty() && ++topElements > 1) {
            throw new ValueException("writeXml wrote a second element, but its type is a single one");
        }
        open.push(new Open(prefix, name));
        attributes.clear();
        inStartTag = true;
        unplaced = false;
    }

    @Override
    public void writeStartElement(String localName) {
        beforeContent();
        writeStartElement("", localName, out.scope().defaultUri());
        unplaced = true;
    }

    @Override
    public void writeStartElement(String namespaceUri, String localName) {
        beforeContent();
        String prefix = preferredPrefixes.get(namespaceUri);
        if (prefix != null) {
            writeStartElement(prefix, localName, namespaceUri);
        } else {
            XmlName name = XmlName.checked(Uris.orEmpty(namespaceUri), localName);
            started(out.start(name), name);
        }
    }

    @Override
    public void writeStartElement(String prefix, String localName, String namespaceUri) {
        beforeContent();
        XmlName name = XmlName.checked(Uris.orEmpty(namespaceUri), localName);
        started(out.start(Uris.orEmpty(prefix).isEmpty() ? null : new Token(prefix), name), name);
    }

    @Override
    public void writeEmptyElement(String localName) {
        writeStartElement(localName);
        endsAtOnce = true;
    }

    @Override
    public void writeEmptyElement(String namespaceUri, String localName) {
        writeStartElement(namespaceUri, localName);
        endsAtOnce = true;
    }

    @Override
    public void writeEmptyElement(String prefix, String localName, String namespaceUri) {
        writeStartElement(prefix, localName, namespaceUri);
        endsAtOnce = true;
    }

    @Override
    public void writeEndElement() {
        beforeContent();
        Open element = open.poll();
        if (element == null) {
            throw new ValueException("writeXml ended an element that it had not started");
        }
        out.end(element.prefix(), element.name());
    }

    @Override
    public void writeAttribute(String localName, String value) {
        boolean xml = localName.startsWith("xml:");
        writeAttribute("", xml ? Uris.XML : "", xml ? localName.substring("xml:".length()) : localName, value);
    }

    @Override
    public void writeAttribute(String namespaceUri, String localName, String value) {
        writeAttribute(preferredPrefixes.getOrDefault(namespaceUri, ""), namespaceUri, localName, value);
    }

    @Override
    public void writeAttribute(String prefix, String namespaceUri, String localName, String value) {
        QName name = new QName(namespaceUri, localName, Uris.orEmpty(prefix));
        if (!inStartTag) {
            throw new ValueException("writeXml wrote the attribute " + Quotes.quote(localName)
                    + (ownElement && topElements == 0 ? " outside its element" : " after content"));
        }
        if (!attributes.add(name)) {
            throw new ValueException("writeXml wrote the attribute " + Quotes.quote(localName) + " twice");
        }
        if (unplaced && localName.equals("xmlns") && !value.equals(out.scope().defaultUri())) {
            unplaced = false;
            out.declare((Token) null, value);
        } else {
            out.attribute(name, value);
        }
    }

    @Override
    public void writeNamespace(@Nullable String prefix, String namespaceUri) {
        writeAttribute(
                "", Uris.XMLNS, prefix == null || prefix.isEmpty() ? "xmlns" : prefix, Uris.orEmpty(namespaceUri));
    }

    @Override
    public void writeDefaultNamespace(String namespaceUri) {
        writeNamespace("", namespaceUri);
    }

    @Override
    public void writeCharacters(@Nullable String text) {
        if (text != null && (!text.isEmpty() || out.rules().has(Behavior.EMPTY_TEXT_IS_CONTENT))) {
            beforeText();
            out.text(text);
        }
    }

    @Override
    public void writeCharacters(char[] text, int start, int length) {
        writeCharacters(new String(text, start, length));
    }

    @Override
    public void writeCData(@Nullable String data) {
        beforeText();
        out.content().cdata(data == null ? "" : data);
    }

    @Override
    public void writeComment(String data) {
        beforeContent();
        out.comment(data);
    }

    @Override
    public void writeProcessingInstruction(String target) {
        writeProcessingInstruction(target, "");
    }

    @Override
    public void writeProcessingInstruction(String target, String data) {
        beforeContent();
        out.instruction(target, data);
    }

    @Override
    public void writeEntityRef(String name) {
        String text = ENTITIES.get(name);
        if (text == null) {
            throw new ValueException("writeXml wrote the entity " + Quotes.quote(name) + ", which XML does not define");
        }
        writeCharacters(text);
    }

    @Override
    public void writeDTD(String dtd) {
        throw new ValueException("writeXml cannot write a DTD");
    }

    // The document and the stream are the serializer's, so these do nothing: code that writes whole documents works.

    @Override
    public void writeStartDocument() {}

    @Override
    public void writeStartDocument(String version) {}

    @Override
    public void writeStartDocument(String encoding, String version) {}

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public void writeEndDocument() {
        beforeContent();
        while (!open.isEmpty()) {
            writeEndElement();
        }
    }

    @Override
    public void setPrefix(String prefix, String uri) {
        preferredPrefixes.put(uri, prefix);
    }

    @Override
    public void setDefaultNamespace(String uri) {
        setPrefix("", uri);
    }

    @Override
    public @Nullable String getPrefix(String uri) {
        return out.scope().resolve(uri) ? Markup.text(out.scope().resolved()) : preferredPrefixes.get(uri);
    }

    @Override
    public void setNamespaceContext(NamespaceContext context) {
        throw new ValueException("writeXml cannot replace the namespace context");
    }

    @Override
    public NamespaceContext getNamespaceContext() {
        return new NamespaceContext() {
            @Override
            public String getNamespaceURI(String prefix) {
                return Uris.orEmpty(out.scope().uriOf(prefix));
            }

            @Override
            public @Nullable String getPrefix(String uri) {
                return SelfWriter.this.getPrefix(uri);
            }

            @Override
            public Iterator<String> getPrefixes(String uri) {
                String prefix = getPrefix(uri);
                return (prefix == null ? List.<String>of() : List.of(prefix)).iterator();
            }
        };
    }

    @Override
    public Object getProperty(String name) {
        if (!XMLOutputFactory.IS_REPAIRING_NAMESPACES.equals(name)) {
            throw new IllegalArgumentException("No such property: " + name);
        }
        return true;
    }
}
