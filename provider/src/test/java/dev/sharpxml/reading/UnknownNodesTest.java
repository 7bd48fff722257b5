package dev.sharpxml.reading;

import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.reader;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.strictly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlUnknownNode;
import dev.sharpxml.reading.Order.Line;
import dev.sharpxml.testing.Logs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownNodesTest {
    private final XmlSerializer<Order> orders =
            XmlSerializerFactory.builder().build().serializer(Order.class);

    @RegisterExtension
    final Logs logs = new Logs();

    @Test
    void tellsTheListenerOfEachNodeThatItSkips() {
        List<XmlUnknownNode> told = new ArrayList<>();

        Order order = reader(orders, settings -> settings.unknownNodeListener(told::add))
                .fromXml("""
                <Order Colour="red">
                <p:Gift xmlns:p="urn:p"><Name>inner</Name></p:Gift>
                <Name lang="en">a</Name>
                <Lines>stray<Line/></Lines>
                </Order>""");

        assertThat(order.name).isEqualTo("a");
        assertThat(told)
                .map(node -> node.kind() + " " + node.name() + " [" + node.text() + "] " + node.path() + ":"
                        + node.line() + ":" + node.column())
                .containsExactly(
                        "ATTRIBUTE Colour [red] /Order/@Colour:1:1",
                        "ELEMENT {urn:p}Gift [] /Order/Gift:2:1",
                        "ATTRIBUTE lang [en] /Order/Name/@lang:3:1",
                        "TEXT #text [stray] /Order/Lines:4:13");
        assertThat(logs.lines()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <Order><Gift/></Order>                | the element <Gift> in no namespace is unknown | /Order/Gift    | 8
            <Order><Lines><Gift/></Lines></Order> | the element <Gift>                  | /Order/Lines/Gift | 15
            <Order><Name xmlns="urn:b"/></Order>  | <Name> in the namespace "urn:b"     | /Order/Name       | 8
            <Order a="b"/>                        | the attribute a is unknown          | /Order/@a         | 1
            <Order><Paid a="b">1</Paid></Order>   | the attribute a is unknown          | /Order/Paid/@a    | 8
            <Order>stray</Order>                  | the text "stray" is unknown         | /Order            | 13
            <Order><Name/><Name/></Order>         | <Name> comes twice                  | /Order/Name       | 15
            """)
    void anUnknownNodeIsAnErrorOnlyIfStrict(String xml, String reason, String path, int column) {
        assertThat(orders.fromXml(xml)).isNotNull();
        assertFault(refusal(strictly(orders), xml), reason, path, 1, column);
    }

    @Test
    void keepsTheFirstOfARepeatAndWarnsOnceForEachMember() {
        String xml = "<Order><Name>a</Name><Count>1</Count><Name>b</Name><Name>c</Name><Count>x</Count></Order>";

        orders.fromXml(xml);
        Order order = orders.fromXml(xml);

        assertThat(List.of(order.name, order.count)).containsExactly("a", 1);
        assertThat(logs.lines())
                .containsExactly(
                        "WARNING /Order/Name comes more than once, but Order.name holds a single value. The first is kept.",
                        "WARNING /Order/Count comes more than once, but Order.count holds a single value. The first is kept.");
    }

    @Test
    void warnsOnceOfAMemberThatOnlyANamespaceKeptUnset() {
        String line = "<Line><Quantity xmlns='urn:b'>1</Quantity></Line>";

        Order order = orders.fromXml("<Order><Lines>" + line + line + "</Lines></Order>");

        assertThat(order.lines).containsExactly(new Line(null, 0), new Line(null, 0));
        assertThat(logs.lines())
                .singleElement()
                .asString()
                .contains(
                        "Line.quantity was not read",
                        "<Quantity> in no namespace",
                        "\"urn:b\"",
                        "/Order/Lines/Line[1]");
    }

    @Test
    void warnsOfAListThatOnlyANamespaceKeptEmpty() {
        assertThat(orders.fromXml("<Order><Lines><Line xmlns='urn:b'/></Lines></Order>").lines)
                .isEmpty();
        assertThat(logs.lines()).singleElement().asString().contains("<Line> in no namespace", "\"urn:b\"");
    }

    @Test
    void doesNotWarnOfANamesakeIfTheMemberIsSet() {
        assertThat(orders.fromXml("<Order><Name xmlns='urn:b'>b</Name><Name>a</Name></Order>").name)
                .isEqualTo("a");
        assertThat(logs.lines()).isEmpty();
    }
}
