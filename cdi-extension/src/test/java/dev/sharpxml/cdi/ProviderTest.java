package dev.sharpxml.cdi;

import static dev.sharpxml.cdi.Containers.ADA;
import static dev.sharpxml.cdi.Containers.start;
import static dev.sharpxml.cdi.Containers.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.cdi.Containers.Person;
import dev.sharpxml.cdi.Containers.Terse;
import dev.sharpxml.jaxrs.XmlProfile;
import dev.sharpxml.jaxrs.XmlSerializerWriter;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** The REST provider finds the factories that the extension makes. */
class ProviderTest {

    @XmlOverride(Person.class)
    @XmlProfile("human")
    @XmlRoot("Human")
    static class Human {}

    @Test
    void theWriterUsesTheContainersFactoriesUnlessItIsGivenOne() throws IOException {
        try (SeContainer container = start(Terse.class, Human.class)) {
            XmlSerializerWriter explicit = new XmlSerializerWriter(XmlSerializerFactory.defaults());

            assertThat(written(new XmlSerializerWriter()))
                    .isEqualTo(xml(container))
                    .startsWith("<Person>");
            assertThat(written(explicit)).startsWith("<?xml");
            assertThat(written(explicit, Containers.profile("human"))).startsWith("<Human>");
        }
    }

    private static String written(XmlSerializerWriter writer, Annotation... annotations) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.writeTo(
                ADA,
                Person.class,
                Person.class,
                annotations,
                MediaType.APPLICATION_XML_TYPE,
                new MultivaluedHashMap<>(),
                out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
