package dev.sharpxml.importer.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.importer.internal.verify.Differences;
import dev.sharpxml.importer.testing.Javac;
import dev.sharpxml.importer.testing.Run;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The compiled classes of one import. */
record Imported(Map<String, String> roots, ClassLoader loader, Path sources) {

    /** Imports into the package {@code p} below {@code folder}, and compiles that. */
    static Imported from(Path folder, Object... arguments) throws IOException {
        Path sources = folder.resolve("java");
        Object[] command = Stream.concat(Stream.of("import", "--package", "p", "--out", sources), Stream.of(arguments))
                .toArray();
        return new Imported(
                roots(Run.of(command).succeeded()), Javac.compile(sources, folder.resolve("classes")), sources);
    }

    static Map<String, String> roots(Run run) {
        return run.out()
                .lines()
                .map(line -> line.split(" -> "))
                .collect(Collectors.toMap(sides -> sides[0], sides -> sides[1]));
    }

    String source(String className) throws IOException {
        return Files.readString(sources.resolve("p/" + className + ".java"));
    }

    XmlSerializer<Object> serializer(String root) throws ClassNotFoundException {
        assertThat(roots).containsKey(root);
        return XmlSerializerFactory.builder().build().serializer((java.lang.reflect.Type)
                loader.loadClass(roots.get(root)));
    }

    Object read(String xml) throws Exception {
        return serializer(rootOf(xml)).fromXml(xml);
    }

    String rewrite(String xml) throws Exception {
        XmlSerializer<Object> serializer = serializer(rootOf(xml));
        return serializer.toXml(serializer.fromXml(xml));
    }

    /** Reads and writes a document, and checks that nothing is lost, added or moved. Gives what was written. */
    String echo(String xml) throws Exception {
        String written = rewrite(xml);
        assertThat(Differences.between(parse(xml), parse(written)))
                .as("%s%nbecame%n%s", xml, written)
                .isEmpty();
        return written;
    }

    /** The rule for a valid document. Only an empty element may gain something, and that must be its default. */
    static void assertRoundTrip(String xml, XmlSerializer<Object> serializer, Schema schema) throws Exception {
        String written = serializer.toXml(serializer.fromXml(xml));
        try {
            assertThat(Differences.between(withDefaults(xml, schema), withDefaults(written, schema)))
                    .as(written)
                    .isEmpty();
        } catch (SAXException e) {
            throw new AssertionError("Not valid: " + e.getMessage() + "\n" + written, e);
        }
        assertThat(Differences.between(parse(xml), parse(written)))
                .as(written)
                .allMatch(difference -> difference.detail().startsWith("\"\" became"));
        assertThat(instanceAttributes(written)).as(written).isEqualTo(instanceAttributes(xml));
    }

    /** Of each element, with those that {@link Differences} takes to say nothing. */
    private static List<String> instanceAttributes(String xml) throws Exception {
        NodeList elements = parse(xml).getOwnerDocument().getElementsByTagName("*");
        return IntStream.range(0, elements.getLength())
                .mapToObj(i -> (Element) elements.item(i))
                .map(element -> element.getLocalName()
                        + Stream.of("nil", "schemaLocation")
                                .map(name -> element.getAttributeNS(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, name))
                                .toList())
                .toList();
    }

    static boolean isValid(String xml, Schema schema) throws IOException {
        try {
            schema.newValidator().validate(new StreamSource(new StringReader(xml)));
            return true;
        } catch (SAXException | MissingResourceException e) {
            // The JDK lacks the text of one of its messages about invalid documents.
            return false;
        }
    }

    private static Element withDefaults(String xml, Schema schema) throws Exception {
        Element root = parse(xml);
        schema.newValidator().validate(new DOMSource(root), new DOMResult(root));
        return root;
    }

    private static String rootOf(String xml) throws Exception {
        Element root = parse(xml);
        return new QName(root.getNamespaceURI(), root.getLocalName()).toString();
    }

    static Element parse(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
    }
}
