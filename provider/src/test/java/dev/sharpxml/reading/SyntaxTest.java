package dev.sharpxml.reading;

import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.strictly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.reading.Order.Line;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
    private static final XmlSerializer<Order> ORDERS = XmlSerializer.of(Order.class);

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void readsAndCountsAnyLineEnds(String end) {
        String xml = "<Order>\n<Name>a\nb</Name>\n<Count>%s</Count>\n</Order>\n".replace("\n", end);

        assertThat(strictly(ORDERS).fromXml(xml.formatted("1")).name).isEqualTo("a\nb");
        assertFault(refusal(ORDERS, end + end + xml.formatted("x")), "expected an int", "/Order/Count", 6, 8);
    }

    @Test
    void skipsBlankLinesBeforeTheDeclarationUnlessStrict() {
        String xml = "\r\n \t\n<?xml version='1.0'?><Order Id='1'/>";

        assertThat(ORDERS.fromXml(xml).id).isEqualTo(1);
        assertFault(refusal(strictly(ORDERS), xml), "the XML declaration must come first", "/", 3, 1);
    }

    @Test
    void joinsAValueAroundCommentsCdataAndInstructions() {
        Order order = strictly(ORDERS).fromXml("""
                <?xml-stylesheet href="a.xsl"?><!-- before --><Order>
                  <Name>a<!-- b --><![CDATA[<c>]]><?d e?>&#102;</Name>
                  <OrderId><!-- a -->1<?b?><![CDATA[2]]>3</OrderId>
                  <Status><![CDATA[Clo]]><!---->sed</Status>
                </Order><!-- after -->""");

        assertThat(List.of(order.name, order.orderId, order.status)).containsExactly("a<c>f", 123, Order.Status.Closed);
    }

    @Test
    void readsAnyPrefixesAndASchemaLocation() {
        XmlSerializer<Order> orders =
                XmlSerializerFactory.builder().defaultNamespace("urn:a").build().serializer(Order.class);

        Order order = strictly(orders).fromXml("""
                <p:Order xmlns:p="urn:a" xmlns:n="http://www.w3.org/2001/XMLSchema-instance" n:schemaLocation="urn:a a.xsd">
                  <Name xmlns="urn:a">a</Name><p:Count n:nil="1"/>
                  <q:Lines xmlns:q="urn:a"><p:Line Sku="b"><q:Quantity>2</q:Quantity></p:Line></q:Lines>
                </p:Order>""");

        assertThat(order.name).isEqualTo("a");
        assertThat(order.count).isNull();
        assertThat(order.lines).containsExactly(new Line("b", 2));
    }

    /** There are more of them than the reader has room to remember, and some are too long for it. */
    @Test
    void resolvesPrefixesAmongVeryManyNames() {
        StringBuilder xml = new StringBuilder("<Order>");
        IntStream.range(0, 5000).forEach(i -> xml.append("<a").append(i).append("/>"));
        xml.append("<outer:a xmlns:outer='urn:outer'>");
        for (int i = 0; i < 20_000; i++) {
            xml.append("<$:$ $:b='' xml:lang='en' xmlns:$='urn:$'><$/><outer:c/><$:d/></$:$>"
                    .replace("$", "p".repeat(1 + i % 120) + i));
        }
        xml.append("</outer:a><Count late:nil='true' xmlns:late='http://www.w3.org/2001/XMLSchema-instance'/>");

        assertThat(ORDERS.fromXml(xml + "<Name xmlns=''>a</Name></Order>").name).isEqualTo("a");
        assertThat(refusal(ORDERS, xml + "<z y='' y=''/></Order>").reason()).contains("Duplicate attribute");
        assertThat(refusal(ORDERS, xml + "<outer:a/></Order>").reason()).contains("Undeclared namespace prefix");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Order><Name>a & b</Name></Order>     | bare & that starts no reference. Write it as &amp; | /Order/Name | 17
            <Order><Name>AT&T</Name></Order>      | bare &                                  | /Order/Name | 18
            <Order><Name>a&1</Name></Order>       | bare &                                  | /Order/Name | 16
            <Order><Name>&a:b;</Name></Order>     | bare &                                  | /Order/Name | 17
            <Order><?a:b?></Order>                | processing instruction has a colon      | /Order      | 12
            <Order a='?b=1&c=2'/>                 | bare &                                  | /           | 17
            <Order><Name>a&nbsp;b</Name></Order>  | the entity &nbsp; is not defined in XML | /Order/Name | 20
            <Order><Name>a < b</Name></Order>     | not well-formed                         | /Order/Name | 17
            <Order><Name>a</Nome></Order>         | </Nome>; expected </Name>               | /Order/Name | 20
            <Order><Name>a<b/></Name></Order>     | <Name> holds a value, not an element    | /Order/Name/b | 15
            <Order Id='1' Id='2'/>                | Duplicate attribute                     | /           | 22
            <Order><p:Name/></Order>              | Undeclared namespace prefix "p"         | /Order      | 16
            <Order/><Order/>                      | a second root                           | /           | 10
            <Order/>trailing                      | not well-formed                         | /           | 9
            ``                                    | the document is empty                   | /           | 1
            `   `                                 | the document is empty                   | /           | 4
            <!-- only this -->                    | cut off or empty                        | /           | 18
            <Order><Name>a                        | cut off                                 | /Order/Name | 14
            {"Id": 1}                             | JSON                                    | /           | 1
            [1, 2]                                | JSON                                    | /           | 1
            Id=1&Name=a                           | expected XML, found "Id=1&Name=a"       | /           | 1
            <!doctype html><title>502</title>     | an HTML page                            | /           | 3
            <!DOCTYPE html><html><br></html>      | an HTML page                            | /html       | 16
            <html lang=en><body>                  | an HTML page                            | /           | 12
            <HTML><BODY>Bad gateway</BODY></HTML> | an HTML page                            | /HTML       | 1
            """)
    void refusesWhatIsNotADocument(String xml, String reason, String path, int column) {
        assertFault(refusal(ORDERS, xml), reason, path, 1, column);
        assertFault(refusal(() -> strictly(ORDERS).fromXml(xml)), reason, path, 1, column);
    }

    @Test
    void refusesADocumentCutAnywhere() {
        String xml =
                "<?xml version='1.0'?><!--a--><Order Id='1'><Name>a&amp;&#65;<![CDATA[b]]></Name><?c d?><X/></Order>";

        for (int length = 1; length < xml.length(); length++) {
            assertThat(refusal(ORDERS, xml.substring(0, length)).reason())
                    .as(xml.substring(0, length))
                    .contains("cut off");
        }
    }

    @Test
    void aRootThatOnlyStartsLikeHtmlIsNoPage() {
        assertThat(refusal(ORDERS.withRoot("HtmlReport"), "<HtmlReport>&</HtmlReport>")
                        .reason())
                .contains("bare &");
    }

    @Test
    void showsTheExpectedAndTheFoundRoot() {
        String namespace = "urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-";

        assertFault(
                refusal(ORDERS, "\n<Invoice xmlns='urn:b'/>"),
                "expected the root <Order> in no namespace, found <Invoice> in the namespace \"urn:b\"",
                "/Invoice",
                2,
                1);
        assertThat(refusal(ORDERS.withRoot("Order", namespace + 2), "<Order xmlns='" + namespace + "1'/>")
                        .reason())
                .contains(namespace + 2, namespace + 1)
                .doesNotContain("DataContract");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Order xmlns='http://schemas.datacontract.org/2004/07/Shop'/>",
                "<ArrayOfstring xmlns='http://schemas.microsoft.com/2003/10/Serialization/Arrays'/>",
                "<Order xmlns='urn:shop' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'/>"
            })
    void recognisesDataContractSerializersOutput(String xml) {
        assertThat(refusal(ORDERS, xml).reason()).contains("looks like the output of DataContractSerializer");
    }
}
