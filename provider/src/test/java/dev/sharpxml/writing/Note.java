package dev.sharpxml.writing;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import java.util.function.UnaryOperator;

/** A small model whose XML fits on a line. */
public record Note(@XmlAttribute String title, String body, Note reply) {
    /** Writes no declaration, indentation or prefixes. */
    static final XmlSerializerFactory PLAIN = XmlSerializerFactory.builder()
            .namespaces(XmlSerializerNamespaces.none())
            .writerSettings(XmlWriterSettings.compact())
            .build();

    static XmlSerializer<Note> writer(UnaryOperator<XmlWriterSettings.Builder> settings) {
        return PLAIN.serializer(Note.class)
                .withWriterSettings(
                        settings.apply(XmlWriterSettings.compact().toBuilder()).build());
    }
}
