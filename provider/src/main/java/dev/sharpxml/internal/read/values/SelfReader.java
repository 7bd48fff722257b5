package dev.sharpxml.internal.read.values;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.internal.model.SelfMapping;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/** The StAX reader that an {@link XmlSerializable} gets. It keeps to the limits, and ends where the element does. */
final class SelfReader extends StreamReaderDelegate {

    private final Cursor cursor;
    private final int depth;

    /** What the cursor threw. It stands even if {@code readXml} catches it. */
    private @Nullable RuntimeException failure;

    private SelfReader(Cursor cursor) {
        super(cursor.parser);
        this.cursor = cursor;
        this.depth = cursor.depth();
    }

    static Object read(SelfMapping mapping, Cursor cursor) {
        XmlSerializable value = (XmlSerializable) mapping.creator().create();
        SelfReader reader = new SelfReader(cursor);
        try {
            value.readXml(reader);
        } catch (XMLStreamException | RuntimeException e) {
            throw reader.failure != null ? reader.failure : ValueException.thrownBy("the value was refused", e);
        }
        if (reader.failure != null) {
            throw reader.failure;
        }
        cursor.skip(reader.depth);
        return value;
    }

    @Override
    public boolean hasNext() {
        return cursor.depth() >= depth;
    }

    @Override
    public int next() throws XMLStreamException {
        if (!hasNext()) {
            throw new XMLStreamException("readXml read past the end of its element");
        }
        if (failure != null) {
            throw failure;
        }
        try {
            if (cursor.depth() > depth) {
                cursor.locator.markForeign();
            }
            return cursor.next();
        } catch (RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public int nextTag() throws XMLStreamException {
        int event = next();
        while (event != START_ELEMENT && event != END_ELEMENT) {
            if (Cursor.isText(event) && !isWhiteSpace()) {
                throw new XMLStreamException("expected a tag, found the text " + Quotes.quote(getText()));
            }
            event = next();
        }
        return event;
    }

    @Override
    public String getElementText() throws XMLStreamException {
        require(START_ELEMENT, null, null);
        StringBuilder text = new StringBuilder();
        for (int event = next(); event != END_ELEMENT; event = next()) {
            if (event == START_ELEMENT) {
                throw new XMLStreamException("expected text, found an element");
            } else if (Cursor.isText(event)) {
                text.append(getTextCharacters(), getTextStart(), getTextLength());
            }
        }
        return text.toString();
    }

    /** For CDATA, Woodstox gives the answer that it gave for the text before. */
    @Override
    public boolean isWhiteSpace() {
        return Cursor.isText(getEventType()) && XmlNames.isBlank(getText());
    }

    @Override
    public XMLStreamReader getParent() {
        return this;
    }

    @Override
    public void close() {
        // The parser is the serializer's.
    }
}
