package dev.sharpxml.internal.read.chars;

import javax.xml.stream.Location;
import org.jspecify.annotations.Nullable;

/** A line and a column, each counted from 1, or both 0 where the source has none. */
public record Position(int line, int column) {
    public static final Position UNKNOWN = new Position(0, 0);

    /** Where a value starts, given that this is where the text with it ends. */
    public Position back(String before, String value) {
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

    public Location toLocation() {
        return new Location() {
            @Override
            public int getLineNumber() {
                return line;
            }

            @Override
            public int getColumnNumber() {
                return column;
            }

            @Override
            public int getCharacterOffset() {
                return -1;
            }

            @Override
            public @Nullable String getPublicId() {
                return null;
            }

            @Override
            public @Nullable String getSystemId() {
                return null;
            }
        };
    }
}
