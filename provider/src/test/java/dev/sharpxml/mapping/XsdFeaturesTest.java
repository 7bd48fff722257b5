package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertValid;
import static dev.sharpxml.testing.Mappings.element;
import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlElementOrder;
import dev.sharpxml.annotation.XmlInstanceAttributes;
import dev.sharpxml.annotation.XmlList;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.annotation.XmlTransparent;
import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** What a class needs to hold any valid document of a schema, beyond what .NET can say. */
class XsdFeaturesTest {
    private static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";

    sealed interface Part {
        @XmlTransparent
        record Phone(String number) implements Part {}

        @XmlTransparent
        record Fax(String number) implements Part {}

        @XmlTransparent
        record Count(int value) implements Part {}

        @XmlTransparent
        record Words(String text) implements Part {}

        @XmlTransparent
        record Other(Element element) implements Part {}
    }

    record Card(
            @XmlElement(value = "Phone", type = Part.Phone.class)
            @XmlElement(value = "Fax", type = Part.Fax.class, nullable = true)
            @XmlElement(value = "Count", type = Part.Count.class, whenEmpty = "1")
            List<Part> parts) {}

    @Test
    void transparentRecordsTellElementsOfOneTypeApart() {
        assertMaps(
                plain(Card.class),
                new Card(List.of(new Part.Fax("2"), new Part.Phone(""), new Part.Count(1))),
                "<Card><Fax>2</Fax><Phone /><Count>1</Count></Card>");
    }

    @Test
    void nilIsTheRecordWithNullInIt() {
        Card card = new Card(List.of(new Part.Fax(null)));

        assertThat(plain(Card.class).fromXml(plain(Card.class).toXml(card))).isEqualTo(card);
        assertThatThrownBy(() -> plain(Card.class).fromXml("<Card xmlns:i='" + XSI + "'><Count i:nil='true'/></Card>"))
                .hasMessageContaining("found xsi:nil");
    }

    @XmlRoot("Wallet")
    @XmlTransparent
    record Wallet(Card card) {}

    @XmlRoot("Raw")
    @XmlTransparent
    record Raw(Element element) {}

    @Test
    void aTransparentRecordGivesAValueAnotherRoot() {
        assertMaps(
                plain(Wallet.class), new Wallet(new Card(List.of(new Part.Fax("2")))), "<Wallet><Fax>2</Fax></Wallet>");
        assertThat(plain(Raw.class).toXml(plain(Raw.class).fromXml("<Raw a='b'>c</Raw>")))
                .isEqualTo("<Raw a=\"b\">c</Raw>");
    }

    record Prose(
            @XmlText(type = Part.Words.class, keepSpace = true) @XmlAnyElement(type = Part.Other.class)
            List<Part> parts) {}

    @Test
    void proseKeepsItsBlanksAndIsNotIndented() {
        XmlSerializer<Prose> indenting = XmlSerializer.of(Prose.class);

        Prose prose = indenting.fromXml("<Prose><b>a</b> <i>b</i><br/></Prose>");

        assertThat(prose.parts()).hasSize(4).element(1).isEqualTo(new Part.Words(" "));
        assertThat(indenting.toXml(prose)).endsWith("><b>a</b> <i>b</i><br /></Prose>");
    }

    static class Copies {
        @XmlElement(whenEmpty = "5")
        public int count = 1;

        @XmlElement(whenEmpty = "plain")
        public String style;
    }

    @Test
    void anEmptyElementTakesItsDefaultWhichIsStillWritten() {
        XmlSerializer<Copies> copies = plain(Copies.class);

        assertThat(copies.toXml(copies.fromXml("<Copies><Count/><Style/></Copies>")))
                .isEqualTo("<Copies><Count>5</Count><Style>plain</Style></Copies>");
        assertThat(copies.toXml(copies.fromXml("<Copies/>"))).isEqualTo("<Copies><Count>1</Count></Copies>");
        assertThat(plain(Card.class).fromXml("<Card><Count/></Card>").parts()).containsExactly(new Part.Count(1));
        assertValid(copies, "<Copies><Count/></Copies>");
    }

    record Line(
            @XmlList List<Double> start,
            @XmlElement("Step") @XmlList List<int[]> steps,
            Names names) {}

    record Names(@XmlText @XmlList List<QName> all) {}

    @Test
    void aListCanBeOneText() {
        assertMaps(
                plain(Line.class),
                new Line(
                        List.of(1.5, 2.0),
                        List.of(new int[] {1, 2}, new int[] {3}),
                        new Names(List.of(new QName("urn:a", "b", "q1")))),
                "<Line><Start>1.5 2</Start><Step>1 2</Step><Step>3</Step><Names xmlns:q1=\"urn:a\">q1:b</Names></Line>");
        assertThat(plain(Line.class).fromXml("<Line><Start/></Line>").start()).isEmpty();
    }

    record Person(
            String name,
            Integer age,
            String town,
            @XmlElementOrder List<String> order) {}

    @Test
    void anObjectCanKeepTheOrderOfItsElements() {
        XmlSerializer<Person> people = plain(Person.class);

        assertMaps(
                people,
                new Person("Ann", 7, null, List.of("age", "name")),
                "<Person><Age>7</Age><Name>Ann</Name></Person>");
        assertThat(people.toXml(new Person("Ann", 7, "Oslo", List.of("town"))))
                .isEqualTo("<Person><Town>Oslo</Town><Name>Ann</Name><Age>7</Age></Person>");
        assertThat(people.toXml(new Person("Ann", 7, null, null)))
                .isEqualTo("<Person><Name>Ann</Name><Age>7</Age></Person>");
    }

    record Price(
            @XmlAttribute(value = "nil", namespace = XSI) Boolean nil,
            @XmlAttribute String reason) {}

    record Offer(@XmlElement(nullable = true) Price price) {}

    @Test
    void aClassThatMapsNilKeepsTheAttributesOfANilElement() {
        String start = "<Offer xmlns:i='" + XSI + "'><Price i:nil='true'";

        assertThat(plain(Offer.class)
                        .fromXml(start + " Reason='secret'/></Offer>")
                        .price())
                .isEqualTo(new Price(true, "secret"));
        assertThat(plain(Offer.class).fromXml(start + "/></Offer>").price()).isNull();
    }

    record Open(@XmlAnyElement List<Element> any) {}

    @Test
    void domContentKeepsThePrefixesOfItsValues() {
        String xml = "<Open xmlns:xsi='" + XSI
                + "' xmlns:a='urn:a' xmlns:b='urn:b' xmlns:xsd='http://www.w3.org/2001/XMLSchema'>"
                + "<v xsi:type='a:T'><w>b:name</w></v><v xsi:type='xsd:int'>1</v></Open>";
        XmlSerializer<Open> open = XmlSerializer.of(Open.class);

        Open read = open.fromXml(xml);
        String written = open.toXml(read);

        assertThat(read.any().get(1).lookupNamespaceURI("xsd")).isEqualTo("http://www.w3.org/2001/XMLSchema");
        assertThat(written).contains("<v xsi:type=\"xsd:int\">");
        Element inner = (Element) element(written).getElementsByTagName("w").item(0);
        assertThat(List.of(inner.lookupNamespaceURI("a"), inner.lookupNamespaceURI("b")))
                .containsExactly("urn:a", "urn:b");
    }

    record Steps(
            @XmlAnyElement(value = "A", order = 0) Element first,
            @XmlElement(value = "B", order = 1) String second,
            @XmlAnyElement(order = 2) List<Element> rest) {}

    @Test
    void amongOrderedMembersAWildcardAheadBeatsANamedOneBehind() {
        assertThat(plain(Steps.class).toXml(plain(Steps.class).fromXml("<Steps><B/><A/></Steps>")))
                .isEqualTo("<Steps><B /><A /></Steps>");
    }

    @XmlTransparent
    record Pair(int left, int right) {}

    @XmlTransparent
    record Loop(List<Loop> inner) {}

    @XmlTransparent
    record Marked(@XmlAttribute String value) {}

    record Wrong(
            Pair pair,
            Loop loop,
            Marked marked,
            Part part,
            @XmlList List<Card> cards,
            @XmlElement(whenEmpty = "many") int count,

            @XmlElement(whenEmpty = "1") @XmlDefaultValue("1")
            int both,

            @XmlText(keepSpace = true) String text,
            @XmlAnyElement(type = Part.Fax.class) Part any,
            @XmlElementOrder String order,
            @XmlInstanceAttributes String kept) {}

    @Test
    void reportsEachMisuse() {
        assertThatThrownBy(() -> plain(Wrong.class))
                .hasMessageContainingAll(
                        "@XmlTransparent needs a record of one component",
                        "it holds itself without end",
                        "@XmlAttribute does not fit in a transparent record",
                        "xsi:type cannot name a transparent record",
                        "@XmlList needs scalars",
                        "whenEmpty does not fit: expected an int",
                        "@XmlDefaultValue and whenEmpty exclude each other",
                        "keepSpace needs a list",
                        "must be an @XmlTransparent record of a DOM Element",
                        "@XmlElementOrder needs a List<String>",
                        "@XmlInstanceAttributes needs the type Object");
    }

    @XmlRoot(namespace = "urn:t")
    public static final class NameArray {
        @XmlList
        public QName[] all = {new QName("k"), new QName("urn:t", "k")};
    }

    @Test
    void aListKeepsANameThatIsInNoNamespace() {
        XmlSerializer<NameArray> names = XmlSerializer.of(NameArray.class);

        assertThat(names.fromXml(names.toXml(new NameArray())).all).isEqualTo(new NameArray().all);
    }
}
