package dev.sharpxml.internal.read;

/** A line and a column, each counted from 1, or both 0 where the source has none. */
record Position(int line, int column) {

    static final Position UNKNOWN = new Position(0, 0);

    /** Where a value starts, given that this is where the text with it ends. */
    Position back(String before, String value) {
        if (line == 0) {
            return this;
        }
        int lines = (int) value.chars().filter(c -> c == '\n').count();
        int lineStart = before.lastIndexOf('\n');
        if (lineStart >= 0) {
            return new Position(Math.max(1, line - lines), before.length() - lineStart);
        }
        return new Position(Math.max(1, line - lines), lines > 0 ? 1 : Math.max(1, column - value.length()));
    }
}
