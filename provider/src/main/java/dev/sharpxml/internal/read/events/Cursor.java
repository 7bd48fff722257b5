package dev.sharpxml.internal.read.events;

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
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.dotnet.Behaviors;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.chars.DocumentInput;
import dev.sharpxml.internal.read.scanner.ByteScanner;
import dev.sharpxml.internal.read.scanner.LookaheadScanner;
import dev.sharpxml.internal.read.scanner.StartTag;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.validation.Schema;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * A place in a document. Every event passes through here, whoever parses it, so the limits and the schema hold for all of
 * it. A {@link ValueException} thrown anywhere in reading is about wherever the cursor then stands.
 */
public final class Cursor {
    /** The present event. Only the cursor moves it on. */
    public final XMLStreamReader parser;

    public final XmlReaderSettings settings;
    public final Limits limits;
    public final Locator locator;
    public final Attributes attributes;

    /** The text that was last gathered. */
    public final Text text;

    private final Behaviors behaviors;

    /** The parser again, unless it is the caller's or walks a DOM. */
    private final @Nullable DocumentParser document;

    private final @Nullable Validation validation;

    // Both are null once the scanner has stopped, or if it never started.
    private @Nullable ByteScanner scanner;
    private @Nullable LookaheadScanner lookahead;

    /** Whether the lookahead is running, so that this cursor may be behind. */
    private boolean behind;

    /** The depths at which {@code xml:space} is "preserve"; null until an element has that attribute. */
    private @Nullable BitSet preserving;

    private int depth;
    private int event;
    private long textLength;
    private String local = "";
    private String namespace = "";

    private Cursor(XMLStreamReader parser, Limits limits, XmlReaderSettings settings, ValueRules rules) {
        this.parser = parser;
        this.document = parser instanceof DocumentParser ours ? ours : null;
        this.settings = settings;
        this.limits = limits;
        this.behaviors = rules.behaviors();
        this.locator = new Locator(this);
        this.attributes = new Attributes(parser);
        this.text = new Text(settings, rules, parser);
        Schema schema = settings.schema();
        this.validation = schema == null ? null : new Validation(schema, parser, document == null);
        this.event = parser.getEventType();
        // A validator has to see all white space, and every leaf's events.
        if (document != null && settings.fastPath() && schema == null) {
            scanner = document.scanner;
            lookahead = document.scanner.lookahead();
        }
    }

    /** At the start of a document. */
    public static Cursor on(DocumentInput input, XmlReaderSettings settings, ValueRules rules) {
        Limits limits = new Limits(settings);
        return new Cursor(
                new DocumentParser(input, settings, limits, rules.has(Behavior.DOM_KEEPS_ITS_FORM)),
                limits,
                settings,
                rules);
    }

    /** Wherever the caller's parser stands. */
    public static Cursor on(XMLStreamReader parser, XmlReaderSettings settings, ValueRules rules) {
        return new Cursor(parser, new Limits(settings), settings, rules);
    }

    /** Before a DOM element, or the root of a DOM document. */
    public static Cursor on(Node node, XmlReaderSettings settings, ValueRules rules) {
        return on(DomParser.of(node), settings, rules);
    }

    /** Takes the start tag that the caller's parser already stands on. */
    public void adopt() {
        started();
    }

    public int next() {
        return next(false);
    }

    /** With {@code skipSpace}, white space that stands alone before a tag may be passed with no event. */
    public int next(boolean skipSpace) {
        if (validation != null) {
            validation.checkStart();
        }
        leaveEnded();
        event = 0;
        int next = scanner != null ? scanner.next(skipSpace && textLength == 0) : ByteScanner.STOPPED;
        if (next == ByteScanner.STOPPED) {
            next = parse();
        }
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

    private void leaveEnded() {
        if (event == END_ELEMENT) {
            limits.leave(depth + 1);
            locator.onValue = false;
        }
    }

    private int parse() {
        scanner = null;
        lookahead = null;
        try {
            int next = parser.next();
            // A caller's parser may be lazy, and find a fault only when it is asked for the text.
            if (document == null && (isText(next) || next == COMMENT)) {
                parser.getTextLength();
            } else if (document == null && next == PROCESSING_INSTRUCTION) {
                parser.getPIData();
            }
            return next;
        } catch (XMLStreamException | RuntimeException e) {
            throw document != null && e instanceof RuntimeException explained
                    ? explained
                    : Failures.ofOtherParser(e, settings);
        }
    }

    private void started() {
        StartTag tag = scanner == null ? null : scanner.tag();
        local = scanner != null ? scanner.local() : parser.getLocalName();
        locator.elementPath.enter(++depth, local);
        namespace = tag != null ? tag.namespace() : Uris.orEmpty(parser.getNamespaceURI());
        attributes.load(tag);
        textLength = 0;
        limits.element(depth);
        int declarations = tag != null ? tag.declarationCount() : parser.getNamespaceCount();
        if ((attributes.count() | declarations) != 0 || document == null) {
            checkTag(declarations);
        }
        if (attributes.count() > 0 || preserving != null) {
            noteSpace();
        }
        if (validation != null) {
            validation.start();
        }
    }

    private void checkTag(int declarations) {
        limits.attributes(attributes.count(), declarations, depth);
        if (document == null || document.tokenMayExceed(settings.maxTextLength())) {
            limits.tag(parser);
        }
        if (attributes.count() > Limits.FEW) {
            limits.collisions(parser, attributes.count());
        }
    }

    private void noteSpace() {
        int index = attributes.find(XmlName.SPACE);
        if (index >= 0 && preserving == null) {
            preserving = new BitSet();
        }
        if (preserving != null) {
            preserving.set(
                    depth,
                    index < 0
                            ? preserving.get(depth - 1)
                            : attributes.value(index).strip().equals("preserve"));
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
        textLength += scanner != null ? scanner.text().length() : parser.getTextLength();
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

    /** Starts the lookahead inside the open element, if it can run. The cursor stays until {@link #catchUp}. */
    public @Nullable LookaheadScanner lookAhead() {
        leaveEnded();
        behind = lookahead != null && lookahead.start(limits.levelsBelow(depth), limits.elementsLeft());
        return behind ? lookahead : null;
    }

    /** Whether the lookahead is still running. */
    public boolean isBehind() {
        return behind;
    }

    /** Stops the lookahead, and goes to where it got, so that the next event is the first that it did not take. */
    public void catchUp() {
        catchUp(false);
    }

    /** As {@link #catchUp()}, and stands on the last tag just as the events would, since a fault is about that. */
    public void catchUpWithFault() {
        boolean onValue = locator.onValue;
        catchUp(true);
        locator.onValue = onValue;
    }

    private void catchUp(boolean onLastTag) {
        LookaheadScanner ahead = lookahead;
        if (!behind || ahead == null) {
            return;
        }
        behind = false;
        int tags = ahead.depth() + (onLastTag && ahead.isAfterEnd() ? 1 : 0);
        for (int level = 0; level < tags; level++) {
            int index = ahead.moveToOpenTag(level);
            next();
            locator.index(index);
        }
        limits.addElements(ahead.elements() - tags);
        if (tags > ahead.depth()) {
            ahead.moveToEndTag();
            next();
        } else if (ahead.isAfterEnd()) {
            ahead.movePastEndTag();
            event = END_ELEMENT;
        }
    }

    /** The text of the event, which is text. */
    public String textString() {
        return scanner != null ? scanner.text().string() : parser.getText();
    }

    /** Adds the text of the event to {@link #text}. */
    public void gatherText() {
        if (scanner != null) {
            scanner.text().appendTo(text);
        } else {
            text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
        }
    }

    public Behaviors behaviors() {
        return behaviors;
    }

    public boolean has(Behavior behavior) {
        return behaviors.has(behavior);
    }

    /** Whether a name may come in another letter case. */
    public boolean ignoresCase() {
        return !settings.strict() && !has(Behavior.EXACT_NAMES);
    }

    /** Whether {@code xml:space} preserves the white space in the element at {@code elementDepth}. */
    public boolean preservesSpace(int elementDepth) {
        return preserving != null && preserving.get(elementDepth);
    }

    /** Whether the start tag is also the element's end, as far as the parser can tell. */
    public boolean isEmptyTag() {
        try {
            return document != null
                    ? document.isEmptyTag()
                    : parser instanceof DomParser dom
                            ? dom.hasNoChildren()
                            : parser instanceof XMLStreamReader2 extended && extended.isEmptyElement();
        } catch (XMLStreamException e) {
            throw Failures.ofOtherParser(e, settings);
        }
    }

    /** The qualified names of the start tag's attributes and declarations, in the document's order if that is known. */
    public List<String> attributeOrder() {
        boolean several = attributes.count() + parser.getNamespaceCount() > 1;
        String tag = document != null && several ? document.tagText() : null;
        return tag != null ? Attributes.namesIn(tag) : attributes.names();
    }

    /** Whether the DOCTYPE that the cursor is on declares anything itself. */
    public boolean hasInternalSubset() {
        return document != null ? document.hasInternalSubset() : WoodstoxParser.hasInternalSubset(parser);
    }

    public static boolean isText(int event) {
        return event == CHARACTERS || event == CDATA || event == SPACE;
    }

    /** Whether the parser has failed, so that there is no going on. */
    public boolean isBroken() {
        return event == 0;
    }

    /** Moves to the end tag of the element at {@code elementDepth}. */
    public void skip(int elementDepth) {
        locator.focus(-1);
        while (depth >= elementDepth) {
            locator.markForeign();
            next(true);
        }
    }

    /** The depth of the element that is open, the root's being 1. */
    public int depth() {
        return depth;
    }

    public int event() {
        return event;
    }

    /** Of the last start tag, as {@link #namespace()} is. */
    public String local() {
        return local;
    }

    public String namespace() {
        return namespace;
    }

    /** Starts the limits again, for the next item of a stream. */
    public void renewLimits() {
        limits.renew();
        if (document != null) {
            document.renewBudget();
        }
    }

    /** Checks that nothing follows the root, and gives back what was borrowed. Another's parser is left where it is. */
    public void finish() {
        if (document == null) {
            return;
        }
        while (event != END_DOCUMENT) {
            next();
        }
        try {
            document.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Closing a parser only frees its buffers", e);
        }
    }
}
