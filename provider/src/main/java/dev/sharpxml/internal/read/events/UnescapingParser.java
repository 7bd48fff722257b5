package dev.sharpxml.internal.read.events;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;

import dev.sharpxml.internal.read.chars.ReferenceEscapes;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/** Resolves the references that {@link ReferenceEscapes} has got past Woodstox. */
final class UnescapingParser extends StreamReaderDelegate {
    /** The event's text, if it is not the parser's. */
    private @Nullable String text;

    /** The start of an escape, with which the last part of a long text ended. */
    private String carried = "";

    UnescapingParser(XMLStreamReader parser) {
        super(parser);
    }

    @Override
    public int next() throws XMLStreamException {
        int event = super.next();
        text = null;
        if (event == CHARACTERS && (!carried.isEmpty() || hasMark())) {
            String part = carried + super.getText();
            int complete = ReferenceEscapes.completeLength(part);
            carried = part.substring(complete);
            text = ReferenceEscapes.resolve(part.substring(0, complete));
        } else if ((event == CDATA || event == COMMENT) && hasMark()) {
            text = ReferenceEscapes.restore(super.getText());
        }
        return event;
    }

    private boolean hasMark() {
        char[] chars = super.getTextCharacters();
        for (int i = super.getTextStart(), end = i + super.getTextLength(); i < end; i++) {
            if (chars[i] == ReferenceEscapes.MARK) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String getText() {
        return text != null ? text : super.getText();
    }

    @Override
    public char[] getTextCharacters() {
        return text != null ? text.toCharArray() : super.getTextCharacters();
    }

    @Override
    public int getTextCharacters(int sourceStart, char[] target, int targetStart, int length)
            throws XMLStreamException {
        if (text == null) {
            return super.getTextCharacters(sourceStart, target, targetStart, length);
        }
        int start = Math.min(sourceStart, text.length());
        int count = Math.min(length, text.length() - start);
        text.getChars(start, start + count, target, targetStart);
        return count;
    }

    @Override
    public int getTextStart() {
        return text != null ? 0 : super.getTextStart();
    }

    @Override
    public int getTextLength() {
        return text != null ? text.length() : super.getTextLength();
    }

    @Override
    public String getPIData() {
        return ReferenceEscapes.restore(super.getPIData());
    }

    @Override
    public String getAttributeValue(int index) {
        return ReferenceEscapes.resolve(super.getAttributeValue(index));
    }

    @Override
    public @Nullable String getAttributeValue(@Nullable String namespace, String local) {
        String value = super.getAttributeValue(namespace, local);
        return value == null ? null : ReferenceEscapes.resolve(value);
    }
}
