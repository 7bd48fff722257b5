package dev.sharpxml.importer.internal.metadata;

import java.nio.file.Path;

/** A file cannot be read as an assembly. The message names the file, the fault and the remedy. */
public final class MetadataException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    MetadataException(String message) {
        super(message);
    }

    static MetadataException damaged(Path file, String fault) {
        return new MetadataException(
                file + " is damaged or obfuscated: " + fault + ". Copy it again from the build that made it.");
    }
}
