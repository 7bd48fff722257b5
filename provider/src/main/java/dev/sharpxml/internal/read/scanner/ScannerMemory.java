package dev.sharpxml.internal.read.scanner;

/** What the scanner keeps from one document for the next. It holds nothing of the application's. */
public final class ScannerMemory {
    private static final int SIZE = 16 * 1024;

    final byte[] input = new byte[SIZE];
    final byte[] narrow = new byte[SIZE];
    final char[] wide = new char[SIZE];
    final NameTable names = new NameTable();
    final int[] tagStarts = new int[LookaheadScanner.DEEPEST + 1];
    final int[] nameLengths = new int[LookaheadScanner.DEEPEST];
    final int[] tagIndexes = new int[LookaheadScanner.DEEPEST + 1];
    final int[] attributeMembers = new int[LookaheadAttributes.MOST];
    final int[] valueStarts = new int[LookaheadAttributes.MOST];
    final int[] valueLengths = new int[LookaheadAttributes.MOST];

    /** A buffer that is free once the scanner has stopped. */
    public byte[] spareBytes() {
        return narrow;
    }

    /** As {@link #spareBytes()}. */
    public char[] spareChars() {
        return wide;
    }
}
