package dev.sharpxml.importer.internal.result;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** The input or the options are wrong. The message is all that the user sees, so it gives the remedy. */
public class ImportException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ImportException(String message) {
        super(message);
    }

    public ImportException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Some of the JDK's messages are only a path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + " does not exist";
        }
        return failure instanceof AccessDeniedException
                ? "no permission for " + failure.getMessage()
                : String.valueOf(failure.getMessage());
    }
}
