package dev.sharpxml.internal.read;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.io.BranchingReaderSource;
import com.ctc.wstx.io.InputBootstrapper;
import com.ctc.wstx.sr.TypedStreamReader;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.XmlNames;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.typed.TypedValueDecoder;

/**
 * Woodstox, with one shortcut. Most elements are leaves such as {@code <City>Oslo</City>}, which cost three events
 * each. Where a leaf lies whole in the buffer, with no attribute, reference or line break in it, it can be taken in one
 * step. This refuses nothing: whatever is not just such a leaf, well-formed or not, is left for Woodstox to parse.
 */
final class LeafParser extends TypedStreamReader {

    /** The ASCII that means only itself in text. A table, because tests of ranges would often be mispredicted. */
    private static final boolean[] PLAIN = new boolean[128];

    static {
        for (char c = ' '; c < PLAIN.length; c++) {
            PLAIN[c] = c != '<' && c != '>' && c != '&';
        }
    }

    private final NameCache names;

    // The leaf that peekLeaf() found, as indexes into the buffer.
    private int tagStart;
    private int localStart;
    private int textStart;
    private int textEnd;
    private String leafNamespace = "";

    LeafParser(InputBootstrapper start, BranchingReaderSource input, ReaderConfig config, NameCache names)
            throws XMLStreamException {
        // A factory is only for sharing DTDs and names, so there is none.
        super(start, input, null, config, createElementStack(config), false);
        this.names = names;
    }

    /**
     * Whether what comes next, after nothing but white space, has the shape of a leaf. Nothing is consumed, and its
     * tags are not checked until {@link #isLeafNamed}.
     */
    boolean peekLeaf(XmlName likely) {
        if (!isBetweenChildren()) {
            return false;
        }
        char[] in = mInputBuffer;
        int end = mInputEnd;
        int at = mInputPtr;
        while (at < end && in[at] != '<') {
            if (!XmlNames.isSpace(in[at++])) {
                return false;
            }
        }
        tagStart = at;
        localStart = at + 1;
        at = localStart + likely.spelling().length;
        if (at >= end || in[at] != '>') {
            at = scanName(in, end);
        }
        textStart = ++at;
        while (at < end && isPlain(in[at])) {
            at++;
        }
        textEnd = at;
        int last = at + textStart - tagStart;
        return last < end && in[at] == '<' && in[at + 1] == '/' && in[last] == '>' && resolvesPrefix(in);
    }

    /** Returns where the start tag's bracket is, or {@code end} if it has more than a name. */
    private int scanName(char[] in, int end) {
        int at = localStart;
        for (; at < end && in[at] != '>'; at++) {
            if (in[at] <= ' ' || in[at] == '/') {
                return end;
            } else if (in[at] == ':') {
                localStart = at + 1;
            }
        }
        return at;
    }

    /** Woodstox drops an element's declarations only at its next event, so after one that has any they would mislead. */
    private boolean isBetweenChildren() {
        boolean inParentsScope = mCurrToken == START_ELEMENT
                ? !mStEmptyElem
                : mCurrToken == END_ELEMENT && mElementStack.getCurrentNsCount() == 0;
        return inParentsScope && !mXml11;
    }

    private static boolean isPlain(char c) {
        return c < PLAIN.length ? PLAIN[c] : c < 0xFFFE;
    }

    /** A prefix is valid if it is bound, and the local name is if the caller knows it. */
    private boolean resolvesPrefix(char[] in) {
        int length = localStart - tagStart - 2;
        if (length < 0) {
            // After an end tag this is still that element's default, which is its parent's, as it declared nothing.
            leafNamespace = Uris.orEmpty(mElementStack.getDefaultNsURI());
            return true;
        }
        String prefix = length == 0 ? null : names.findPrefix(in, tagStart + 1, length);
        leafNamespace = prefix == null ? "" : Uris.orEmpty(mElementStack.getNamespaceURI(prefix));
        return !leafNamespace.isEmpty();
    }

    /** Whether both of the leaf's tags have this name. */
    boolean isLeafNamed(XmlName name) {
        char[] local = name.spelling();
        if (local.length != textStart - 1 - localStart) {
            return false;
        }
        char[] in = mInputBuffer;
        int toEndTag = textEnd + 1 - tagStart;
        int difference = 0;
        for (int i = 0; i < local.length; i++) {
            difference |= (in[localStart + i] ^ local[i]) | (in[localStart + toEndTag + i] ^ local[i]);
        }
        for (int at = tagStart + 1; at < localStart; at++) {
            difference |= in[at] ^ in[at + toEndTag];
        }
        return difference == 0 && name.namespace().equals(leafNamespace);
    }

    /** Moves past the leaf, and keeps lines and columns as if its end tag had been the last event. */
    void takeLeaf() {
        for (int at = mInputPtr; at < tagStart; at++) {
            if (mInputBuffer[at] == '\n' || (mInputBuffer[at] == '\r' && mInputBuffer[at + 1] != '\n')) {
                markLF(at + 1);
            }
        }
        mTokenInputTotal = mCurrInputProcessed + textEnd;
        mTokenInputRow = mCurrInputRow;
        mTokenInputCol = textEnd - mCurrInputRowStart;
        mInputPtr = textEnd + textStart - tagStart + 1;
    }

    /** Copies an attribute's value, less the white space around it, without making a string of it first. */
    void copyAttribute(int index, Text text) {
        text.clear();
        mAttrCollector.decodeValue(index, new TypedValueDecoder() {
            @Override
            public void decode(char[] chars, int start, int end) {
                text.append(chars, start, end - start);
            }

            @Override
            public void decode(String value) {
                text.append(value);
            }

            @Override
            public void handleEmptyValue() {
                // The text stays empty.
            }
        });
    }

    int leafLength() {
        return textEnd - textStart;
    }

    String leafString() {
        return textEnd == textStart ? "" : new String(mInputBuffer, textStart, textEnd - textStart);
    }

    void copyLeaf(Text text) {
        text.clear().append(mInputBuffer, textStart, textEnd - textStart);
    }
}
