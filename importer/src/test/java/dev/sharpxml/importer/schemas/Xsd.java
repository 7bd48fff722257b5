package dev.sharpxml.importer.schemas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small schemas, in which XSD is the default namespace and {@code t} is the target's prefix. */
final class Xsd {
    private Xsd() {}

    static String schema(String namespace, String content) {
        String target = namespace.isEmpty() ? "" : " xmlns:t='" + namespace + "' targetNamespace='" + namespace + "'";
        return "<schema xmlns='http://www.w3.org/2001/XMLSchema' elementFormDefault='qualified'" + target + ">"
                + content + "</schema>";
    }

    static Path write(Path file, String namespace, String content) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, schema(namespace, content));
    }
}
