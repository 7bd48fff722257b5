package dev.sharpxml.like;

import static dev.sharpxml.like.Like.like;
import static dev.sharpxml.testing.Reads.XSI;
import static dev.sharpxml.testing.Reads.reader;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.strictly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlDateTime;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAnyAttribute;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlText;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Under {@code like}, a document gives the values that it gives in .NET. */
class ReadingTest {
    static class Order {
        public String name = "initial";
        public List<String> tags;
        public String[] codes;
        public List<Integer> sizes = new ArrayList<>(List.of(1));

        @XmlDefaultValue("5")
        public int count = 7;

        public BigDecimal price;
        public LocalDateTime placed;
        public XmlDateTime sent;
    }

    static class Label {
        @XmlText
        public String text;
    }

    private static Order read(DotNet dotNet, String content) {
        return like(dotNet, Order.class).fromXml("<Order " + XSI + ">" + content + "</Order>");
    }

    @ParameterizedTest
    @CsvSource({"FRAMEWORK,false", "CURRENT,false", "ASP_NET_CORE,true", "WEB_API,true"})
    void whiteSpace(DotNet dotNet, boolean web) {
        assertThat(read(dotNet, "<Name> \n</Name>").name).isEqualTo(web ? " \n" : "");
        assertThat(read(dotNet, "<Name xml:space='preserve'> </Name>").name).isEqualTo(" ");
        assertThat(read(dotNet, "<Name> <![CDATA[a]]> </Name>").name).isEqualTo(web ? " a " : "a");
        assertThat(like(dotNet, Label.class).fromXml("<Label> a </Label>").text).isEqualTo(web ? "a " : " a ");
    }

    @ParameterizedTest
    @EnumSource
    void anAbsentListIsMadeEmptyButNotAnArray(DotNet dotNet) {
        Order order = read(dotNet, "");
        assertThat(order.tags).isEmpty();
        assertThat(order.codes).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void aListThatTheConstructorFilledIsAddedTo(DotNet dotNet) {
        assertThat(read(dotNet, "<Sizes><int>2</int></Sizes>").sizes).containsExactly(1, 2);
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyTagLeavesAValueThatHasADefault(DotNet dotNet) {
        assertThat(read(dotNet, "<Count/>").count).isEqualTo(7);
    }

    @ParameterizedTest
    @EnumSource
    void nilCountsOnlyWhereTheMemberIsNullable(DotNet dotNet) {
        assertThat(read(dotNet, "<Name xsi:nil='true'/>").name).isEmpty();
        assertThat(read(dotNet, "<Name xsi:nil='true'>a</Name>").name).isEqualTo("a");
    }

    record Open(@XmlAnyAttribute Map<QName, String> others) {}

    record Holder(Open open) {}

    @ParameterizedTest
    @EnumSource
    void aNilThatDoesNotCountIsAnyAttribute(DotNet dotNet) {
        Holder read = like(dotNet, Holder.class).fromXml("<Holder " + XSI + "><Open xsi:nil='true'/></Holder>");
        assertThat(read.open().others())
                .containsOnlyKeys(new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil"));
    }

    @ParameterizedTest
    @EnumSource
    void aNameInAnotherCaseIsUnknown(DotNet dotNet) {
        List<String> unknown = new ArrayList<>();
        XmlSerializer<Order> orders = reader(
                like(dotNet, Order.class), settings -> settings.unknownNodeListener(node -> unknown.add(node.path())));
        assertThat(orders.fromXml("<Order><name>a</name></Order>").name).isEqualTo("initial");
        assertThat(unknown).containsExactly("/Order/name");
        assertThat(refusal(strictly(orders), "<Order><name>a</name></Order>").path())
                .isEqualTo("/Order/name");
    }

    @ParameterizedTest
    @EnumSource
    void valuesAreRoundedToWhatDotNetHolds(DotNet dotNet) {
        Order order = read(
                dotNet, "<Price>0.12345678901234567890123456789</Price><Placed>2026-03-14T09:30:00.12345678</Placed>");
        assertThat(order.price).isEqualTo(new BigDecimal("0.1234567890123456789012345679"));
        assertThat(order.placed).isEqualTo(LocalDateTime.parse("2026-03-14T09:30:00.1234568"));
    }

    @ParameterizedTest
    @EnumSource
    void aTimeWithAnOffsetMovesIntoTheReadersZone(DotNet dotNet) {
        XmlSerializer<Order> orders =
                reader(like(dotNet, Order.class), settings -> settings.zone(ZoneId.of("Europe/Berlin")));
        assertThat(orders.fromXml("<Order><Sent>2026-07-01T12:00:00-04:00</Sent></Order>").sent)
                .hasToString("2026-07-01T18:00:00+02:00");
        assertThat(orders.fromXml("<Order><Sent>2026-07-01T12:00:00Z</Sent></Order>").sent)
                .hasToString("2026-07-01T12:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"FRAMEWORK,false", "CURRENT,false", "ASP_NET_CORE,true", "WEB_API,true"})
    void aDoctypeIsNeverProcessed(DotNet dotNet, boolean refused) {
        XmlSerializer<Order> orders = like(dotNet, Order.class);
        String xml = "<!DOCTYPE Order><Order><Name>a</Name></Order>";
        if (refused) {
            assertThat(refusal(orders, xml).reason()).contains("DOCTYPE");
        } else {
            assertThat(orders.fromXml(xml).name).isEqualTo("a");
        }
        assertThat(refusal(orders, "<!DOCTYPE Order [<!ENTITY a 'b'>]><Order><Name>&a;</Name></Order>")
                        .path())
                .isEqualTo("/");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void domAttributesKeepTheirOrder(boolean fastPath) {
        XmlSerializer<Element> elements =
                reader(like(DotNet.ASP_NET_CORE, Element.class), settings -> settings.fastPath(fastPath));
        for (String xml : List.of("<a>x=1</a>", "<a z=\"=\" xmlns=\"urn:a\" b=\"2\"><c y=\"\" x=\"\"></c></a>")) {
            assertThat(elements.toXml(elements.fromXml(xml))).isEqualTo(xml);
        }
    }

    record Ordered(
            @XmlElement(order = 1) String first,
            @XmlElement(order = 2) String second) {}

    @ParameterizedTest
    @EnumSource
    void anElementOutOfOrderIsNotDropped(DotNet dotNet) {
        assertThat(like(dotNet, Ordered.class).fromXml("<Ordered><Second>b</Second><First>a</First></Ordered>"))
                .isEqualTo(new Ordered("a", "b"));
    }

    @ParameterizedTest
    @EnumSource
    void theLimitsHold(DotNet dotNet) {
        XmlSerializer<Order> orders = reader(like(dotNet, Order.class), settings -> settings.maxTextLength(2));
        assertThat(refusal(orders, "<Order><Name>abc</Name></Order>").kind())
                .isEqualTo(XmlReadException.Kind.LIMIT_EXCEEDED);
    }
}
