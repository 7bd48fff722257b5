package dev.sharpxml.internal.read.scanner;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.read.chars.DocumentInput;
import dev.sharpxml.internal.read.chars.Position;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Words;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Turns plain, well-formed UTF-8 into the events that Woodstox would give. It reports no error. A token is taken whole or
 * not at all, and at the first that is malformed, past a limit or merely rare, the scanner stops in front of it for good.
 */
public final class ByteScanner {
    /** What {@link #next} gives in place of an event when Woodstox has to go on. */
    public static final int STOPPED = 0;

    /** A token is scanned again each time that more of it has come, so a trickle must not go on for long. */
    private static final int MOST_TRIES = 64;

    private static final Token BYTE_ORDER_MARK = new Token("\uFEFF");
    private static final Token COMMENT_START = new Token("<!--");
    private static final Token CDATA_START = new Token("<![CDATA[");

    final ScanBuffer buffer;
    final OpenElements open = new OpenElements();
    final NameTable names;
    final int maxNameLength;
    final int maxTextLength;
    private final TextScanner text;
    private final StartTag tag;
    private final LookaheadScanner lookahead;
    private final boolean encodingIgnored;

    /** The names of the open elements, the innermost last. */
    private TagName[] openNames = new TagName[8];

    private int event = START_DOCUMENT;

    /** Where the present event starts in the buffer. */
    private int eventStart;

    /** Whether the event is an end tag whose element is still among the open ones, with its declarations in scope. */
    private boolean closing;

    public ByteScanner(DocumentInput input, ScannerMemory memory, XmlReaderSettings settings) {
        this.buffer = new ScanBuffer(input, memory.input, settings.maxDocumentSize());
        this.names = memory.names;
        this.maxNameLength = settings.maxNameLength();
        this.maxTextLength = settings.maxTextLength();
        this.text = new TextScanner(buffer, memory, settings.checkCharacters());
        this.tag = new StartTag(buffer, names, text, open, settings);
        this.encodingIgnored = input.ignoresDeclaredEncoding();
        this.lookahead = new LookaheadScanner(this, memory, settings);
        names.start();
    }

    /** With {@code skipSpace}, white space that stands alone before a tag is no event. */
    public int next(boolean skipSpace) {
        if (event == START_ELEMENT && tag.isEmpty()) {
            closing = true;
            event = END_ELEMENT;
            return END_ELEMENT;
        }
        finishClosing();
        int end = token(skipSpace);
        if (end < 0) {
            return retry(end, skipSpace);
        }
        buffer.at = end;
        return event;
    }

    void finishClosing() {
        if (closing) {
            closing = false;
            open.close();
        }
    }

    /** A token that failed may only have been cut off by the end of the buffer. It was not if its end is there. */
    private int retry(int failure, boolean skipSpace) {
        if (open.depth() == 0 && event != START_DOCUMENT) {
            return epilog();
        }
        int end = failure;
        for (int tries = 0; end < 0; tries++) {
            char last = open.depth() == 0 || buffer.bytes[buffer.at] == '<' ? '>' : '<';
            if (tries == MOST_TRIES || buffer.indexOf(last, ~end) >= 0 || !buffer.fetchUpTo(last)) {
                return STOPPED;
            }
            end = token(skipSpace);
        }
        buffer.at = end;
        return event;
    }

    private int token(boolean skipSpace) {
        if (open.depth() == 0) {
            return event == START_DOCUMENT ? prologAndRoot() : ~buffer.at;
        }
        byte[] in = buffer.bytes;
        int at = buffer.at;
        if (in[at] != '<') {
            int next = skipSpace ? buffer.skipSpace(at) : at;
            int end = in[next] == '<' && in[next + 1] != '!' && next - at <= maxTextLength ? tag(next) : -1;
            // If the tag is not taken, the space is an event after all, and Woodstox starts at the tag.
            return end >= 0 ? end : took(CHARACTERS, at, text.text(at));
        }
        return in[at + 1] == '!' ? cdataOrComment(at) : tag(at);
    }

    private int tag(int at) {
        return buffer.bytes[at + 1] == '/' ? endTag(at) : startTag(at);
    }

    private int startTag(int at) {
        TagName name = names.name(buffer, at + 1, maxNameLength);
        if (name == null) {
            return ~at;
        }
        int end = tag.scan(name, at + 1 + name.length());
        if (end >= 0) {
            int depth = open.depth();
            if (depth > openNames.length) {
                openNames = Arrays.copyOf(openNames, 2 * depth);
            }
            openNames[depth - 1] = name;
            event = START_ELEMENT;
            eventStart = at;
        }
        return end;
    }

    private int endTag(int at) {
        Token name = name().token();
        if (!name.isAt(buffer.bytes, at + 2)) {
            return ~at;
        }
        int close = buffer.skipSpace(at + 2 + name.length());
        if (buffer.bytes[close] != '>') {
            return ~close;
        }
        closing = true;
        event = END_ELEMENT;
        eventStart = at;
        return close + 1;
    }

    private int cdataOrComment(int at) {
        if (CDATA_START.isAt(buffer.bytes, at)) {
            return past(took(CDATA, at, literal(at + CDATA_START.length(), ']')));
        }
        return COMMENT_START.isAt(buffer.bytes, at) ? past(took(COMMENT, at, comment(at))) : ~at;
    }

    private static int past(int bracket) {
        return bracket < 0 ? bracket : bracket + 1;
    }

    private int comment(int at) {
        int from = at + COMMENT_START.length();
        int bracket = literal(from, '-');
        for (int i = from; i < bracket - 2; i++) {
            if (buffer.bytes[i] == '-' && buffer.bytes[i + 1] == '-') {
                return ~i;
            }
        }
        return bracket;
    }

    /** Scans up to two of {@code doubled} and a bracket, and returns the bracket's place. */
    private int literal(int from, char doubled) {
        byte[] in = buffer.bytes;
        int bracket = buffer.indexOf('>', from + 2);
        while (bracket >= 0 && (in[bracket - 1] != doubled || in[bracket - 2] != doubled)) {
            bracket = buffer.indexOf('>', bracket + 1);
        }
        return bracket < 0 ? ~buffer.limit : text.literal(from, bracket);
    }

    /** Makes the text that has been scanned up to {@code end} the event, unless that failed or it is too long. */
    private int took(int kind, int start, int end) {
        if (end < 0 || text.length() > maxTextLength) {
            return end < 0 ? end : ~end;
        }
        event = kind;
        eventStart = start;
        return end;
    }

    /** All up to the root's start tag is one token, so that Woodstox gets either the whole document or an open root. */
    private int prologAndRoot() {
        byte[] in = buffer.bytes;
        boolean marked = BYTE_ORDER_MARK.isAt(in, 0);
        int start = marked ? BYTE_ORDER_MARK.length() : 0;
        // Space before the declaration and HTML pages get special treatment.
        if (in[start] != '<' || (Words.at(in, start + 1) & 0xDFDFDFDFL) == ('H' | 'T' << 8 | 'M' << 16 | 'L' << 24)) {
            return ~start;
        }
        int at = XmlDeclaration.scan(buffer, start, encodingIgnored);
        while (at >= 0) {
            at = buffer.skipSpace(at);
            if (!COMMENT_START.isAt(in, at)) {
                break;
            }
            int bracket = comment(at);
            at = bracket >= 0 && text.length() > maxTextLength ? ~bracket : past(bracket);
        }
        int end = at < 0 ? at : in[at] == '<' ? startTag(at) : ~at;
        if (end >= 0 && marked) {
            buffer.skipByteOrderMark();
        }
        return end;
    }

    private int epilog() {
        int blank = 0;
        do {
            blank = buffer.skipSpace(buffer.at + blank) - buffer.at;
        } while (buffer.at + blank == buffer.limit && buffer.fetch());
        if (buffer.at + blank < buffer.limit || !buffer.hasEnded()) {
            return STOPPED;
        }
        event = END_DOCUMENT;
        eventStart = buffer.limit;
        return END_DOCUMENT;
    }

    /** Whether a child can come next. It is false between the two events of an empty tag, and outside the root. */
    boolean isInContent() {
        finishClosing();
        return open.depth() > 0 && !(event == START_ELEMENT && tag.isEmpty());
    }

    /** Stands as on the end tag, at {@code endTag}, of a child that was never among the open elements. */
    void passElement(int endTag, int end) {
        event = END_ELEMENT;
        eventStart = endTag;
        buffer.at = end;
    }

    int event() {
        return event;
    }

    TagName name() {
        return openNames[open.depth() - 1];
    }

    public String local() {
        return name().local();
    }

    /** The start tag as the document spells it. */
    public String tagText() {
        return new String(buffer.bytes, eventStart, buffer.at - eventStart, StandardCharsets.UTF_8);
    }

    public StartTag tag() {
        return tag;
    }

    public LookaheadScanner lookahead() {
        return lookahead;
    }

    /** Of the present event, or of what the lookahead has just passed. */
    public TextScanner text() {
        return text;
    }

    public Position position() {
        return buffer.position(Math.min(eventStart, buffer.limit));
    }

    /** Starts counting the size again, for the next item of a stream. */
    public void renewBudget() {
        buffer.renewBudget();
    }

    /** What Woodstox needs once this has stopped. */
    public UnreadInput unreadInput() {
        boolean started = event != START_DOCUMENT;
        return new UnreadInput(buffer.unread(), started ? buffer.spent() : -1, open, buffer.position(buffer.at));
    }
}
