package dev.sharpxml.values;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializable;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlSchemaProvider;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;

class SchemaProviderTest {
    @XmlSchemaProvider(any = true)
    static class Tag implements XmlSerializable {
        String name;
        String text;

        @Override
        public void readXml(XMLStreamReader reader) throws XMLStreamException {
            name = reader.getLocalName();
            text = reader.getElementText();
        }

        @Override
        public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
            writer.writeStartElement(name);
            writer.writeCharacters(text);
            writer.writeEndElement();
        }
    }

    @XmlSchemaProvider(value = "money", namespace = "urn:m")
    static class Amount implements XmlSerializable {
        String text = "1 EUR";

        @Override
        public void readXml(XMLStreamReader reader) throws XMLStreamException {
            text = reader.getElementText();
        }

        @Override
        public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
            writer.writeCharacters(text);
        }
    }

    record Page(Tag head, @XmlAnyElement List<Tag> rest) {}

    private static Tag tag(String name, String text) {
        Tag tag = new Tag();
        tag.name = name;
        tag.text = text;
        return tag;
    }

    @Test
    void anElementOfAnyNameStandsInItsMemberOrInAWildcardsPlace() {
        assertMaps(
                plain(Page.class),
                new Page(tag("h", "1"), List.of(tag("a", "2"), tag("b", "3"))),
                "<Page><Head><h>1</h></Head><a>2</a><b>3</b></Page>");
    }

    @Test
    void anElementOfAnyNameIsTheRoot() {
        assertThat(plain(Tag.class).toXml(plain(Tag.class).fromXml("<b>3</b>"))).isEqualTo("<b>3</b>");
        assertThat(plain(Tag.class).canDeserialize("<c/>")).isTrue();
    }

    @Test
    void aNamedSchemaTypeNamesItemsAndIsExported() {
        XmlSerializer<Amount[]> amounts = plain(Amount[].class);
        assertMaps(amounts, new Amount[] {new Amount()}, "<ArrayOfMoney><money>1 EUR</money></ArrayOfMoney>");
        assertThat(XmlSchemas.of(amounts).documents().values())
                .anySatisfy(schema -> assertThat(schema).contains("targetNamespace=\"urn:m\"", "name=\"money\""));
    }
}
