package dev.sharpxml.internal.read;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.io.BranchingReaderSource;
import com.ctc.wstx.io.InputBootstrapper;
import com.ctc.wstx.sr.ReaderCreator;
import com.ctc.wstx.sr.TypedStreamReader;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.XmlNames;
import javax.xml.stream.XMLStreamException;

/**
 * Woodstox, with one shortcut. Most elements are leaves such as {@code <City>Oslo</City>}, which cost three events
 * each. Where a leaf lies whole in the buffer, with no attribute, reference or line break in it, it can be taken in one
 * step. This refuses nothing: whatever is not just such a leaf, well-formed or not, is left for Woodstox to parse.
 */
final class LeafParser extends TypedStreamReader {

    private final NameCache names;

    // The leaf that peekLeaf() found, as indexes into the buffer.
    private int tagStart;
    private int localStart;
    private int textStart;
    private int textEnd;
    private String leafNamespace = "";

    LeafParser(
            InputBootstrapper start,
            BranchingReaderSource input,
            ReaderCreator owner,
            ReaderConfig config,
            NameCache names)
            throws XMLStreamException {
        super(start, input, owner, config, createElementStack(config), false);
        this.names = names;
    }

    /** Whether a leaf comes next, after nothing but white space. Nothing is consumed. */
    boolean peekLeaf() {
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
        tagStart = at++;
        localStart = at;
        for (; at < end && in[at] != '>'; at++) {
            if (in[at] <= ' ' || in[at] == '/') {
                return false;
            } else if (in[at] == ':') {
                localStart = at + 1;
            }
        }
        textStart = ++at;
        while (at < end && isPlain(in[at])) {
            at++;
        }
        textEnd = at;
        return endsThere(in, end) && resolvesPrefix(in);
    }

    /** Woodstox drops an element's declarations only at its next event, so after one that has any they would mislead. */
    private boolean isBetweenChildren() {
        boolean inParentsScope = mCurrToken == START_ELEMENT
                ? !mStEmptyElem
                : mCurrToken == END_ELEMENT && mElementStack.getCurrentNsCount() == 0;
        return inParentsScope && !mXml11;
    }

    private static boolean isPlain(char c) {
        return c > '>' ? c < 0xFFFE : c >= ' ' && c != '<' && c != '&' && c != '>';
    }

    private boolean endsThere(char[] in, int end) {
        // The name and the closing bracket, which the end tag must repeat.
        int length = textStart - tagStart - 1;
        if (textEnd + 2 + length > end || in[textEnd] != '<' || in[textEnd + 1] != '/') {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (in[tagStart + 1 + i] != in[textEnd + 2 + i]) {
                return false;
            }
        }
        return true;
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

    boolean isLeafNamed(XmlName name) {
        String local = name.local();
        if (local.length() != textStart - 1 - localStart) {
            return false;
        }
        for (int i = 0; i < local.length(); i++) {
            if (local.charAt(i) != mInputBuffer[localStart + i]) {
                return false;
            }
        }
        return name.namespace().equals(leafNamespace);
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
