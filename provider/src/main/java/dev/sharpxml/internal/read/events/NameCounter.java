package dev.sharpxml.internal.read.events;

import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Keeps account of the names that one Woodstox parser has met. It holds them all in a table, and searches those with a
 * like hash code one by one, so a sender could choose names that fill the heap or take hours.
 */
final class NameCounter {
    /** Woodstox's table has at least this many buckets, and names that share one there share one here. */
    private static final int BUCKETS = 128;

    private static final int FEW_ALIKE = 16;

    /** This many characters are compared in the time that {@link Limits} counts as one comparison. */
    private static final int CHARACTERS_A_COMPARISON = 8;

    private final Limits limits;
    private final Set<String> names = new HashSet<>();
    private final int[] alike = new int[BUCKETS];

    /** Woodstox gives one string for each name, so most are recognised here without a look-up. */
    private final @Nullable String[] recent = new String[BUCKETS];

    NameCounter(Limits limits) {
        this.limits = limits;
    }

    void addNamesOfTag(XMLStreamReader parser) {
        add(parser.getPrefix());
        add(parser.getLocalName());
        for (int i = parser.getAttributeCount() - 1; i >= 0; i--) {
            add(parser.getAttributePrefix(i));
            add(parser.getAttributeLocalName(i));
        }
        for (int i = parser.getNamespaceCount() - 1; i >= 0; i--) {
            add(parser.getNamespacePrefix(i));
        }
    }

    @SuppressWarnings("ReferenceEquality") // A miss only costs the look-up.
    void add(@Nullable String name) {
        if (name == null || name.isEmpty()) {
            return;
        }
        int bucket = name.hashCode() & (BUCKETS - 1);
        if (recent[bucket] != name) {
            limits.name(name);
            recent[bucket] = name;
            alike[bucket] += names.add(name) ? 1 : 0;
        }
        if (alike[bucket] > FEW_ALIKE) {
            limits.compared((long) alike[bucket] * (1 + name.length() / CHARACTERS_A_COMPARISON));
        }
    }

    int size() {
        return names.size();
    }
}
