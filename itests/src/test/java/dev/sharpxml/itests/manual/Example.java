package dev.sharpxml.itests.manual;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;

/** The base of the program that {@link ExamplesIT} makes of a page. */
public abstract class Example {
    /** The class that the manual takes for granted. */
    public record City(String name) {}

    /** The page's blocks of XML. */
    protected List<String> shown = List.of();

    /** For files. */
    protected Path folder;

    protected abstract void run();

    /** The value on one line, with no declarations but those that it needs. */
    protected static String xml(Object value) {
        return XmlSerializerFactory.builder()
                .writerSettings(XmlWriterSettings.compact())
                .namespaces(XmlSerializerNamespaces.none())
                .build()
                .serializer((Type) value.getClass())
                .toXml(value);
    }
}
