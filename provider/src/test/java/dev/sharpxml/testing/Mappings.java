package dev.sharpxml.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Assertions about a mapping. Whatever they write is also validated against the schema that the serializer exports. */
public final class Mappings {

    private Mappings() {}

    /** A factory that writes on one line, with no declaration and no prefixes of its own. */
    public static XmlSerializerFactory.Builder plainFactory() {
        return XmlSerializerFactory.builder()
                .writerSettings(XmlWriterSettings.compact())
                .namespaces(XmlSerializerNamespaces.none());
    }

    public static <T> XmlSerializer<T> plain(Class<T> type) {
        return plainFactory().build().serializer(type);
    }

    public static <T> XmlSerializer<T> plain(TypeRef<T> type) {
        return plainFactory().build().serializer(type);
    }

    /** The value is written as {@code xml}, which is valid and reads back as the value. */
    public static <T> void assertMaps(XmlSerializer<T> serializer, T value, String xml) {
        assertThat(serializer.toXml(value)).isEqualTo(xml);
        assertRoundTrip(serializer, value);
    }

    /** What is written for the value is valid, and reads back as the value. */
    public static <T> void assertRoundTrip(XmlSerializer<T> serializer, T value) {
        String xml = serializer.toXml(value);
        assertValid(serializer, xml);
        T read = serializer.fromXml(xml);
        assertSameValue(read, value);
        assertThat(serializer.toXml(read)).isEqualTo(xml);
    }

    public static void assertValid(XmlSerializer<?> serializer, String xml) {
        assertValid(XmlSchemas.of(serializer), xml);
    }

    public static void assertValid(XmlSchemas schemas, String xml) {
        try {
            schemas.compile().newValidator().validate(new StreamSource(new StringReader(xml)));
        } catch (SAXException | IOException | XmlMappingException e) {
            throw new AssertionError(
                    e.getMessage() + "\n" + xml + "\n"
                            + String.join("", schemas.documents().values()),
                    e);
        }
    }

    /** Compares field by field, so that a model needs no {@code equals}. */
    public static void assertSameValue(Object actual, Object expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                .withEqualsForType(Element::isEqualNode, Element.class)
                .withComparatorForType(Double::compare, Double.class)
                .withComparatorForType(Float::compare, Float.class)
                .isEqualTo(expected);
    }

    public static Element element(String xml) {
        return element(xml, true);
    }

    public static Element element(String xml, boolean namespaceAware) {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setNamespaceAware(namespaceAware);
        try {
            return factory.newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml)))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalArgumentException(xml, e);
        }
    }
}
