package dev.sharpxml.internal.read;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.support.ValueException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Counts a document's elements, attributes and text against the settings, whether they are read or skipped. */
final class Limits {

    /** Roughly how many bytes of heap each sort of DOM node takes. */
    static final int DOM_ELEMENT = 64;

    static final int DOM_TEXT = 96;
    static final int DOM_ATTRIBUTE = 208;

    private final XmlReaderSettings settings;
    private final int maxDepth;
    private final long maxElements;
    private final int maxTextLength;

    private long elements;
    private long domSize;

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
        domSize = 0;
    }

    void element(int depth) {
        if (depth > maxDepth) {
            throw ValueException.pastLimit("the elements nest", maxDepth, "deep", "maxDepth");
        }
        if (++elements > maxElements) {
            throw ValueException.pastLimit("the document has", maxElements, "elements", "maxElements");
        }
    }

    void attributes(int count, int declarations, int depth) {
        if (count + declarations > settings.maxAttributes()) {
            throw tooManyAttributes(settings);
        }
        if (declarations > 0) {
            declare(declarations, depth);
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

    void leave(int depth) {
        if (declared != null && depth < declared.length) {
            inScope -= declared[depth];
            declared[depth] = 0;
        }
    }

    void text(long length) {
        if (length > maxTextLength) {
            throw tooLongText(settings);
        }
    }

    void name(@Nullable String name) {
        if (name != null && name.length() > settings.maxNameLength()) {
            throw NameCache.tooLong(settings.maxNameLength());
        }
    }

    /** A node of DOM is many times the size of its XML, so DOM may take only as much as the most elements would. */
    void dom(int bytes) {
        domSize += bytes;
        long limit = Math.max(maxElements, XmlReaderSettings.defaults().maxElements());
        if (domSize / DOM_ELEMENT > limit) {
            throw ValueException.pastLimit(
                    "the content kept as DOM takes the memory of", limit, "elements", "maxElements");
        }
    }

    static ValueException tooManyAttributes(XmlReaderSettings settings) {
        return ValueException.pastLimit("an element has", settings.maxAttributes(), "attributes", "maxAttributes");
    }

    static ValueException tooLongText(XmlReaderSettings settings) {
        return ValueException.pastLimit("a text has", settings.maxTextLength(), "characters", "maxTextLength");
    }
}
