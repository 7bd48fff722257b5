package dev.sharpxml.writing;

import static dev.sharpxml.testing.Mappings.element;
import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.refusalToWrite;
import static dev.sharpxml.testing.Reads.strictly;
import static dev.sharpxml.testing.Reads.validating;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlType;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A value as one part of a larger document, through the caller's StAX reader or writer, or a DOM. */
class FragmentTest {
    public sealed interface Part permits Bolt {}

    @XmlType(namespace = "urn:parts")
    public record Bolt(int size) implements Part {}

    @XmlRoot(namespace = "urn:kits")
    public record Kit(
            @XmlAttribute(namespace = "urn:marks") String mark,
            @XmlElement(namespace = "") String name,
            @XmlElement(nullable = true) Integer count,
            QName kind,
            Part part) {}

    private static final XmlSerializer<Kit> KITS = XmlSerializer.of(Kit.class);
    private static final XmlSerializer<Note> NOTES = XmlSerializer.of(Note.class);
    private static final Kit KIT = new Kit("<a>", "b & c", null, new QName("urn:kinds", "d"), new Bolt(5));
    private static final Note NOTE = new Note("a", "b", null);

    /** The prefixes that values use are declared outside the fragment. */
    private static final String ENVELOPE = """
            <Envelope xmlns="urn:kits" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:p="urn:parts">
              <Kit xmlns:m="urn:marks" m:Mark="&lt;a>">
                <Name xmlns="">b <![CDATA[&]]><!-- note --> c</Name><Count i:nil="true"/>
                <Kind xmlns:k="urn:kinds">k:d</Kind><Part i:type="p:Bolt"><p:Size>5</p:Size></Part>
              </Kit>
              <Note xmlns="" Title="a"><Body>b</Body></Note>
            </Envelope>""";

    static Stream<XMLInputFactory> readers() {
        return Stream.of(XMLInputFactory.newDefaultFactory(), new WstxInputFactory());
    }

    static Stream<Arguments> writers() {
        return Stream.of(false, true)
                .flatMap(repairing -> Stream.of(
                        Arguments.of(XMLOutputFactory.newDefaultFactory(), repairing),
                        Arguments.of(new WstxOutputFactory(), repairing)));
    }

    @ParameterizedTest
    @MethodSource("readers")
    void readsOneElementAfterAnotherAndStopsOnItsEndTag(XMLInputFactory factory) throws XMLStreamException {
        XMLStreamReader in = factory.createXMLStreamReader(new StringReader(ENVELOPE));
        in.nextTag();
        in.nextTag();

        assertThat(strictly(KITS).deserialize(in)).isEqualTo(KIT);
        in.require(XMLStreamConstants.END_ELEMENT, "urn:kits", "Kit");
        assertThat(NOTES.deserialize(in)).isEqualTo(NOTE);
        assertThat(refusal(() -> NOTES.deserialize(in)).reason()).isEqualTo("there is no element to read");
    }

    @ParameterizedTest
    @MethodSource("readers")
    void aValidatorKnowsThePrefixesAroundAFragment(XMLInputFactory factory) throws Exception {
        XmlSerializer<Kit> validating = validating(KITS);
        XMLStreamReader in = factory.createXMLStreamReader(new StringReader(ENVELOPE));
        in.nextTag();
        in.nextTag();

        assertThat(validating.deserialize(in)).isEqualTo(KIT);
        assertThat(validating.deserialize(
                        element(ENVELOPE).getElementsByTagName("Kit").item(0)))
                .isEqualTo(KIT);
    }

    @ParameterizedTest
    @MethodSource("readers")
    void aCallersReadersFaultsAreReadExceptions(XMLInputFactory factory) throws XMLStreamException {
        for (String body :
                List.of("a &b; c", "a <b", "<![CDATA[a", "<!-- a -- b -->", "<?a b", "a".repeat(50) + "\u0001")) {
            XMLStreamReader in =
                    factory.createXMLStreamReader(new StringReader("<Note>\n<Body>" + body + "</Body></Note>"));

            XmlReadException fault = refusal(() -> NOTES.deserialize(in));

            assertThat(fault.path() + ":" + fault.line()).as(body).isEqualTo("/Note/Body:2");
        }
    }

    @ParameterizedTest
    @MethodSource("writers")
    void writesWhereTheCallersWriterStands(XMLOutputFactory factory, boolean repairing) throws Exception {
        factory.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, repairing);
        StringWriter xml = new StringWriter();
        XMLStreamWriter out = factory.createXMLStreamWriter(xml);
        out.writeStartElement("", "Envelope", "urn:outer");
        out.writeDefaultNamespace("urn:outer");
        out.writeNamespace("q1", "urn:taken");

        KITS.serialize(KIT, out);
        NOTES.serialize(NOTE, out);
        out.writeEmptyElement("", "After", "urn:outer");
        out.writeEndElement();
        out.close();

        Element envelope = element(xml.toString());
        assertThat(strictly(KITS).deserialize(envelope.getFirstChild()))
                .as(xml.toString())
                .isEqualTo(KIT);
        assertThat(strictly(NOTES).deserialize(envelope.getChildNodes().item(1)))
                .as(xml.toString())
                .isEqualTo(NOTE);
        assertThat(envelope.getLastChild().getNamespaceURI()).isEqualTo("urn:outer");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsADomWhetherOrNotItKnowsNamespaces(boolean namespaceAware) throws Exception {
        Element envelope = element(ENVELOPE, namespaceAware);

        assertThat(strictly(KITS)
                        .deserialize(envelope.getElementsByTagName("Kit").item(0)))
                .isEqualTo(KIT);
        assertThat(NOTES.deserialize(element(NOTES.toXml(NOTE), namespaceAware).getOwnerDocument()))
                .isEqualTo(NOTE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void keepsOpenContentFromADom(boolean namespaceAware) throws Exception {
        String xml = "<Holder><p:a xmlns:p=\"urn:p\" p:b=\"c\">d<!--e--><![CDATA[f]]><?g h?></p:a></Holder>";
        XmlSerializer<WriterSettingsTest.Holder> holders = Note.PLAIN.serializer(WriterSettingsTest.Holder.class);

        assertThat(holders.deserialize(element(xml, namespaceAware)).any())
                .matches(holders.fromXml(xml).any()::isEqualNode);
    }

    @Test
    void aNodeMadeWithoutANamespaceIsReadAndWrittenInTheSameOne() throws Exception {
        Element holder = element("<Holder/>");
        Document document = holder.getOwnerDocument();
        Element any = document.createElementNS("urn:a", "a");
        holder.appendChild(any).appendChild(document.createElement("b"));
        XmlSerializer<WriterSettingsTest.Holder> holders = Note.PLAIN.serializer(WriterSettingsTest.Holder.class);

        assertThat(List.of(new WriterSettingsTest.Holder(any), holders.deserialize(holder)))
                .map(holders::toXml)
                .containsOnly("<Holder><a xmlns=\"urn:a\"><b /></a></Holder>");
    }

    @Test
    void aFaultInADomHasAPathButNoLine() throws Exception {
        Element note = element("<Note><Reply><Body><b/></Body></Reply></Note>");
        Element unbound = element("<Note><p:Body/></Note>", false);

        assertFault(refusal(() -> NOTES.deserialize(note)), "holds a value", "/Note/Reply/Body/b", 0, 0);
        assertFault(refusal(() -> NOTES.deserialize(unbound)), "is not declared", "/Note/Body", 0, 0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NOTES.deserialize(note.getOwnerDocument().createTextNode("a")));
    }

    @Test
    void addsOneElementToADomOrNothing() throws Exception {
        Element envelope = element("<Envelope xmlns='urn:outer'/>");

        KITS.serialize(KIT, envelope);
        NOTES.serialize(NOTE, envelope);
        refusalToWrite(() -> NOTES.serialize(new Note("a", "\0", null), envelope));

        assertThat(envelope.getChildNodes().getLength()).isEqualTo(2);
        assertThat(KITS.deserialize(envelope.getFirstChild())).isEqualTo(KIT);
        assertThat(NOTES.deserialize(envelope.getLastChild())).isEqualTo(NOTE);
    }
}
