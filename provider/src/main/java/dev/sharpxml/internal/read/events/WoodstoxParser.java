package dev.sharpxml.internal.read.events;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.read.chars.CharSource;
import dev.sharpxml.internal.read.chars.DocumentInput;
import dev.sharpxml.internal.read.chars.Position;
import dev.sharpxml.internal.read.chars.ReferenceEscapes;
import dev.sharpxml.internal.read.scanner.OpenElements;
import dev.sharpxml.internal.read.scanner.ScannerMemory;
import dev.sharpxml.internal.read.scanner.UnreadInput;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.codehaus.stax2.DTDInfo;
import org.codehaus.stax2.XMLStreamReader2;

/**
 * Woodstox, from the start of a document or from where the scanner stopped. To start in the middle, it is first given
 * the start tags of the open elements, and its positions are moved by the difference.
 *
 * <p>Woodstox never forgets a name. So once it has met many, a new parser takes over in the same way.
 */
final class WoodstoxParser extends StreamReaderDelegate {
    private static final int NAMES_BEFORE_RESTART = 256;

    /** From here on a restart is worth its cost, however long the open start tags are. */
    private static final int NAMES_THAT_FORCE_A_RESTART = 50_000;

    private final CharSource source;
    private final OpenElements open;
    private final XmlReaderSettings settings;
    private final ReadBuffers buffers;
    private final Limits limits;
    private NameCounter names;

    // What the present parser was given before the document's own characters.
    private int replayedLength;
    private int replayedNames;

    private boolean afterDoctype;
    private boolean afterRoot;

    WoodstoxParser(
            DocumentInput input,
            UnreadInput rest,
            XmlReaderSettings settings,
            ReadBuffers buffers,
            Limits limits,
            boolean recordsTags) {
        ScannerMemory memory = buffers.scanner;
        this.source =
                new CharSource(input, rest.unread(), rest.spent(), settings, memory.spareBytes(), memory.spareChars());
        if (recordsTags) {
            source.recordTags();
        }
        this.open = rest.open();
        this.settings = settings;
        this.buffers = buffers;
        this.limits = limits;
        this.names = new NameCounter(limits);
        try {
            if (rest.isWholeDocument()) {
                setParent(new WoodstoxFactory(settings, buffers).createXMLStreamReader(source));
            } else {
                afterRoot = open.depth() == 0;
                resumeAt(rest.position());
            }
        } catch (XMLStreamException | RuntimeException e) {
            RuntimeException failure = Failures.ofWoodstox(e, source, settings);
            throw failure instanceof ValueException fault && !(fault instanceof LocatedFault)
                    ? new LocatedFault(fault, source.inDocument(1, 1))
                    : failure;
        }
    }

    private void resumeAt(Position position) throws XMLStreamException {
        String replay = CharSource.LEAD
                + (open.depth() > 0 ? open.startTags() : afterRoot ? "<a/>" : afterDoctype ? "<!DOCTYPE a>" : "");
        int events = open.depth() > 0 ? open.depth() : afterRoot ? 2 : afterDoctype ? 1 : 0;
        source.resume(replay, position);
        source.giveTagByTag(false);
        if (afterRoot) {
            source.rootEnded();
        }
        limits.compared(replay.length());
        names = new NameCounter(limits);
        XMLStreamReader parser = new WoodstoxFactory(settings, buffers).createXMLStreamReader(source);
        for (int i = 0; i < events; i++) {
            if (parser.next() == START_ELEMENT && open.depth() > 0) {
                names.addNamesOfTag(parser);
            }
        }
        replayedLength = replay.length();
        replayedNames = names.size();
        setParent(parser);
    }

    private XMLStreamReader2 woodstox() {
        return (XMLStreamReader2) getParent();
    }

    @Override
    public int next() {
        try {
            if (names.size() - replayedNames > NAMES_BEFORE_RESTART) {
                restartIfPossible();
            }
            int event = getParent().next();
            source.tokenEnded();
            keepAccount(event);
            return event;
        } catch (XMLStreamException | RuntimeException e) {
            RuntimeException failure = Failures.ofWoodstox(e, source, settings);
            if (failure instanceof LocatedFault located && SyntaxErrors.isInComment(e)) {
                throw atComment(located);
            } else if (failure instanceof LocatedFault located
                    && e instanceof XMLStreamException reported
                    && SyntaxErrors.isCdataEndInText(e)) {
                throw atEndOfPart(located, reported.getLocation());
            }
            throw failure;
        }
    }

    /** Where Woodstox puts this fault depends on where its buffer ends, so it goes to the start of the comment's text. */
    private LocatedFault atComment(LocatedFault located) {
        Position start = Failures.position(getParent().getLocation(), source);
        return new LocatedFault(located.fault, new Position(start.line(), start.column() + "<!--".length() - 1));
    }

    /** Woodstox may put this fault at the start of the last part that it was given, which has no line break. */
    private LocatedFault atEndOfPart(LocatedFault located, Location reported) {
        // Its offsets are ints, so the difference is right even where they have overflowed.
        int rest = (int) source.given() - 1 - reported.getCharacterOffset();
        return new LocatedFault(located.fault, new Position(located.position.line(), located.position.column() + rest));
    }

    private void keepAccount(int event) {
        XMLStreamReader parser = getParent();
        if (event == START_ELEMENT) {
            names.addNamesOfTag(parser);
            open.open(Uris.orEmpty(parser.getPrefix()), parser.getLocalName());
            for (int i = 0; i < parser.getNamespaceCount(); i++) {
                open.declare(
                        Uris.orEmpty(parser.getNamespacePrefix(i)), checked(Uris.orEmpty(parser.getNamespaceURI(i))));
            }
        } else if (event == END_ELEMENT) {
            open.close();
            afterRoot = open.depth() == 0;
            if (afterRoot) {
                source.rootEnded();
            }
        } else if (event == PROCESSING_INSTRUCTION) {
            names.add(parser.getPITarget());
        } else if (event == DTD) {
            afterDoctype = true;
        }
    }

    private static String checked(String namespace) {
        if (namespace.indexOf(ReferenceEscapes.MARK) >= 0) {
            throw new ValueException("a namespace has a reference to a character that XML forbids");
        }
        return namespace;
    }

    /** It is possible just after markup, if the parser has used all that it was given. */
    private void restartIfPossible() throws XMLStreamException {
        if (source.given() < 2L * replayedLength && names.size() - replayedNames < NAMES_THAT_FORCE_A_RESTART) {
            return;
        }
        source.giveTagByTag(true);
        XMLStreamReader2 parser = woodstox();
        int event = parser.getEventType();
        boolean afterMarkup = event == END_ELEMENT
                || event == PROCESSING_INSTRUCTION
                || (event == START_ELEMENT && !parser.isEmptyElement());
        if (afterMarkup && parser.getLocationInfo().getEndingCharOffset() == source.given()) {
            Position position = Failures.position(parser.getLocationInfo().getEndLocation(), source);
            parser.close();
            resumeAt(position);
        }
    }

    boolean isEmptyTag() {
        try {
            return woodstox().isEmptyElement();
        } catch (XMLStreamException e) {
            throw Failures.ofWoodstox(e, source, settings);
        }
    }

    static boolean hasInternalSubset(XMLStreamReader parser) {
        return parser instanceof DTDInfo doctype
                && !Uris.orEmpty(doctype.getDTDInternalSubset()).isBlank();
    }

    CharSource source() {
        return source;
    }

    @Override
    public Location getLocation() {
        return Failures.position(getParent().getLocation(), source).toLocation();
    }
}
