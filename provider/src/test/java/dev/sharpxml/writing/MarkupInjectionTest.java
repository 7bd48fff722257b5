package dev.sharpxml.writing;

import static dev.sharpxml.testing.Mappings.element;
import static dev.sharpxml.testing.Reads.refusalToWrite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlSerializable;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.annotation.XmlAnyAttribute;
import dev.sharpxml.annotation.XmlAnyElement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The JDK's parser is the judge: it must find the user's text where it was put, and no element of the user's. */
class MarkupInjectionTest {
    public record Extras(
            @XmlAnyAttribute Map<QName, String> attributes,
            @XmlAnyElement Element any) {}

    public static final class Script implements XmlSerializable {
        private String text;

        @Override
        public void readXml(XMLStreamReader in) throws XMLStreamException {
            text = in.getElementText();
        }

        @Override
        public void writeXml(XMLStreamWriter out) throws XMLStreamException {
            out.writeCData(text);
        }
    }

    static Stream<String> attacks() {
        return Stream.of(
                "</Body><evil/>",
                "\"><evil a=\"",
                "'><evil a='",
                "]]><evil/>",
                "]]]>]>",
                "--><evil/><!--",
                "?><evil/><?a ",
                "&lt;evil/&gt;",
                "a xmlns=\"urn:evil\"",
                "evil:a");
    }

    @ParameterizedTest
    @MethodSource("attacks")
    void textAndAttributeValuesStayValues(String attack) {
        Element note = parse(XmlSerializer.of(Note.class).toXml(new Note(attack, attack, null)));

        assertThat(note.getAttribute("Title")).isEqualTo(attack);
        assertThat(note.getElementsByTagName("Body").item(0).getTextContent()).isEqualTo(attack);
    }

    @ParameterizedTest
    @MethodSource("attacks")
    void cdataStaysText(String attack) {
        Script script = new Script();
        script.text = attack;

        assertThat(parse(XmlSerializer.of(Script.class).toXml(script)).getTextContent())
                .isEqualTo(attack);
    }

    @ParameterizedTest
    @MethodSource("attacks")
    void mapKeysStayKeys(String attack) {
        TypeRef<Map<String, String>> type = new TypeRef<>() {};
        for (XmlSerializer<Map<String, String>> maps :
                List.of(XmlSerializer.of(type), XDocSerializer.create().serializer(type))) {
            String xml = maps.toXml(Map.of(attack, "a"));

            parse(xml);
            assertThat(maps.fromXml(xml)).isEqualTo(Map.of(attack, "a"));
        }
    }

    @ParameterizedTest
    @MethodSource("attacks")
    void rootNamesAndNamespacesStayNames(String attack) {
        Note note = new Note(null, null, null);
        Element root =
                parse(XmlSerializer.of(Note.class).withRoot(attack, attack).toXml(note));

        assertThat(root.getTagName()).matches("[\\w-]+");
        assertThat(root.getNamespaceURI()).isEqualTo(attack);
        assertThat(parse(XDocSerializer.create().toXml(note, attack)).getTagName())
                .isEqualTo(root.getTagName());
    }

    @ParameterizedTest
    @MethodSource("attacks")
    void aNameOrPrefixThatIsNoNameIsRefused(String attack) {
        XmlSerializer<Extras> extras = XmlSerializer.of(Extras.class);

        for (QName name : List.of(new QName(attack), new QName("urn:a", "a", attack))) {
            assertThat(refusalToWrite(() -> extras.toXml(new Extras(Map.of(name, "a"), null)))
                            .path())
                    .startsWith("/Extras/@");
        }
        assertThatIllegalArgumentException().isThrownBy(() -> XmlSerializerNamespaces.of(attack, "urn:a"));
    }

    @Test
    void aCommentOrInstructionCannotEndEarly() {
        Document document = parse("<a/>").getOwnerDocument();

        for (Node node : List.of(
                document.createComment("--><evil/><!--"), document.createProcessingInstruction("a", "?><evil/><?a"))) {
            Element any = document.createElement("Any");
            any.appendChild(node);
            assertThat(refusalToWrite(() -> XmlSerializer.of(Extras.class).toXml(new Extras(null, any)))
                            .path())
                    .isEqualTo("/Extras/Any");
        }
    }

    private static Element parse(String xml) {
        Document document = element(xml).getOwnerDocument();
        assertThat(document.getElementsByTagNameNS("*", "evil").getLength()).isZero();
        return document.getDocumentElement();
    }
}
