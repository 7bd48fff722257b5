package dev.sharpxml;

import org.jspecify.annotations.Nullable;

/** The base of every error that the serializer reports. A failing stream is an {@link java.io.UncheckedIOException}. */
public abstract sealed class XmlException extends RuntimeException
        permits XmlMappingException, XmlReadException, XmlWriteException {

    private static final long serialVersionUID = 1L;

    XmlException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** A path for a message: one that is very long loses its middle. */
    static String shorten(String path) {
        if (path.length() <= 200) {
            return path;
        }
        int head = path.lastIndexOf('/', 60);
        int tail = path.indexOf('/', path.length() - 100);
        return tail < 0 ? path : path.substring(0, head + 1) + "..." + path.substring(tail);
    }
}
