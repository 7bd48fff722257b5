package dev.sharpxml.reading;

import static dev.sharpxml.testing.Mappings.element;
import static dev.sharpxml.testing.Reads.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlRoot;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Node;

class CanDeserializeTest {
    @XmlRoot(namespace = "urn:a")
    record City(String name) {}

    private static final XmlSerializer<City> CITIES = XmlSerializer.of(City.class);

    @ParameterizedTest
    @CsvSource({
        "<City xmlns='urn:a'/>,true",
        "<?xml version='1.0'?><!-- a --><p:City xmlns:p='urn:a'><Name><cut,true",
        "<City/>,false",
        "<Town xmlns='urn:a'/>,false",
        "{},false",
        "'',false"
    })
    void theRootsNameDecides(String xml, boolean expected, @TempDir Path folder) throws IOException {
        assertThat(CITIES.canDeserialize(xml)).isEqualTo(expected);
        assertThat(CITIES.canDeserialize(new StringReader(xml))).isEqualTo(expected);
        assertThat(CITIES.canDeserialize(new ByteArrayInputStream(bytes(xml)))).isEqualTo(expected);
        assertThat(CITIES.canDeserialize(Files.writeString(folder.resolve("a.xml"), xml)))
                .isEqualTo(expected);
    }

    @Test
    void aParserIsLeftReadyToRead() throws XMLStreamException {
        XMLStreamReader parser = XMLInputFactory.newFactory()
                .createXMLStreamReader(new StringReader("<City xmlns='urn:a'><Name>Oslo</Name></City>"));
        assertThat(CITIES.withRoot("Town").canDeserialize(parser)).isFalse();
        assertThat(CITIES.canDeserialize(parser)).isTrue();
        assertThat(CITIES.deserialize(parser)).isEqualTo(new City("Oslo"));
    }

    @Test
    void aNodeIsToldToo() {
        Node city = element("<City xmlns='urn:a'/>");
        assertThat(CITIES.canDeserialize(city)).isTrue();
        assertThat(CITIES.canDeserialize(city.getOwnerDocument())).isTrue();
        assertThat(CITIES.canDeserialize(element("<City/>"))).isFalse();
    }
}
