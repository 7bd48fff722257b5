package dev.sharpxml;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.schema.SchemaCompiler;
import dev.sharpxml.internal.schema.SchemaExporter;
import dev.sharpxml.internal.support.Types;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.xml.validation.Schema;

/**
 * The XSD of what serializers write, in the shape that .NET's {@code xsd.exe} gives and reads. It comes from the same
 * mapping as the XML, overrides included. There is one schema document for each namespace.
 *
 * <pre>{@code
 * Path main = XmlSchemas.of(cities).writeTo(directory);
 * }</pre>
 */
public final class XmlSchemas {

    private final Map<String, String> documents;

    private XmlSchemas(Map<String, String> documents) {
        this.documents = Collections.unmodifiableMap(documents);
    }

    /**
     * The schemas of one serializer, or of several together.
     *
     * @throws XmlMappingException if XSD cannot describe the mapping, as with convention mode
     */
    public static XmlSchemas of(XmlSerializer<?> serializer, XmlSerializer<?>... others) {
        List<RootMapping> roots = new ArrayList<>(List.of(serializer.root()));
        boolean newerTimeTypes = serializer.behaviors().has(Behavior.NEWER_TIME_TYPES);
        for (XmlSerializer<?> other : others) {
            roots.add(other.root());
            newerTimeTypes |= other.behaviors().has(Behavior.NEWER_TIME_TYPES);
        }
        return new XmlSchemas(
                SchemaExporter.export(roots, newerTimeTypes, "The schema of " + Types.simpleName(serializer.type())));
    }

    /**
     * Each schema document by its file name: {@code schema0.xsd}, {@code schema1.xsd} and so on. The first has the
     * (first) root element, and they import each other by these names.
     */
    public Map<String, String> documents() {
        return documents;
    }

    /** Writes the documents into {@code directory}, which is made if need be, and returns the root element's. */
    public Path writeTo(Path directory) {
        try {
            Files.createDirectories(directory);
            for (Map.Entry<String, String> document : documents.entrySet()) {
                Files.writeString(directory.resolve(document.getKey()), document.getValue());
            }
            return directory.resolve(documents.keySet().iterator().next());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The schemas ready for a validator, or for {@link XmlReaderSettings#schema()}.
     *
     * @throws XmlMappingException if the mapping is ambiguous by XSD's rules, which are stricter than the reader's
     */
    public Schema compile() {
        return SchemaCompiler.compile(documents);
    }
}
