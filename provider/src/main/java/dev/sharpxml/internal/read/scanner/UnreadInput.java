package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.internal.read.chars.Position;

/**
 * Where the scanner stopped.
 *
 * @param unread the bytes that it had fetched and not used
 * @param spent how much of the limit on the size it had used; -1 if it had not got as far as the root
 * @param open the elements around that place
 * @param position of that place
 */
@SuppressWarnings("ArrayRecordComponent") // It is handed over once, and never compared.
public record UnreadInput(byte[] unread, long spent, OpenElements open, Position position) {
    public boolean isWholeDocument() {
        return spent < 0;
    }
}
