package dev.sharpxml.writing;

import static dev.sharpxml.testing.Mappings.plainFactory;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import java.util.function.UnaryOperator;

/** A small model whose XML fits on a line. */
public record Note(@XmlAttribute String title, String body, Note reply) {
    /** Writes no declaration, indentation or prefixes. */
    static final XmlSerializerFactory PLAIN = plainFactory().build();

    static XmlSerializer<Note> writer(UnaryOperator<XmlWriterSettings.Builder> settings) {
        return PLAIN.serializer(Note.class)
                .withWriterSettings(
                        settings.apply(XmlWriterSettings.compact().toBuilder()).build());
    }
}
