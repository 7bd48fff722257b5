package dev.sharpxml.schemas;

import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlType;
import java.nio.file.Path;
import java.util.UUID;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaFilesTest {

    @XmlType(namespace = "urn:people")
    record Person(@XmlAttribute int age, UUID id) {}

    @XmlRoot(namespace = "urn:letters")
    record Letter(Person sender, @XmlAttribute("xml:lang") String language) {}

    record Parcel(Person sender) {}

    @Test
    void writesOneFileForEachNamespaceWhichAValidatorFindsFromTheFirst(@TempDir Path temporary) throws Exception {
        XmlSerializer<Letter> letters = XmlSerializer.of(Letter.class);
        Path directory = temporary.resolve("new");

        Path main = XmlSchemas.of(letters).writeTo(directory);

        assertThat(main).content().contains("targetNamespace=\"urn:letters\"");
        assertThat(directory.toFile().list())
                .containsExactlyInAnyOrderElementsOf(
                        XmlSchemas.of(letters).documents().keySet())
                .hasSize(4);
        XmlReaderSettings validating = XmlReaderSettings.builder()
                .schema(SchemaFactory.newDefaultInstance().newSchema(main.toFile()))
                .build();
        Letter letter = new Letter(new Person(1, new UUID(1, 2)), "en");
        assertThat(letters.withReaderSettings(validating).fromXml(letters.toXml(letter)))
                .isEqualTo(letter);
    }

    @Test
    void severalSerializersShareTheirTypes() {
        XmlSchemas schemas = XmlSchemas.of(XmlSerializer.of(Letter.class), XmlSerializer.of(Parcel.class));

        assertThat(String.join("", schemas.documents().values()))
                .contains("element name=\"Letter\"", "element name=\"Parcel\"")
                .containsOnlyOnce("complexType name=\"Person\"");
    }

    @Test
    void followsOverridesAndTheRootsName() {
        XmlAttributeOverrides overrides = XmlAttributeOverrides.builder()
                .add(
                        Parcel.class,
                        "sender",
                        XmlAttributes.builder().element("From").build())
                .build();
        XmlSerializer<Parcel> parcels = plainFactory()
                .overrides(overrides)
                .build()
                .serializer(Parcel.class)
                .withRoot("Box");

        assertThat(XmlSchemas.of(parcels).documents().get("schema0.xsd"))
                .contains("element name=\"Box\"", "name=\"From\"")
                .doesNotContain("Sender");
    }

    @Test
    void conventionModeHasNoSchema() {
        assertThatExceptionOfType(XmlMappingException.class)
                .isThrownBy(() -> XmlSchemas.of(XDocSerializer.create().serializer(Parcel.class)))
                .withMessageContaining("no fixed shape");
    }

    record Rivals(
            @XmlElement(value = "Code", namespace = "urn:a") String text, Nested nested) {}

    record Nested(
            @XmlElement(value = "Code", namespace = "urn:a") int number) {}

    @Test
    void twoGlobalElementsOfOneNameCannotBeDescribed() {
        assertThatExceptionOfType(XmlMappingException.class)
                .isThrownBy(() -> XmlSchemas.of(XmlSerializer.of(Rivals.class)))
                .withMessageContaining("\"{urn:a}Code\" has two different definitions");
    }
}
