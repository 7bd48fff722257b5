package dev.sharpxml.internal.read;

import com.ctc.wstx.util.SymbolTable;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Gives Woodstox its names. Woodstox's own table keeps and interns every name that it meets, so a document of distinct
 * names could fill the heap or take a minute, and it is shared under a lock. This one has a fixed size and one user at
 * a time. The names that it has room for are interned, as the model's are, which makes comparing them quick.
 *
 * <p>Woodstox compares prefixes by identity, so each must stay one string for as long as it is in scope. Nothing
 * therefore leaves the table during a document, and a prefix that finds no room in it is kept beside it.
 */
final class NameCache extends SymbolTable {
    private static final int SIZE = 1024;
    private static final int PROBES = 4;
    private static final int LONGEST_KEPT = 100;
    private static final int NAMESPACES = 128;
    private static final int MISSES_BEFORE_CLEARING = 64;
    private static final int PREFIXES_BETWEEN_SWEEPS = 1024;
    private static final String DECLARATION = "xmlns:";

    private final @Nullable String[] names = new String[SIZE + PROBES];
    private final char[][] spellings = new char[SIZE + PROBES][];
    private final @Nullable String[] namespaces = new String[NAMESPACES];
    private Map<String, String> prefixes = new HashMap<>();
    private int sweepAt = PREFIXES_BETWEEN_SWEEPS;
    private long misses;
    private long missesChecked;
    private int maxLength;

    NameCache() {
        super(true, 4);
    }

    /** Readies this for a document. A table that other documents' names have crowded starts afresh. */
    void start(int maxNameLength) {
        maxLength = maxNameLength;
        if (misses > MISSES_BEFORE_CLEARING) {
            Arrays.fill(names, null);
            Arrays.fill(namespaces, null);
            misses = 0;
            missesChecked = 0;
        }
    }

    /** Lets go of what only the document that has ended needed. */
    void finish() {
        if (!prefixes.isEmpty()) {
            prefixes = new HashMap<>();
            sweepAt = PREFIXES_BETWEEN_SWEEPS;
        }
    }

    @Override
    public String findSymbol(char[] buffer, int start, int length, int hash) {
        if (length > maxLength) {
            throw tooLong(maxLength);
        }
        int first = (hash * 0x9E3779B9) >>> 22;
        for (int slot = first; slot < first + PROBES; slot++) {
            String name = names[slot];
            if (name == null) {
                return keep(slot, buffer, start, length);
            }
            if (spells(spellings[slot], buffer, start, length)) {
                return name;
            }
        }
        return missed(buffer, start, length);
    }

    /** The name, if it is short enough to be kept; else null. */
    @Nullable
    String findPrefix(char[] buffer, int start, int length) {
        return length > Math.min(maxLength, LONGEST_KEPT)
                ? null
                : findSymbol(buffer, start, length, buffer[start] * 31 + buffer[start + length - 1]);
    }

    private static boolean spells(char[] spelling, char[] buffer, int start, int length) {
        if (spelling.length != length) {
            return false;
        }
        for (int i = 0; i < spelling.length; i++) {
            if (spelling[i] != buffer[start + i]) {
                return false;
            }
        }
        return true;
    }

    private String keep(int slot, char[] buffer, int start, int length) {
        if (length > LONGEST_KEPT) {
            return missed(buffer, start, length);
        }
        String name = new String(buffer, start, length).intern();
        names[slot] = name;
        spellings[slot] = name.toCharArray();
        return name;
    }

    private String missed(char[] buffer, int start, int length) {
        misses++;
        String name = new String(buffer, start, length);
        if (name.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
            return XMLConstants.XMLNS_ATTRIBUTE;
        } else if (name.equals(XMLConstants.XML_NS_PREFIX)) {
            return XMLConstants.XML_NS_PREFIX;
        }
        return mayBePrefix(buffer, start, start + length) ? prefixes.computeIfAbsent(name, first -> first) : name;
    }

    /** A name that spans two reads is copied to the start of another buffer, where its neighbours cannot be seen. */
    private static boolean mayBePrefix(char[] buffer, int start, int end) {
        int before = start - DECLARATION.length();
        return before < 0
                || end >= buffer.length
                || buffer[end] == ':'
                || (buffer[start - 1] == ':' && DECLARATION.equals(new String(buffer, before, DECLARATION.length())));
    }

    /** Woodstox finds a repeated attribute by identity too, so it overlooks one whose name is not in the table. */
    void checkAttributes(XMLStreamReader parser) {
        if (misses == missesChecked) {
            return;
        }
        missesChecked = misses;
        Set<QName> seen = new HashSet<>();
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            if (!seen.add(parser.getAttributeName(i))) {
                throw new ValueException("the XML is not well-formed: Duplicate attribute "
                        + Quotes.quote(parser.getAttributeLocalName(i)));
            }
        }
    }

    /** Forgets the prefixes that are out of scope, now and then. {@code parser} must be on a tag. */
    void sweep(XMLStreamReader parser) {
        if (prefixes.size() > sweepAt) {
            prefixes.keySet().removeIf(prefix -> parser.getNamespaceURI(prefix) == null);
            sweepAt = 2 * prefixes.size() + PREFIXES_BETWEEN_SWEEPS;
        }
    }

    /** {@code uri} itself, interned if there is room to remember that. */
    String namespace(String uri) {
        int slot = uri.hashCode() & (NAMESPACES - 1);
        String kept = namespaces[slot];
        if (kept == null && uri.length() <= 2 * LONGEST_KEPT) {
            kept = uri.intern();
            namespaces[slot] = kept;
        }
        if (kept != null && kept.equals(uri)) {
            return kept;
        }
        misses++;
        return uri;
    }

    /** There is never anything for the factory to merge into its own table. */
    @Override
    public boolean isDirty() {
        return false;
    }

    static ValueException tooLong(int limit) {
        return ValueException.pastLimit("a name has", limit, "characters", "maxNameLength");
    }
}
