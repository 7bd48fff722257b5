package dev.sharpxml.internal.read;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.ENTITY_REFERENCE;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document. Every event passes through here, so the limits and the schema hold for all of it. A
 * {@link ValueException} thrown anywhere in reading is about wherever the cursor then stands.
 */
final class Cursor {

    final XMLStreamReader parser;
    final XmlReaderSettings settings;
    final Limits limits;

    /** The text that was last gathered. */
    final Text text;

    /** Null if the parser is the caller's, or walks a DOM. */
    private final @Nullable CharSource source;

    private final @Nullable NameCache names;
    private final @Nullable Validation validation;

    /** The parser again, if leaves can be taken in one step. A validator has to see their events. */
    final @Nullable LeafParser leaves;

    private final Trail trail = new Trail();

    private int depth;
    private int event;
    private long textLength;

    private String local = "";
    private String namespace = "";

    /** The string that the parser gave for {@link #namespace}. */
    private @Nullable String parsersNamespace;

    private int attributeCount;

    /** The attribute being read, or -1. */
    private int attribute = -1;

    /** Whether {@link #text} is the value of the element that has just ended. */
    private boolean onValue;

    Cursor(XMLStreamReader parser, @Nullable CharSource source, @Nullable NameCache names, XmlReaderSettings settings) {
        this.names = names;
        this.parser = parser;
        this.source = source;
        this.settings = settings;
        this.limits = new Limits(settings);
        this.text = new Text(settings, parser::getNamespaceURI);
        Schema schema = settings.schema();
        this.validation = schema == null ? null : new Validation(schema, parser);
        this.leaves = source != null && schema == null && parser instanceof LeafParser ours ? ours : null;
        this.event = parser.getEventType();
    }

    /** Takes the start tag that the caller's parser already stands on. */
    void adopt() {
        started();
    }

    int next() {
        if (validation != null) {
            validation.checkStart();
        }
        if (event == END_ELEMENT) {
            limits.leave(depth + 1);
            onValue = false;
        }
        event = 0;
        int next = advance();
        event = next;
        if (next == START_ELEMENT) {
            started();
        } else if (next == END_ELEMENT) {
            ended();
        } else if (isText(next)) {
            gotText();
        } else {
            gotOther();
        }
        return next;
    }

    private int advance() {
        try {
            int next = parser.next();
            if (source != null) {
                source.progressed = true;
            } else if (isText(next) || next == COMMENT) {
                // A caller's parser may be lazy, and find a fault only when it is asked for the text.
                parser.getTextLength();
            } else if (next == PROCESSING_INSTRUCTION) {
                parser.getPIData();
            }
            return next;
        } catch (XMLStreamException | RuntimeException e) {
            throw Failures.ofParser(e, source, settings, path());
        }
    }

    @SuppressWarnings("ReferenceEquality") // The parser gives one string for as long as a declaration holds.
    private void started() {
        local = parser.getLocalName();
        trail.enter(++depth, local);
        String uri = parser.getNamespaceURI();
        if (uri != parsersNamespace) {
            parsersNamespace = uri;
            namespace = uri == null || names == null ? Uris.orEmpty(uri) : names.namespace(uri);
        }
        attributeCount = parser.getAttributeCount();
        textLength = 0;
        limits.element(depth);
        int declarations = parser.getNamespaceCount();
        if ((attributeCount | declarations) != 0 || source == null) {
            checkTag(declarations);
        }
        if (validation != null) {
            validation.start();
        }
    }

    private void checkTag(int declarations) {
        limits.attributes(attributeCount, declarations, depth);
        if (source == null || source.tokenMayExceed(settings.maxTextLength())) {
            limits.tag(parser);
        }
        if (attributeCount > Limits.FEW) {
            limits.collisions(parser, attributeCount);
        }
        if (attributeCount > 1 && names != null) {
            names.checkAttributes(parser);
        }
        if (declarations > 0 && names != null) {
            names.sweep(parser);
        }
    }

    private void ended() {
        depth--;
        textLength = 0;
        if (validation != null && depth >= 0) {
            validation.end(depth == 0);
        }
    }

    private void gotText() {
        textLength += parser.getTextLength();
        limits.text(textLength);
        if (validation != null && depth > 0) {
            validation.text();
        }
    }

    private void gotOther() {
        if (event == COMMENT) {
            limits.text(parser.getTextLength());
        } else if (event == PROCESSING_INSTRUCTION) {
            limits.name(parser.getPITarget());
            limits.text(Uris.orEmpty(parser.getPIData()).length());
        } else if (event == ENTITY_REFERENCE) {
            throw new ValueException("the entity &" + Quotes.name(parser.getLocalName()) + "; has not been replaced");
        } else if (event == END_DOCUMENT && depth > 0) {
            throw new ValueException("the document is cut off: it ends before its elements do");
        }
    }

    /** Passes the leaf that {@code from} has found, and stands as on its end tag. {@code index} is as in a path. */
    void takeLeaf(LeafParser from, String name, int index) {
        from.takeLeaf();
        trail.enter(depth + 1, name);
        trail.index(depth + 1, index);
        event = END_ELEMENT;
        textLength = 0;
        onValue = false;
        limits.element(depth + 1);
        limits.name(name);
        limits.text(from.leafLength());
        if (source != null) {
            source.progressed = true;
        }
    }

    /** The text of the leaf that has just been passed. */
    Text leafValue(LeafParser from) {
        from.copyLeaf(text);
        onValue = true;
        return text;
    }

    static boolean isText(int event) {
        return event == CHARACTERS || event == CDATA || event == SPACE;
    }

    /**
     * Moves to the next child, or returns false at the end tag. What came before is in {@link #text}: all of it if
     * {@code keepSpace}, and otherwise nothing if it is only white space.
     */
    boolean nextChild(boolean keepSpace) {
        text.clear();
        while (true) {
            int next = next();
            if (next == START_ELEMENT) {
                return true;
            } else if (next == END_ELEMENT) {
                return false;
            } else if (isText(next) && (keepSpace || !text.isEmpty() || !isSpace())) {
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
        return restOfValue(next());
    }

    /** As {@link #value()}, but in the usual case the characters are copied only once. */
    String string() {
        int first = next();
        if (first != CHARACTERS) {
            text.clear();
            return first == END_ELEMENT ? "" : restOfValue(first).toString();
        }
        String start = parser.getText();
        int second = next();
        if (second == END_ELEMENT) {
            return start;
        }
        text.set(start);
        return restOfValue(second).toString();
    }

    private Text restOfValue(int first) {
        for (int current = first; current != END_ELEMENT; current = next()) {
            if (isText(current)) {
                appendText();
            } else if (current == START_ELEMENT) {
                throw new ValueException("<" + Quotes.name(trail.name(depth - 1)) + "> holds a value, not an element");
            }
        }
        onValue = true;
        return text;
    }

    /** Makes {@code value} the text of the element that has just ended. */
    Text valueIs(String value) {
        onValue = true;
        return text.set(value);
    }

    /** Whether the parser has failed, so that there is no going on. */
    boolean isBroken() {
        return event == 0;
    }

    /** Moves to the end tag of the element at {@code elementDepth}. */
    void skip(int elementDepth) {
        attribute = -1;
        while (depth >= elementDepth) {
            markForeign();
            next();
        }
    }

    /** The depth of the element that is open, the root's being 1. */
    int depth() {
        return depth;
    }

    int event() {
        return event;
    }

    /** Of the last start tag, as the two that follow. */
    String local() {
        return local;
    }

    String namespace() {
        return namespace;
    }

    int attributeCount() {
        return attributeCount;
    }

    String attributeNamespace(int index) {
        return Uris.orEmpty(parser.getAttributeNamespace(index));
    }

    /** The index of the attribute with this name, or -1. */
    int find(XmlName name) {
        for (int i = 0; i < attributeCount; i++) {
            if (name.local().equals(parser.getAttributeLocalName(i))
                    && name.namespace().equals(attributeNamespace(i))) {
                return i;
            }
        }
        return -1;
    }

    /** Makes errors be about an attribute or, with -1, about the element again. */
    void focus(int attributeIndex) {
        attribute = attributeIndex;
    }

    /** Marks the open element as an item of a list, counted from 1. */
    void index(int index) {
        trail.index(depth, index);
    }

    /** Notes that the open element's name is not the mapping's, so that a path quotes it sparingly. */
    void markForeign() {
        trail.markForeign(depth);
    }

    /** Starts the limits again, for the next item of a stream. */
    void renewLimits() {
        limits.renew();
        if (source != null && names != null) {
            source.renewBudget();
            names.sweep(parser);
        }
    }

    /** On an end tag, this is still the path of the element which that ends. */
    String path() {
        return trail.path(pathDepth(), attributeName());
    }

    String path(int elementDepth) {
        return trail.path(elementDepth, null);
    }

    /** Where {@code fault} was. Asking moves the trail there, so the reading cannot go on. */
    String path(Deferred fault) {
        return trail.path(trail.restore(fault.depth, fault.steps), fault.attribute);
    }

    /** Gives a place to a fault inside the element at {@code elementDepth}, for when that element has ended. */
    Deferred defer(ValueException fault, int elementDepth) {
        if (fault instanceof Deferred inner) {
            Trail steps = trail.part(elementDepth, trail.restore(inner.depth, inner.steps));
            return new Deferred(fault, elementDepth, steps, inner.attribute, inner.position);
        }
        return new Deferred(fault, elementDepth, trail.part(elementDepth, pathDepth()), attributeName(), position());
    }

    private int pathDepth() {
        return event == END_ELEMENT ? depth + 1 : depth;
    }

    private @Nullable String attributeName() {
        return attribute < 0 ? null : parser.getAttributeLocalName(attribute);
    }

    Position position() {
        Position here = Failures.position(parser.getLocation(), source);
        return onValue ? here.back(text.leading(), text.rest()) : here;
    }
}
