package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Words;

/**
 * Runs ahead of the events, through elements that lie whole in the buffer and are spelt as the model would write them. It
 * compares their names as bytes, fetches nothing, and takes no namespace declaration, so the scope never changes under it.
 *
 * <p>Of the elements that it is inside it keeps only where their start tags are. {@link #moveToOpenTag} and its kin put
 * the scanner in front of those tags again, to make the events that were left out.
 */
public final class LookaheadScanner {
    /** How many elements a caller may {@link #enter}. */
    public static final int DEEPEST = 20;

    private final ByteScanner scanner;
    private final ScanBuffer buffer;
    private final TextScanner text;
    private final int maxNameLength;
    private final int maxTextLength;
    private final LookaheadAttributes attributes;

    // By depth: where each start tag is, the length of its name, and its index in a path. One more entry is for the
    // element that ended last.
    private final int[] starts;
    private final int[] nameLengths;
    private final int[] indexes;

    private int at;
    private int depth;
    private int depthLeft;
    private int elements;
    private int elementsLeft;

    /** Whether the last tag that was passed ended its element. */
    private boolean afterEnd;

    private boolean inEmptyTag;
    private int endTag;

    // The start tag that find() found.
    private int tagStart;
    private int nameEnd;

    // The prefix that was last resolved, with its colon. One that does not fit a word is left to the events.
    private long prefix;
    private int prefixLength;
    private String prefixNamespace = "";

    LookaheadScanner(ByteScanner scanner, ScannerMemory memory, XmlReaderSettings settings) {
        this.scanner = scanner;
        this.buffer = scanner.buffer;
        this.text = scanner.text();
        this.maxNameLength = settings.maxNameLength();
        this.maxTextLength = settings.maxTextLength();
        this.attributes = new LookaheadAttributes(scanner, memory, settings);
        this.starts = memory.tagStarts;
        this.nameLengths = memory.nameLengths;
        this.indexes = memory.tagIndexes;
    }

    /** Starts where the scanner stands, if a child can come there. What is past these allowances is left to the events. */
    public boolean start(int levels, long count) {
        at = buffer.at;
        depth = 0;
        depthLeft = levels;
        elements = 0;
        elementsLeft = (int) Math.min(count, Integer.MAX_VALUE);
        afterEnd = false;
        inEmptyTag = false;
        prefixLength = 0;
        return scanner.isInContent();
    }

    /** The index of the first of {@code names}, from {@code from} on, that the next start tag has; or -1. */
    public int find(XmlName[] names, int from) {
        byte[] in = buffer.bytes;
        int start = nextTag(in);
        if (start < 0
                || from >= names.length
                || in[start + 1] == '/'
                || depth >= depthLeft
                || elements >= elementsLeft) {
            return -1;
        }
        tagStart = start;
        return isLikelyNamed(names[from], in, start + 1) ? from : search(names, from);
    }

    /** Where a tag starts after nothing but white space, or -1. */
    private int nextTag(byte[] in) {
        if (in[at] == '<') {
            return at;
        }
        int next = buffer.skipSpace(at);
        return in[next] == '<' && next - at <= maxTextLength ? next : -1;
    }

    @SuppressWarnings("ReferenceEquality") // Namespaces are nearly always interned, and a miss only costs the search.
    private boolean isLikelyNamed(XmlName name, byte[] in, int nameStart) {
        int localStart = nameStart;
        if (name.namespace() != scanner.open.defaultNamespace()) {
            if (prefixLength == 0
                    || name.namespace() != prefixNamespace
                    || (Words.at(in, nameStart) & Words.mask(prefixLength)) != prefix) {
                return false;
            }
            localStart += prefixLength;
        }
        Token local = name.token();
        nameEnd = localStart + local.length();
        return local.isAt(in, localStart)
                && (in[nameEnd] == '>' || in[nameEnd] == ' ')
                && nameEnd - nameStart <= maxNameLength;
    }

    private int search(XmlName[] names, int from) {
        TagName name = scanner.names.name(buffer, tagStart + 1, maxNameLength);
        String namespace =
                name == null || name.role() == TagName.Role.DECLARATION ? null : scanner.open.namespace(name.prefix());
        if (name == null || namespace == null || name.localOffset() > Long.BYTES) {
            return -1;
        }
        if (name.localOffset() > 0) {
            prefixLength = name.localOffset();
            prefix = Words.at(buffer.bytes, tagStart + 1) & Words.mask(prefixLength);
            prefixNamespace = namespace;
        }
        nameEnd = tagStart + 1 + name.length();
        return indexOf(namespace, name.local(), names, from);
    }

    @SuppressWarnings("ReferenceEquality") // Names are nearly always interned, and a miss only costs the second loop.
    private static int indexOf(String namespace, String local, XmlName[] names, int from) {
        for (int i = from; i < names.length; i++) {
            if (names[i].local() == local && names[i].namespace().equals(namespace)) {
                return i;
            }
        }
        for (int i = from; i < names.length; i++) {
            if (names[i].is(namespace, local)) {
                return i;
            }
        }
        return -1;
    }

    /** Passes the element that was found, if it has no attributes and holds only text. That is then in {@link #text}. */
    public boolean takeLeaf(XmlName name, int index) {
        byte[] in = buffer.bytes;
        int end;
        int closing = tagStart;
        if (in[nameEnd] == '>') {
            closing = text.text(nameEnd + 1);
            end = closing < 0 || text.length() > maxTextLength
                    ? -1
                    : endOfEndTag(name, tagStart, nameEnd - tagStart - 1, closing);
        } else {
            end = endOfEmptyTag(in, nameEnd);
            text.setPlain(0, 0);
        }
        if (end < 0) {
            return false;
        }
        note(index);
        ended(closing, end);
        return true;
    }

    /** Passes the element that was found, if it is an empty tag that is nil and has no other attribute. */
    public boolean takeNil(int index) {
        int end = attributes().takeNil() ? endOfEmptyTag(buffer.bytes, attributes.end()) : -1;
        if (end >= 0) {
            note(index);
            ended(tagStart, end);
        }
        return end >= 0;
    }

    private static int endOfEmptyTag(byte[] in, int from) {
        int slash = in[from] == ' ' ? from + 1 : from;
        return in[slash] == '/' && in[slash + 1] == '>' ? slash + 2 : -1;
    }

    private void note(int index) {
        starts[depth] = tagStart;
        indexes[depth] = index;
        elements++;
    }

    private void ended(int closing, int end) {
        afterEnd = true;
        endTag = closing;
        at = end;
    }

    /** Where the end tag at {@code closing} ends, if it is that of the start tag at {@code opening}; or -1. */
    private int endOfEndTag(XmlName name, int opening, int nameLength, int closing) {
        byte[] in = buffer.bytes;
        Token local = name.token();
        int end = closing + nameLength + "</>".length();
        int prefixSize = nameLength - local.length();
        boolean matches = prefixSize == 0
                ? name.endTag().isAt(in, closing)
                : end <= buffer.limit
                        && in[closing + 1] == '/'
                        && ((Words.at(in, opening + 1) ^ Words.at(in, closing + 2)) & Words.mask(prefixSize)) == 0
                        && local.isAt(in, closing + 2 + prefixSize)
                        && in[end - 1] == '>';
        return matches ? end : -1;
    }

    /** Of the start tag that was found. */
    public LookaheadAttributes attributes() {
        return attributes.from(nameEnd);
    }

    /** Passes the start tag that was found, if it ends where its {@link #attributes} do. */
    public boolean enter(LookaheadAttributes scanned, int index) {
        byte[] in = buffer.bytes;
        int from = scanned.end();
        int end = in[from] == '>' ? from + 1 : endOfEmptyTag(in, from);
        if (end < 0) {
            return false;
        }
        note(index);
        nameLengths[depth++] = nameEnd - tagStart - 1;
        inEmptyTag = in[from] != '>';
        afterEnd = false;
        at = end;
        return true;
    }

    /** Whether the start tag that was passed last is its element's end too. */
    public boolean isInEmptyTag() {
        return inEmptyTag;
    }

    /** Passes the end of the innermost element, if nothing but white space comes before it. */
    public boolean leave(XmlName name) {
        if (inEmptyTag) {
            inEmptyTag = false;
            ended(starts[--depth], at);
            return true;
        }
        int closing = nextTag(buffer.bytes);
        return closing >= 0 && leaveAt(name, closing);
    }

    /** Passes text that starts with no white space, and the end tag after it. */
    public boolean leaveAfterText(XmlName name) {
        int first = buffer.bytes[at] & 0xFF;
        int closing = inEmptyTag || first <= ' ' || first == '&' || first == '<' ? -1 : text.text(at);
        return closing >= 0 && text.length() <= maxTextLength && leaveAt(name, closing);
    }

    private boolean leaveAt(XmlName name, int closing) {
        int end = endOfEndTag(name, starts[depth - 1], nameLengths[depth - 1], closing);
        if (end >= 0) {
            depth--;
            ended(closing, end);
        }
        return end >= 0;
    }

    public TextScanner text() {
        return text;
    }

    /** How many elements it is inside that the events have not come to. */
    public int depth() {
        return depth;
    }

    /** How many start tags it has passed. */
    public int elements() {
        return elements;
    }

    /** Whether the last tag that it passed ended an element, whose level is then {@link #depth}. */
    public boolean isAfterEnd() {
        return afterEnd;
    }

    /** Puts the scanner in front of a start tag, whose level counts from 0, and returns its index in a path. */
    public int moveToOpenTag(int level) {
        buffer.at = starts[level];
        return indexes[level];
    }

    /** Puts the scanner in front of the last end tag. Its start tag has just been an event. */
    public void moveToEndTag() {
        buffer.at = Math.max(buffer.at, endTag);
    }

    /** Puts the scanner behind the last end tag, with no event for that element. */
    public void movePastEndTag() {
        scanner.passElement(endTag, at);
    }
}
