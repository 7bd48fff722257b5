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
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.dotnet.Behaviors;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.util.BitSet;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.validation.Schema;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document. Every event passes through here, so the limits and the schema hold for all of it. A
 * {@link ValueException} thrown anywhere in reading is about wherever the cursor then stands.
 */
final class Cursor {

    final XMLStreamReader parser;
    final XmlReaderSettings settings;
    final Limits limits;
    final Locator locator;

    /** The text that was last gathered. */
    final Text text;

    /** Null if the parser is the caller's, or walks a DOM. */
    private final @Nullable CharSource source;

    private final @Nullable NameCache names;
    private final @Nullable Validation validation;

    /** The parser again, if leaves can be taken in one step. A validator has to see their events. */
    final @Nullable LeafParser leaves;

    private final Behaviors behaviors;

    /** The depths at which {@code xml:space} is "preserve"; null until an element has that attribute. */
    private @Nullable BitSet preserving;

    private int depth;
    private int event;
    private long textLength;

    private String local = "";
    private String namespace = "";

    /** The string that the parser gave for {@link #namespace}. */
    private @Nullable String parsersNamespace;

    private int attributeCount;

    Cursor(
            XMLStreamReader parser,
            @Nullable CharSource source,
            @Nullable NameCache names,
            XmlReaderSettings settings,
            ValueRules rules) {
        this.behaviors = rules.behaviors();
        this.names = names;
        this.parser = parser;
        this.source = source;
        this.settings = settings;
        this.limits = new Limits(settings);
        this.locator = new Locator(this, source);
        this.text = new Text(settings, rules, parser::getNamespaceURI);
        Schema schema = settings.schema();
        boolean fragment = source == null;
        this.validation = schema == null ? null : new Validation(schema, parser, fragment);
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
            locator.onValue = false;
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
            throw Failures.ofParser(e, source, settings, locator.path());
        }
    }

    @SuppressWarnings("ReferenceEquality") // The parser gives one string for as long as a declaration holds.
    private void started() {
        local = parser.getLocalName();
        locator.trail.enter(++depth, local);
        String uri = parser.getNamespaceURI();
        if (uri != parsersNamespace) {
            parsersNamespace = uri;
            namespace = uri == null || names == null ? Uris.orEmpty(uri) : names.namespace(uri);
        }
        attributeCount = parser.getAttributeCount();
        textLength = 0;
        limits.element(depth);
        if (attributeCount > 0 || preserving != null) {
            noteSpace();
        }
        int declarations = parser.getNamespaceCount();
        if ((attributeCount | declarations) != 0 || source == null) {
            checkTag(declarations);
        }
        if (validation != null) {
            validation.start();
        }
    }

    private void noteSpace() {
        int index = find(XmlName.SPACE);
        if (index >= 0 && preserving == null) {
            preserving = new BitSet();
        }
        if (preserving != null) {
            preserving.set(
                    depth,
                    index < 0
                            ? preserving.get(depth - 1)
                            : parser.getAttributeValue(index).strip().equals("preserve"));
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
        locator.trail.enter(depth + 1, name);
        locator.trail.index(depth + 1, index);
        event = END_ELEMENT;
        textLength = 0;
        locator.onValue = false;
        limits.element(depth + 1);
        limits.name(name);
        limits.text(from.leafLength());
        if (source != null) {
            source.progressed = true;
        }
    }

    Behaviors behaviors() {
        return behaviors;
    }

    boolean has(Behavior behavior) {
        return behaviors.has(behavior);
    }

    /** Whether a name may come in another letter case. */
    boolean ignoresCase() {
        return !settings.strict() && !has(Behavior.EXACT_NAMES);
    }

    /** Whether {@code xml:space} preserves the white space in the element at {@code elementDepth}. */
    boolean preservesSpace(int elementDepth) {
        return preserving != null && preserving.get(elementDepth);
    }

    /** Whether the start tag is also the element's end, as far as the parser can tell. */
    boolean isEmptyTag() {
        try {
            return parser instanceof DomParser dom
                    ? dom.hasNoChildren()
                    : parser instanceof XMLStreamReader2 extended && extended.isEmptyElement();
        } catch (XMLStreamException e) {
            throw Failures.ofParser(e, source, settings, locator.path());
        }
    }

    static boolean isText(int event) {
        return event == CHARACTERS || event == CDATA || event == SPACE;
    }

    /** Whether the parser has failed, so that there is no going on. */
    boolean isBroken() {
        return event == 0;
    }

    /** Moves to the end tag of the element at {@code elementDepth}. */
    void skip(int elementDepth) {
        locator.focus(-1);
        while (depth >= elementDepth) {
            locator.markForeign();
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

    /** Starts the limits again, for the next item of a stream. */
    void renewLimits() {
        limits.renew();
        if (source != null && names != null) {
            source.renewBudget();
            names.sweep(parser);
        }
    }
}
