package dev.sharpxml.internal.read;

import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import javax.xml.stream.XMLStreamReader;

/** Gathers the text between tags, which the parser gives in pieces, into {@link Cursor#text}. */
final class TextReader {
    private final Cursor cursor;
    private final XMLStreamReader parser;
    private final Text text;

    TextReader(Cursor cursor) {
        this.cursor = cursor;
        this.parser = cursor.parser;
        this.text = cursor.text;
    }

    /**
     * Moves to the next child, or returns false at the end tag. What came before is in {@link Cursor#text}: all of it if
     * {@code keepSpace}, and otherwise nothing if it is only white space.
     */
    boolean nextChild(boolean keepSpace) {
        text.clear();
        while (true) {
            int next = cursor.next();
            if (next == START_ELEMENT) {
                return true;
            } else if (next == END_ELEMENT) {
                return false;
            } else if (Cursor.isText(next) && (keepSpace || !text.isEmpty() || !isSpace())) {
                appendText();
            }
        }
    }

    private boolean isSpace() {
        char[] chars = parser.getTextCharacters();
        for (int i = parser.getTextStart(), end = i + parser.getTextLength(); i < end; i++) {
            if (!XmlNames.isSpace(chars[i])) {
                return false;
            }
        }
        return true;
    }

    private void appendText() {
        text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
    }

    /** Reads an element that holds only text, up to its end tag. */
    Text value() {
        text.clear();
        return restOfValue(cursor.next());
    }

    /** As {@link #value()}, but in the usual case the characters are copied only once. */
    String string() {
        int first = cursor.next();
        if (first != CHARACTERS) {
            text.clear();
            return first == END_ELEMENT ? "" : restOfValue(first).toString();
        }
        String start = parser.getText();
        int second = cursor.next();
        if (second == END_ELEMENT) {
            return start;
        }
        text.set(start);
        return restOfValue(second).toString();
    }

    private Text restOfValue(int first) {
        for (int current = first; current != END_ELEMENT; current = cursor.next()) {
            if (Cursor.isText(current)) {
                appendText();
            } else if (current == START_ELEMENT) {
                throw new ValueException(
                        "<" + Quotes.name(cursor.locator.parentName()) + "> holds a value, not an element");
            }
        }
        cursor.locator.onValue = true;
        return text;
    }

    /** Makes {@code value} the text of the element that has just ended. */
    Text valueIs(String value) {
        cursor.locator.onValue = true;
        return text.set(value);
    }

    /** The text of the leaf that has just been passed. */
    Text leafValue(LeafParser from) {
        from.copyLeaf(text);
        cursor.locator.onValue = true;
        return text;
    }
}
