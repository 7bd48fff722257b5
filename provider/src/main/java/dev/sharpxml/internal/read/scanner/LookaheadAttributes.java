package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Uris;

/** Scans a start tag's attributes for the {@link LookaheadScanner}, where they come in the model's order and spelling. */
public final class LookaheadAttributes {
    /** Beyond a few, attributes count against a limit that the events keep. */
    static final int MOST = 30;

    private static final Token XSI_TYPE = new Token(" xsi:type=\"");

    private static final Token XSI_NIL = new Token(" xsi:nil=\"");
    private static final Token TRUE = new Token("true\"");

    /** The characters of an attribute's start that are not its name. */
    private static final int PUNCTUATION = 3;

    private final ScanBuffer buffer;
    private final TextScanner text;
    private final OpenElements open;
    private final int maxAttributes;
    private final int maxNameLength;
    private final int maxTextLength;

    // For each attribute: which member it is, where its value starts, and the value's length, or -1 if it is not plain.
    private final int[] members;
    private final int[] starts;
    private final int[] lengths;

    private int at;
    private int count;
    private boolean typed;

    LookaheadAttributes(ByteScanner scanner, ScannerMemory memory, XmlReaderSettings settings) {
        this.buffer = scanner.buffer;
        this.text = scanner.text();
        this.open = scanner.open;
        this.maxAttributes = Math.min(MOST, settings.maxAttributes());
        this.maxNameLength = settings.maxNameLength();
        this.maxTextLength = settings.maxTextLength();
        this.members = memory.attributeMembers;
        this.starts = memory.valueStarts;
        this.lengths = memory.valueLengths;
    }

    LookaheadAttributes from(int nameEnd) {
        at = nameEnd;
        count = 0;
        typed = false;
        return this;
    }

    /** Where the attributes that have been passed end. */
    int end() {
        return at;
    }

    /** Passes an {@code xsi:type} that names a subtype with no prefix, and returns that. Else returns {@code declared}. */
    public ObjectMapping takeType(ObjectMapping declared) {
        byte[] in = buffer.bytes;
        if (in[at] != ' ' || !XSI_TYPE.isAt(in, at) || !allowsXsi(XSI_TYPE)) {
            return declared;
        }
        int value = at + XSI_TYPE.length();
        for (ObjectMapping subtype : declared.fewSubtypes()) {
            Token name = subtype.typeName().token();
            if (name.isAt(in, value)
                    && in[value + name.length()] == '"'
                    && name.length() <= maxTextLength
                    && subtype.typeName().namespace().equals(open.defaultNamespace())) {
                at = value + name.length() + 1;
                typed = true;
                return subtype;
            }
        }
        return declared;
    }

    /** Passes {@code xsi:nil="true"}, if that comes next. */
    boolean takeNil() {
        int value = at + XSI_NIL.length();
        boolean nil = XSI_NIL.isAt(buffer.bytes, at)
                && TRUE.isAt(buffer.bytes, value)
                && allowsXsi(XSI_NIL)
                && TRUE.length() <= maxTextLength;
        at = nil ? value + TRUE.length() : at;
        return nil;
    }

    private boolean allowsXsi(Token start) {
        return allows(start) && Uris.XSI.equals(open.namespace("xsi"));
    }

    private boolean allows(Token start) {
        return position(count) < maxAttributes && start.length() - PUNCTUATION <= maxNameLength;
    }

    /** Passes as many of the {@code expected} attributes as come. */
    public void take(AttributeMember[] expected) {
        byte[] in = buffer.bytes;
        for (int i = 0; i < expected.length && in[at] == ' '; i++) {
            Token start = expected[i].start();
            if (start.isAt(in, at)) {
                int value = at + start.length();
                int end = text.value(value, (byte) '"');
                if (end < 0 || text.length() > maxTextLength || !allows(start)) {
                    return;
                }
                members[count] = i;
                starts[count] = value;
                lengths[count++] = text.isPlain() ? text.length() : -1;
                at = end + 1;
            }
        }
    }

    /** How many of the expected attributes have come. */
    public int count() {
        return count;
    }

    /** The index of an attribute among those that were expected. */
    public int member(int index) {
        return members[index];
    }

    /** The index of an attribute among all of the tag's. */
    public int position(int index) {
        return typed ? index + 1 : index;
    }

    public TextScanner value(int index) {
        if (lengths[index] >= 0) {
            text.setPlain(starts[index], lengths[index]);
        } else {
            text.value(starts[index], (byte) '"');
        }
        return text;
    }
}
