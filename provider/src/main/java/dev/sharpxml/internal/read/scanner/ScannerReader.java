package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Uris;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The scanner's present event as StAX shows it, and as Woodstox would. Only the cursor moves it on. */
public final class ScannerReader implements XMLStreamReader {
    private final ByteScanner scanner;
    private final OpenElements open;
    private final StartTag tag;

    public ScannerReader(ByteScanner scanner) {
        this.scanner = scanner;
        this.open = scanner.open;
        this.tag = scanner.tag();
    }

    @Override
    public int getEventType() {
        return scanner.event();
    }

    @Override
    public boolean isStartElement() {
        return getEventType() == START_ELEMENT;
    }

    @Override
    public boolean isEndElement() {
        return getEventType() == END_ELEMENT;
    }

    @Override
    public boolean isCharacters() {
        return getEventType() == CHARACTERS;
    }

    @Override
    public void require(int type, @Nullable String namespace, @Nullable String local) throws XMLStreamException {
        if (type != getEventType()) {
            throw new XMLStreamException("expected another sort of node");
        } else if (local != null && !(hasName() && local.equals(getLocalName()))) {
            throw new XMLStreamException("expected the element " + Quotes.name(local));
        } else if (namespace != null && !(hasName() && namespace.equals(getNamespaceURI()))) {
            throw new XMLStreamException("expected an element " + Quotes.in(namespace));
        }
    }

    @Override
    public boolean hasName() {
        return isStartElement() || isEndElement();
    }

    private TagName name() {
        if (!hasName()) {
            throw new IllegalStateException("The reader is not on a tag");
        }
        return scanner.name();
    }

    @Override
    public QName getName() {
        return new QName(getNamespaceURI(), getLocalName(), getPrefix());
    }

    @Override
    public String getLocalName() {
        return name().local();
    }

    @Override
    public String getPrefix() {
        return name().prefix();
    }

    @Override
    public String getNamespaceURI() {
        return Uris.orEmpty(open.namespace(getPrefix()));
    }

    @Override
    public @Nullable String getNamespaceURI(@Nullable String prefix) {
        return "xmlns".equals(prefix) ? Uris.XMLNS : open.namespace(Uris.orEmpty(prefix));
    }

    @Override
    public int getNamespaceCount() {
        name();
        return tag.declarationCount();
    }

    @Override
    public String getNamespacePrefix(int index) {
        return open.prefix(open.firstOwn() + Objects.checkIndex(index, getNamespaceCount()));
    }

    @Override
    public String getNamespaceURI(int index) {
        return open.uri(open.firstOwn() + Objects.checkIndex(index, getNamespaceCount()));
    }

    @Override
    public NamespaceContext getNamespaceContext() {
        return new NamespaceContext() {
            @Override
            public @Nullable String getNamespaceURI(String prefix) {
                return ScannerReader.this.getNamespaceURI(prefix);
            }

            @Override
            public @Nullable String getPrefix(String uri) {
                Iterator<String> prefixes = getPrefixes(uri);
                return prefixes.hasNext() ? prefixes.next() : null;
            }

            @Override
            public Iterator<String> getPrefixes(String uri) {
                Set<String> prefixes = new LinkedHashSet<>();
                for (int i = open.declared() - 1; i >= 0; i--) {
                    prefixes.add(open.prefix(i));
                }
                prefixes.addAll(List.of("xml", "xmlns"));
                prefixes.removeIf(prefix -> !uri.equals(getNamespaceURI(prefix)));
                return prefixes.iterator();
            }
        };
    }

    @Override
    public int getAttributeCount() {
        if (!isStartElement()) {
            throw new IllegalStateException("The reader is not on a start tag");
        }
        return tag.attributeCount();
    }

    private int attribute(int index) {
        return Objects.checkIndex(index, getAttributeCount());
    }

    @Override
    public QName getAttributeName(int index) {
        return new QName(getAttributeNamespace(index), getAttributeLocalName(index), getAttributePrefix(index));
    }

    @Override
    public String getAttributeNamespace(int index) {
        return tag.namespace(attribute(index));
    }

    @Override
    public String getAttributeLocalName(int index) {
        return tag.local(attribute(index));
    }

    @Override
    public String getAttributePrefix(int index) {
        return tag.prefix(attribute(index));
    }

    @Override
    public String getAttributeValue(int index) {
        return tag.value(attribute(index));
    }

    /** A null {@code namespace} stands for any. */
    @Override
    public @Nullable String getAttributeValue(@Nullable String namespace, String local) {
        for (int i = 0; i < getAttributeCount(); i++) {
            if (tag.local(i).equals(local) && (namespace == null || namespace.equals(tag.namespace(i)))) {
                return tag.value(i);
            }
        }
        return null;
    }

    @Override
    public String getAttributeType(int index) {
        return "CDATA";
    }

    @Override
    public boolean isAttributeSpecified(int index) {
        return true;
    }

    @Override
    public boolean hasText() {
        return isCharacters() || getEventType() == CDATA || getEventType() == COMMENT;
    }

    private TextScanner text() {
        if (!hasText()) {
            throw new IllegalStateException("The reader is not on text");
        }
        return scanner.text();
    }

    @Override
    public String getText() {
        return text().string();
    }

    @Override
    public char[] getTextCharacters() {
        return text().chars();
    }

    @Override
    public int getTextCharacters(int sourceStart, char[] target, int targetStart, int length) {
        int count = Math.max(0, Math.min(length, getTextLength() - sourceStart));
        System.arraycopy(getTextCharacters(), Math.min(sourceStart, getTextLength()), target, targetStart, count);
        return count;
    }

    @Override
    public int getTextStart() {
        return 0;
    }

    @Override
    public int getTextLength() {
        return text().length();
    }

    /** Like Woodstox, it takes a control character for white space. */
    @Override
    public boolean isWhiteSpace() {
        return hasText() && getEventType() != COMMENT && getText().trim().isEmpty();
    }

    @Override
    public Location getLocation() {
        return scanner.position().toLocation();
    }

    // The scanner stops at an instruction, and what is said of the whole document is no business of an element's
    // reader.

    @Override
    public String getPITarget() {
        throw new IllegalStateException("The reader is not on an instruction");
    }

    @Override
    public String getPIData() {
        return getPITarget();
    }

    @Override
    public @Nullable String getEncoding() {
        return null;
    }

    @Override
    public @Nullable String getCharacterEncodingScheme() {
        return null;
    }

    @Override
    public @Nullable String getVersion() {
        return null;
    }

    @Override
    public boolean isStandalone() {
        return false;
    }

    @Override
    public boolean standaloneSet() {
        return false;
    }

    @Override
    public @Nullable Object getProperty(String name) {
        return null;
    }

    @Override
    public boolean hasNext() {
        return getEventType() != END_DOCUMENT;
    }

    @Override
    public int next() {
        throw new UnsupportedOperationException("Only the cursor moves the scanner");
    }

    @Override
    public int nextTag() {
        return next();
    }

    @Override
    public String getElementText() {
        throw new UnsupportedOperationException("Only the cursor moves the scanner");
    }

    @Override
    public void close() {
        // It holds nothing that needs closing.
    }
}
