package dev.sharpxml.internal.read;

import com.ctc.wstx.util.SymbolTable;
import dev.sharpxml.internal.support.ValueException;
import org.jspecify.annotations.Nullable;

/**
 * Gives Woodstox its names. Woodstox's own table keeps every name that it meets, so a document of distinct names could
 * fill the heap, and it is shared under a lock. This one has a fixed size and one user at a time.
 */
final class NameCache extends SymbolTable {

    private static final int SIZE = 1024;
    private static final int PROBES = 4;
    private static final int LONGEST_KEPT = 100;

    private final @Nullable String[] names = new String[SIZE + PROBES];
    private final char[][] spellings = new char[SIZE + PROBES][];
    private int maxLength;

    NameCache() {
        super(true, 4);
    }

    void limitTo(int maxNameLength) {
        maxLength = maxNameLength;
    }

    /** Woodstox compares names by identity, so even one that is not kept is interned. */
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
        return keep(first + (hash & (PROBES - 1)), buffer, start, length);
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
        String name = new String(buffer, start, length).intern();
        if (length <= LONGEST_KEPT) {
            names[slot] = name;
            spellings[slot] = name.toCharArray();
        }
        return name;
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
