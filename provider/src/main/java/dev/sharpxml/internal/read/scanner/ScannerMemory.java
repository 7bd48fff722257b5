package dev.sharpxml.internal.read.scanner;

/** What the scanner keeps from one document for the next. It holds nothing of the application's. */
public final class ScannerMemory {
    private static final int SIZE = 16 * 1024;

    final byte[] input = new byte[SIZE];
    final byte[] narrow = new byte[SIZE];
    final char[] wide = new char[SIZE];
    final NameTable names = new NameTable();

    /** A buffer that is free once the scanner has stopped. */
    public byte[] spareBytes() {
        return narrow;
    }

    /** As {@link #spareBytes()}. */
    public char[] spareChars() {
        return wide;
    }
}
