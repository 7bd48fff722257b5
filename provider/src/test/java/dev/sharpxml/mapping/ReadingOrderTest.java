package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertSameValue;
import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlUnknownNode;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

/** Documents that are laid out otherwise than they would be written. */
class ReadingOrderTest {

    @XmlRoot(namespace = "urn:a")
    record Order(
            int id,
            @XmlElement("Line") List<String> lines,
            @XmlElement("Note") String[] notes,
            QName kind) {}

    @Test
    void takesElementsInAnyOrderAndGathersInterleavedItems() {
        Order read = plain(Order.class)
                .fromXml(
                        "<Order xmlns='urn:a'><Note>x</Note><Line>a</Line><Id>1</Id><Note>y</Note><Line>b</Line></Order>");

        assertSameValue(read, new Order(1, List.of("a", "b"), new String[] {"x", "y"}, null));
    }

    @Test
    void resolvesPrefixesInTheirScope() {
        Order read = plain(Order.class).fromXml("""
                <p:Order xmlns:p='urn:a' xmlns:k='urn:outer'>
                  <p:Line xmlns:p='urn:other'>a stranger</p:Line>
                  <q:Line xmlns:q='urn:a' xmlns:k='urn:inner'>a</q:Line>
                  <p:Kind>k:rush</p:Kind>
                </p:Order>""");

        assertThat(read.lines()).containsExactly("a");
        assertThat(read.kind()).isEqualTo(new QName("urn:outer", "rush"));
    }

    @Test
    void skipsUnknownNodesAndTellsTheListener() {
        List<XmlUnknownNode> unknown = new ArrayList<>();
        XmlSerializer<Order> orders = plain(Order.class)
                .withReaderSettings(XmlReaderSettings.builder()
                        .unknownNodeListener(unknown::add)
                        .build());

        Order read = orders.fromXml("""
                <Order xmlns='urn:a' rush='yes'>
                  <Gift><Id>9</Id></Gift>
                  <Id>1</Id>stray<!-- a comment --></Order>""");

        assertThat(read.id()).isEqualTo(1);
        assertThat(unknown)
                .extracting(XmlUnknownNode::kind, XmlUnknownNode::name, XmlUnknownNode::text, XmlUnknownNode::line)
                .containsExactly(
                        tuple(XmlUnknownNode.Kind.ATTRIBUTE, new QName("rush"), "yes", 1),
                        tuple(XmlUnknownNode.Kind.ELEMENT, new QName("urn:a", "Gift"), "", 2),
                        tuple(XmlUnknownNode.Kind.TEXT, new QName("#text"), "stray", 3));
    }

    record Note(@XmlText String text, String author) {}

    @Test
    void whiteSpaceBetweenElementsIsIndentationEvenBesideText() {
        assertThat(plain(Note.class).fromXml("<Note>\n  <Author>a</Author>\n</Note>"))
                .isEqualTo(new Note(null, "a"));
    }
}
