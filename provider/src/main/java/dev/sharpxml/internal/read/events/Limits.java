package dev.sharpxml.internal.read.events;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.util.Arrays;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Counts a document's elements, attributes and text against the settings, whether they are read or skipped. */
public final class Limits {
    /** Up to this many attributes or declarations, searching them one by one costs nothing worth counting. */
    static final int FEW = 32;

    /** How many times the parser may compare two names, for each byte that a document may have. */
    private static final int COMPARISONS_A_BYTE = 10;

    /** Comparing two names by their characters takes about this many times as long as by their identity. */
    private static final int SLOW_COMPARISON = 8;

    private static final int BUCKETS = 128;
    private static final long COMPARISONS_A_LEVEL = 100;
    private static final int LEVELS_OF_THE_CALLER = 20;

    private final XmlReaderSettings settings;
    private final int maxDepth;
    private final long maxElements;
    private final int maxTextLength;
    private long elements;
    private long comparisons;
    private @Nullable HeapEstimate heapEstimate;

    /** How many namespaces are declared at each depth, and at all of them; null until there is one. */
    private int @Nullable [] declared;

    private int inScope;

    Limits(XmlReaderSettings settings) {
        this.settings = settings;
        this.maxDepth = settings.maxDepth();
        this.maxElements = settings.maxElements();
        this.maxTextLength = settings.maxTextLength();
    }

    void renew() {
        elements = 0;
        comparisons = 0;
        heapEstimate = null;
    }

    /** How many levels may lie below {@code depth} with nothing to count but their elements. */
    int levelsBelow(int depth) {
        return inScope <= FEW ? maxDepth - depth : 0;
    }

    long elementsLeft() {
        return maxElements - elements;
    }

    /** Counts elements that are known to be within the limit. */
    void addElements(int count) {
        elements += count;
    }

    public void element(int depth) {
        if (depth > maxDepth) {
            throw ValueException.pastLimit("the elements nest", maxDepth, "deep", "maxDepth");
        }
        if (++elements > maxElements) {
            throw ValueException.pastLimit("the document has", maxElements, "elements", "maxElements");
        }
        if (inScope > FEW) {
            compared(inScope);
        }
    }

    void attributes(int count, int declarations, int depth) {
        if (count + declarations > settings.maxAttributes()) {
            throw tooManyAttributes(settings);
        }
        if (declarations > 0) {
            declare(declarations, depth);
        }
        if (inScope > FEW) {
            compared((long) inScope * (count + (long) SLOW_COMPARISON * declarations));
        }
    }

    /** The parser searches all the declarations in scope for each name, so their number bounds its time. */
    private void declare(int declarations, int depth) {
        if (declared == null || declared.length <= depth) {
            declared = declared == null ? new int[depth + 4] : Arrays.copyOf(declared, 2 * depth);
        }
        declared[depth] = declarations;
        inScope += declarations;
        long limit = settings.maxAttributes() + 2L * maxDepth;
        if (inScope > limit) {
            throw ValueException.pastLimit("there are", limit, "namespace declarations in scope", "maxAttributes");
        }
    }

    /** The parser compares each attribute with those before it that have a like hash code, which a sender can choose. */
    void collisions(XMLStreamReader parser, int attributeCount) {
        int[] alike = new int[BUCKETS];
        long pairs = 0;
        for (int i = 0; i < attributeCount; i++) {
            int hash = parser.getAttributeLocalName(i).hashCode()
                    ^ Uris.orEmpty(parser.getAttributeNamespace(i)).hashCode();
            pairs += alike[hash & (BUCKETS - 1)]++;
        }
        compared(SLOW_COMPARISON * pairs);
    }

    /** A fault that is put off may have made an exception, whose stack trace grows with the depth. */
    public void deferredFault(int depth) {
        compared(COMPARISONS_A_LEVEL * (depth + LEVELS_OF_THE_CALLER));
    }

    void compared(long more) {
        comparisons += more;
        long size = Math.max(
                settings.maxDocumentSize(), XmlReaderSettings.defaults().maxDocumentSize());
        if (comparisons / COMPARISONS_A_BYTE > size) {
            throw ValueException.pastLimit(
                    "its attributes, namespace declarations or misspelt elements take as long to read as",
                    size,
                    "bytes",
                    "maxDocumentSize");
        }
    }

    void leave(int depth) {
        if (declared != null && depth < declared.length) {
            inScope -= declared[depth];
            declared[depth] = 0;
        }
    }

    public void text(long length) {
        if (length > maxTextLength) {
            throw tooLongText(settings);
        }
    }

    void name(@Nullable String name) {
        if (name != null && name.length() > settings.maxNameLength()) {
            throw ValueException.pastLimit("a name has", settings.maxNameLength(), "characters", "maxNameLength");
        }
    }

    /** Checks every name and value in the tag that {@code parser} is on. */
    void tag(XMLStreamReader parser) {
        name(parser.getLocalName());
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            name(parser.getAttributeLocalName(i));
            text(parser.getAttributeValue(i).length());
        }
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            name(parser.getNamespacePrefix(i));
            text(Uris.orEmpty(parser.getNamespaceURI(i)).length());
        }
    }

    /** The memory that untyped content has taken so far. */
    public HeapEstimate heapEstimate() {
        if (heapEstimate == null) {
            heapEstimate = new HeapEstimate(maxElements);
        }
        return heapEstimate;
    }

    static ValueException tooManyAttributes(XmlReaderSettings settings) {
        return ValueException.pastLimit("an element has", settings.maxAttributes(), "attributes", "maxAttributes");
    }

    static ValueException tooLongText(XmlReaderSettings settings) {
        return ValueException.pastLimit("a text has", settings.maxTextLength(), "characters", "maxTextLength");
    }
}
