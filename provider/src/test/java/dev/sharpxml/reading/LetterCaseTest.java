package dev.sharpxml.reading;

import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.strictly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAnyAttribute;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.reading.Order.Line;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class LetterCaseTest {
    public record Twins(
            @XmlElement("Code") String first,
            @XmlElement("CODE") String second,
            @XmlAttribute("Id") String a,
            @XmlAttribute("ID") String b) {}

    public record Open(
            String name,
            @XmlAnyElement List<Element> rest,
            @XmlAttribute String id,
            @XmlAnyAttribute Map<QName, String> others) {}

    public record Shipment(Line line) {}

    public enum Size {
        Small,
        SMALL
    }

    private static final XmlSerializer<Order> ORDERS = XmlSerializer.of(Order.class);

    @Test
    void readsNamesAndConstantsInAnyCase() {
        Order order = ORDERS.fromXml("""
                <order ID="1"><orderid>2</orderid><STATUS>active</STATUS><paid>True</paid>
                  <lines><line sku="a"><QUANTITY>3</QUANTITY></line></lines></order>""");

        assertThat(List.of(order.id, order.orderId, order.status, order.paid))
                .containsExactly(1, 2, Order.Status.Active, true);
        assertThat(order.lines).containsExactly(new Line("a", 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <order/>                                | expected the root <Order>              | /order            | 1
            <Order id="1"/>                         | the attribute id is unknown            | /Order/@id        | 1
            <Order><orderid>2</orderid></Order>     | <orderid> in no namespace is unknown   | /Order/orderid    | 8
            <Order><Lines><line/></Lines></Order>   | <line> in no namespace is unknown      | /Order/Lines/line | 15
            <Order><Status>active</Status></Order>  | one of Active, Closed, found "active"  | /Order/Status     | 16
            <Order><Paid>True</Paid></Order>        | expected a boolean                     | /Order/Paid       | 14
            """)
    void strictWantsTheExactSpelling(String xml, String reason, String path, int column) {
        assertFault(refusal(strictly(ORDERS), xml), reason, path, 1, column);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Order id='2' Id='1'><orderid>2</orderid><OrderId>1</OrderId></Order>",
                "<Order Id='1' id='2'><OrderId>1</OrderId><orderid>2</orderid></Order>",
                "<Order id='x' Id='1'><orderid>x<y/></orderid><OrderId>1</OrderId></Order>",
                "<Order Id='1'><lines><Line><quantity>x</quantity></Line></lines><Lines/><OrderId>1</OrderId></Order>"
            })
    void theExactSpellingWinsWhereverItStands(String xml) {
        Order order = ORDERS.fromXml(xml);

        assertThat(List.of(order.id, order.orderId)).containsOnly(1);
    }

    @Test
    void aMisspeltElementsFaultKeepsItsPlace() {
        assertFault(
                refusal(ORDERS, "<Order>\n<orderid>x</orderid>\n<Name/></Order>"),
                "expected an int",
                "/Order/orderid",
                2,
                10);
        assertFault(
                refusal(
                        ORDERS,
                        "<Order><lines><Line/><Line>\n<quantity>x</quantity><a><b/></a></Line></lines><Name/></Order>"),
                "expected an int",
                "/Order/lines/Line[2]/quantity",
                2,
                11);
    }

    @Test
    void takesNeitherOfTwoThatFit() {
        assertThat(XmlSerializer.of(Twins.class).fromXml("<Twins id='a'><code>b</code></Twins>"))
                .isEqualTo(new Twins(null, null, null, null));
        assertThat(XmlSerializer.of(Size.class).fromXml("<Size>SMALL</Size>")).isEqualTo(Size.SMALL);
        assertFault(refusal(XmlSerializer.of(Size.class), "<Size>small</Size>"), "one of Small, SMALL", "/Size", 1, 7);
    }

    @Test
    void leavesToAWildcardWhatThatWouldTake() {
        Open open = XmlSerializer.of(Open.class).fromXml("<Open id='a'><name>b</name></Open>");

        assertThat(Arrays.asList(open.name(), open.id())).containsOnlyNulls();
        assertThat(open.rest()).extracting(Element::getTagName).containsExactly("name");
        assertThat(open.others()).containsExactly(entry(new QName("id"), "a"));
    }

    @Test
    void aRecordsComponentIsMatchedLikeAField() {
        assertThat(XmlSerializer.of(Shipment.class).fromXml("<Shipment><LINE><quantity>1</quantity></LINE></Shipment>"))
                .isEqualTo(new Shipment(new Line(null, 1)));
    }
}
