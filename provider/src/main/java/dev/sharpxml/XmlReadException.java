package dev.sharpxml;

import org.jspecify.annotations.Nullable;

/** The document is wrong. The exception says why, and where. */
public final class XmlReadException extends XmlException {

    private static final long serialVersionUID = 1L;

    /** What sort of fault a document has. */
    public enum Kind {
        /** It is not well-formed, or does not fit the mapping. */
        INVALID,
        /** It is past one of the limits in {@link XmlReaderSettings}. */
        LIMIT_EXCEEDED,
        /** It names an encoding that is unknown. */
        UNSUPPORTED_ENCODING
    }

    /** The sort of fault. */
    private final Kind kind;
    /** The cause in words. */
    private final String reason;
    /** The path to the fault. */
    private final String path;
    /** The line of the fault. */
    private final int line;
    /** The column of the fault. */
    private final int column;

    /** Reports a fault at a place. A {@code line} of 0 means that the position is unknown. */
    public XmlReadException(Kind kind, String reason, String path, int line, int column, @Nullable Throwable cause) {
        super(describe(reason, path, line, column), cause);
        this.kind = kind;
        this.reason = reason;
        this.path = path;
        this.line = line;
        this.column = column;
    }

    /** What sort of fault this is. */
    public Kind kind() {
        return kind;
    }

    /** The cause alone, in words fit for the document's sender: {@code expected an int, found "2,5"}. */
    public String reason() {
        return reason;
    }

    /** Where the fault is, such as {@code /Order/Lines/Line[3]/@Id}; {@code /} outside the root. */
    public String path() {
        return path;
    }

    /** The line, counted from 1; 0 if the source has no lines, as with a DOM node. */
    public int line() {
        return line;
    }

    /** The column, counted from 1; 0 if the source has no lines. */
    public int column() {
        return column;
    }

    private static String describe(String reason, String path, int line, int column) {
        String place = path.equals("/") ? "the document" : shorten(path);
        String position = line > 0 ? " (line " + line + ", column " + column + ")" : "";
        return "Cannot read " + place + position + ": " + reason + (reason.endsWith(".") ? "" : ".");
    }
}
