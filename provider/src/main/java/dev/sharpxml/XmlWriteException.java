package dev.sharpxml;

import org.jspecify.annotations.Nullable;

/** The value cannot be written. Part of the document may have reached the output, but never its end. */
public final class XmlWriteException extends XmlException {

    private static final long serialVersionUID = 1L;

    /** The path to the value. */
    private final String path;

    /** Reports why the value at {@code path} cannot be written. */
    public XmlWriteException(String reason, String path, @Nullable Throwable cause) {
        super("Cannot write " + shorten(path) + ": " + reason + (reason.endsWith(".") ? "" : "."), cause);
        this.path = path;
    }

    /** Where the value would have stood, such as {@code /Order/Lines/Line[3]/@Id}. */
    public String path() {
        return path;
    }
}
