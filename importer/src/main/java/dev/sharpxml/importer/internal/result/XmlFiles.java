package dev.sharpxml.importer.internal.result;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells XML from other files by its first character, since a saved one is often named like {@code Service.asmx?wsdl}. */
public final class XmlFiles {
    private static final Pattern START = Pattern.compile("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*<");

    private XmlFiles() {}

    public static boolean isXml(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return START.matcher(new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1))
                            .lookingAt()
                    || file.toString().matches("(?is).*\\.(xml|xsd|wsdl)");
        } catch (IOException e) {
            throw new ImportException("Cannot read the input: " + ImportException.reason(e) + ". Check the path.", e);
        }
    }
}
