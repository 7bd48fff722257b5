package dev.sharpxml.internal.read.events;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.support.ValueException;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the heap taken by content whose shape the sender chooses: DOM nodes, and convention mode's maps. That can
 * be fifty times the size of its XML, so it may take only as much as the most elements would if they were empty.
 */
public final class HeapEstimate {
    // In bytes, on a 64-bit JVM with compressed pointers.
    private static final int ELEMENT = 64;
    private static final int LEAF = 32;
    private static final int ATTRIBUTE = 40;
    private static final int ATTRIBUTE_LIST = 112;
    private static final int DOCUMENT = 256;
    private static final int FORM = 256;
    private static final int KEPT_ATTRIBUTES = 640;
    private static final int MAP = 144;
    private static final int ENTRY = 80;
    private static final int ITEM = 8;
    private static final int STRING = 44;

    private final long maxElements;
    private final @Nullable String[] recentNames = new String[256];
    private long bytes;

    HeapEstimate(long maxElements) {
        this.maxElements = Math.max(maxElements, XmlReaderSettings.defaults().maxElements());
    }

    public void element(String prefix, String local, boolean hasAttributes) {
        add(ELEMENT + name(prefix, local) + (hasAttributes ? ATTRIBUTE_LIST : 0));
    }

    public void attribute(String prefix, String local, String value) {
        add(ATTRIBUTE + name(prefix, local) + string(value));
    }

    public void leaf(String text) {
        add(LEAF + string(text));
    }

    public void droppedLeaf(String text) {
        add(-LEAF - string(text));
    }

    public void document() {
        add(DOCUMENT);
    }

    public void form(int attributes) {
        add(FORM + (long) attributes * ITEM);
    }

    public void keptAttributes() {
        add(KEPT_ATTRIBUTES);
    }

    public void map() {
        add(MAP);
    }

    public void entry(String key) {
        add(ENTRY + name("", key));
    }

    public void item(@Nullable Object value) {
        add(ITEM + (value instanceof String text ? string(text) : 0));
    }

    /** The parser gives one string for a name that comes often. With a prefix, each node has two of its own. */
    @SuppressWarnings("ReferenceEquality") // An equal copy takes memory too.
    private long name(String prefix, String local) {
        if (!prefix.isEmpty()) {
            return 2 * string(local) + prefix.length();
        }
        int slot = local.hashCode() & (recentNames.length - 1);
        boolean shared = recentNames[slot] == local;
        recentNames[slot] = local;
        return shared ? 0 : string(local);
    }

    private static long string(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return STRING + 2L * text.length();
            }
        }
        return text.isEmpty() ? 0 : STRING + text.length();
    }

    private void add(long more) {
        bytes += more;
        if (bytes / ELEMENT > maxElements) {
            throw ValueException.pastLimit(
                    "the content kept as DOM nodes, maps or attributes takes the memory of",
                    maxElements,
                    "elements",
                    "maxElements");
        }
    }
}
