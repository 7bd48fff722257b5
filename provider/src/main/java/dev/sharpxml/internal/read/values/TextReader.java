package dev.sharpxml.internal.read.values;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.read.scanner.TextScanner;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import javax.xml.stream.XMLStreamReader;

/**
 * Gathers the text between tags, which the parser gives in pieces, into {@link Cursor#text}. White space that only
 * indents a CDATA section is dropped, and some .NETs drop more or less.
 */
final class TextReader {
    private final Cursor cursor;
    private final XMLStreamReader parser;
    private final Text text;
    private final boolean dropsBlank;
    private final boolean keepsBlank;

    /** Where the characters since the last markup start in the text. */
    private int runStart;

    private boolean afterCdata;
    private boolean hasCdata;

    TextReader(Cursor cursor) {
        this.cursor = cursor;
        this.parser = cursor.parser;
        this.text = cursor.text;
        this.dropsBlank = cursor.has(Behavior.BLANK_TEXT_IS_DROPPED);
        this.keepsBlank = cursor.has(Behavior.BLANK_TEXT_IS_KEPT);
    }

    /**
     * Moves to the next child, or returns false at the end tag. What came before is in {@link Cursor#text}: all of it if
     * {@code keepSpace}, and otherwise nothing if it is only white space.
     */
    boolean nextChild(boolean keepSpace) {
        if (keepSpace) {
            return gather(false) == START_ELEMENT;
        }
        text.clear();
        while (true) {
            int next = cursor.next(text.isEmpty());
            if (next == START_ELEMENT) {
                return true;
            } else if (next == END_ELEMENT) {
                return false;
            } else if (Cursor.isText(next) && (!text.isEmpty() || !isSpace())) {
                cursor.gatherText();
            }
        }
    }

    /** Gathers a text member's text up to the next tag or, if {@code toAnyMarkup}, comment. Returns that event. */
    int gather(boolean toAnyMarkup) {
        int depth = cursor.depth();
        boolean dropsLeading = cursor.has(Behavior.TEXT_MEMBERS_LOSE_LEADING_SPACE);
        begin();
        while (true) {
            int next = cursor.next();
            if (dropsLeading && text.isEmpty() && Cursor.isText(next) && (next != CDATA || isSpace())) {
                appendWithoutLeadingSpace();
                continue;
            }
            take(next, depth);
            if (next == START_ELEMENT || next == END_ELEMENT || (toAnyMarkup && !Cursor.isText(next))) {
                return next;
            }
        }
    }

    /** Whether the text that was last gathered has a CDATA section in it. */
    boolean hasCdata() {
        return hasCdata;
    }

    private void begin() {
        text.clear();
        runStart = 0;
        afterCdata = false;
        hasCdata = false;
    }

    private void take(int event, int depth) {
        if (event == CHARACTERS || event == SPACE) {
            cursor.gatherText();
            return;
        }
        boolean indents = dropsBlank || (!keepsBlank && (afterCdata || event == CDATA));
        if (indents && text.isBlankFrom(runStart) && !cursor.preservesSpace(depth)) {
            text.truncate(runStart);
        }
        afterCdata = event == CDATA;
        if (afterCdata) {
            hasCdata = true;
            cursor.gatherText();
        }
        runStart = text.length();
    }

    private boolean isSpace() {
        return spaceLength() == parser.getTextLength();
    }

    private int spaceLength() {
        char[] chars = parser.getTextCharacters();
        int start = parser.getTextStart();
        int at = start;
        int end = start + parser.getTextLength();
        while (at < end && XmlNames.isSpace(chars[at])) {
            at++;
        }
        return at - start;
    }

    private void appendWithoutLeadingSpace() {
        int space = spaceLength();
        text.append(parser.getTextCharacters(), parser.getTextStart() + space, parser.getTextLength() - space);
    }

    /** Reads an element that holds only text, up to its end tag. */
    Text value() {
        int depth = cursor.depth();
        begin();
        return restOfValue(cursor.next(), depth);
    }

    /** As {@link #value()}, but in the usual case the characters are copied only once. */
    String string() {
        int depth = cursor.depth();
        int first = cursor.next();
        begin();
        if (first != CHARACTERS) {
            return first == END_ELEMENT ? "" : restOfValue(first, depth).toString();
        }
        String start = cursor.textString();
        int second = cursor.next();
        if (second == END_ELEMENT) {
            return unlessDropped(start, depth);
        }
        text.set(start);
        return restOfValue(second, depth).toString();
    }

    /** The value of the element at {@code depth}, which holds just these characters. */
    String unlessDropped(String characters, int depth) {
        boolean dropped = dropsBlank && XmlNames.isBlank(characters) && !cursor.preservesSpace(depth);
        return dropped ? "" : characters;
    }

    private Text restOfValue(int first, int depth) {
        for (int current = first; ; current = cursor.next()) {
            if (current == START_ELEMENT) {
                throw new ValueException(
                        "<" + Quotes.name(cursor.locator.parentName()) + "> holds a value, not an element");
            }
            take(current, depth);
            if (current == END_ELEMENT) {
                cursor.locator.onValue = true;
                return text;
            }
        }
    }

    /** Makes {@code value} the text of the element that has just ended. */
    Text valueIs(String value) {
        cursor.locator.onValue = true;
        return text.set(value);
    }

    /** The text of the leaf that has just been passed. */
    Text leafValue(TextScanner from) {
        from.copyTo(text);
        if (dropsBlank && text.isBlank() && !cursor.preservesSpace(cursor.depth())) {
            text.clear();
        }
        cursor.locator.onValue = true;
        return text;
    }
}
