package dev.sharpxml.itests.documents;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.sharpxml.itests.support.Connection;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Problem;
import dev.sharpxml.itests.support.ServerLog;
import dev.sharpxml.itests.support.Wars;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents as people really send them are read; ambiguous, bad and oversized ones are refused. */
@ArquillianTest
class DocumentsIT {
    private static final String XSI = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    private final Http api = Http.api("documents");

    @Deployment(testable = false)
    static WebArchive war() {
        return Wars.of("documents", Orders.class, ReaderProfiles.class);
    }

    private static String order(String content) {
        return "<Order>" + content + "</Order>";
    }

    private static String declaration(String encoding) {
        return "<?xml version='1.0' encoding='" + encoding + "'?>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # bytes      | mark  | parameter    | declared       | text
            UTF-8        | false |              |                | é北
            UTF-8        | true  |              | utf-8          | é北
            UTF-16LE     | true  |              | utf-16         | é北
            UTF-16BE     | true  |              |                | é北
            UTF-16LE     | false |              | utf-16         | é北
            UTF-16BE     | false | utf-16be     |                | é北
            UTF-32LE     | true  |              | utf-32         | é北
            UTF-32BE     | false |              | utf-32         | é北
            windows-1252 | false |              | windows-1252   | €
            GBK          | false |              | gb2312         | 镕
            windows-31j  | false |              | shift_jis      | ①
            windows-31j  | false | shift_jis    |                | ①
            MS949        | false |              | ks_c_5601-1987 | 똠
            # What .NET's StringWriter leads to.
            UTF-8        | false |              | utf-16         | é北
            # The mark beats the parameter, which beats the declaration.
            UTF-8        | true  | iso-8859-1   | iso-8859-1     | é北
            ISO-8859-1   | false | iso-8859-1   | utf-8          | é
            UTF-8        | false | "UTF-8"      | iso-8859-1     | é北
            """)
    void findsTheEncoding(Charset bytes, boolean mark, String parameter, String declared, String text) {
        String clean = order("<Note>" + text + "</Note>");
        String sent = (mark ? "\uFEFF" : "") + (declared == null ? "" : declaration(declared)) + clean;
        String contentType = APPLICATION_XML + (parameter == null ? "" : "; charset=" + parameter);
        assertThat(api.post("orders", contentType, sent.getBytes(bytes)).xml()).isEqualTo(clean);
    }

    @Test
    void anUnknownCharsetIsUnsupported() {
        byte[] body = order("").getBytes(UTF_8);
        assertThat(api.post("orders", "application/xml; charset=klingon", body)
                        .problem(415)
                        .detail())
                .contains("klingon");
        assertThat(api.post("orders", declaration("klingon") + order(""))
                        .problem(415)
                        .detail())
                .contains("klingon");
    }

    @Test
    void aByteThatIsInvalidInTheEncodingIsNeverReplaced() {
        byte[] latin = order("<Note>Café au lait</Note>").getBytes(ISO_8859_1);
        assertThat(api.post("orders", APPLICATION_XML, latin).problem(400).detail())
                .containsIgnoringCase("utf-8")
                .containsIgnoringCase("windows-1252");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\r\n\r\n<?xml version='1.0'?>\r\n<Order>\r<Count>12</Count>\r\n</Order>\r\n",
                "<Order><Count>1<!-- and -->2</Count></Order>",
                "<Order><Count><![CDATA[1]]><?note?>2</Count></Order>",
                "<Order xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:schemaLocation='urn:a a.xsd'><Count>12</Count></Order>",
                "<!DOCTYPE Order SYSTEM 'absent.dtd'><Order><Count>12</Count></Order>"
            })
    void looksPastWhatIsNotData(String document) {
        assertThat(api.post("orders", document).xml()).isEqualTo(order("<Count>12</Count>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # sent                                            | meant                                          | XSD allows it
            <orderid>1</orderid>                              | <OrderId>1</OrderId>                           | false
            <orderid>1</orderid><OrderId>2</OrderId>          | <OrderId>2</OrderId>                           | false
            <State>active</State>                             | <State>Active</State>                          | false
            <Paid>True</Paid>                                 | <Paid>true</Paid>                              | false
            <Count> +5 </Count>                               | <Count>5</Count>                               | true
            <Count>&#xA0;5&#xA0;</Count>                      | <Count>5</Count>                               | false
            <Due> 2026-03-14 </Due>                           | <Due>2026-03-14</Due>                          | true
            <Note> a </Note>                                  | <Note> a </Note>                               | true
            <Weight>Infinity</Weight>                         | <Weight>INF</Weight>                           | false
            <Price>1E3</Price>                                | <Price>1000</Price>                            | false
            <Placed>2026-03-14 09:30:00</Placed>              | <Placed>2026-03-14T09:30:00</Placed>           | false
            <Placed>2026-03-14T09:30</Placed>                 | <Placed>2026-03-14T09:30:00</Placed>           | false
            <Placed>2026-03-14</Placed>                       | <Placed>2026-03-14T00:00:00</Placed>           | false
            <Placed>2026-03-14T09:30:00.500000000000</Placed> | <Placed>2026-03-14T09:30:00.5</Placed>         | true
            <Due>2026-03-14T00:00:00</Due>                    | <Due>2026-03-14</Due>                          | false
            <Note/><Count/>                                   | <Note />                                       | false
            <Other/><Count>5</Count>                          | <Count>5</Count>                               | false
            """)
    void readsWhatIsMeantUnlessStrict(String sent, String meant, boolean allowed) {
        assertThat(api.post("orders", order(sent)).xml()).isEqualTo(order(meant));
        assertThat(api.post("orders/strict", order(sent)).status()).isEqualTo(allowed ? 200 : 400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Price | 2,5        | 2,5
            Price | 1,234.50   | 1,234.50
            Due   | 03/04/2026 | 03/04/2026
            Count | 4294967297 | 4294967297
            Count | 1.5        | 1.5
            Paid  | yes        | yes
            State | Open       | Closed
            Note  | a & b      | &
            Note  | &nbsp;     | nbsp
            Note  | &#x1F;     | checkCharacters
            """)
    void refusesAValueAndSaysWhereAndWhy(String element, String value, String cause) {
        Problem problem = api.post("orders", order("\n\n  <%1$s>%2$s</%1$s>\n".formatted(element, value)))
                .problem(400);
        assertThat(problem.detail()).contains(cause);
        assertThat(problem.path()).isEqualTo("/Order/" + element);
        assertThat(problem.line()).isEqualTo(3);
        assertThat(problem.column()).isGreaterThanOrEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<Quantity/>", "<Quantity" + XSI + " xsi:nil='true'/>"})
    void neverMakesAZeroOfNothing(String quantity) {
        String lines = "<Lines><Line><Quantity>1</Quantity></Line><Line>" + quantity + "</Line></Lines>";
        assertThat(api.post("orders", order(lines)).problem(400).path()).isEqualTo("/Order/Lines/Line[2]/Quantity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                                  | empty
            <Order><Note>cut                                                    | end
            <Order/><Order/>                                                    | root
            {"orderId": 1}                                                      | JSON
            <!DOCTYPE html><html><body>Bad Gateway</body></html>                | HTML
            <!DOCTYPE Order [<!ENTITY a 'b'>]><Order><Note>&a;</Note></Order>   | subset
            <Invoice xmlns='urn:billing'/>                                      | urn:billing
            <Order xmlns='http://schemas.datacontract.org/2004/07/Shop'/>       | DataContractSerializer
            <Order xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:type='Rush'/> | Rush
            """)
    void refusesADocumentAndSaysWhy(String document, String cause) {
        assertThat(api.post("orders", document).problem(400).detail()).containsIgnoringCase(cause);
    }

    @Test
    void quotesLittleOfTheInputAndNeverAsMarkup() {
        String value = "&lt;/detail>&lt;path>" + "x".repeat(500);
        Problem problem =
                api.post("orders", order("<Count>" + value + "</Count>")).problem(400);
        assertThat(problem.detail()).contains("</detail><path>x").doesNotContain("x".repeat(100));
        assertThat(problem.path()).isEqualTo("/Order/Count");
    }

    @Test
    void keepsTheFirstOfARepeatAndWarnsOnce() throws IOException {
        var log = new ServerLog();
        for (int i = 0; i < 2; i++) {
            assertThat(api.post("orders", order("<Weight>1</Weight><Weight>2</Weight>"))
                            .xml())
                    .isEqualTo(order("<Weight>1</Weight>"));
        }
        assertThat(api.post("orders", order("<Paid xmlns='urn:elsewhere'>true</Paid>"))
                        .xml())
                .isEqualTo("<Order />");
        log.awaitText("urn:elsewhere");
        assertThat(log.text().lines().filter(line -> line.contains("Weight"))).hasSize(1);
    }

    @Test
    void passesControlCharactersWhereTheSettingsSaySo() {
        String order = order("<Note>a&#x1F;b</Note>");
        assertThat(api.post("orders/unchecked", order).xml()).isEqualTo(order);
    }

    static Stream<Arguments> pastALimit() {
        String attributes =
                IntStream.rangeClosed(0, 1000).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining());
        return Stream.of(
                arguments("maxDepth", "orders", "<a>".repeat(500) + "</a>".repeat(500)),
                arguments("maxAttributes", "orders", "<a" + attributes + "/>"),
                arguments("maxNameLength", "orders", "<" + "a".repeat(1001) + "/>"),
                arguments("maxNumberDigits", "orders", "<Price>1E999999999</Price>"),
                arguments("maxElements", "orders/small", "<a/>".repeat(100)),
                arguments("maxTextLength", "orders/small", "<Note>" + "a".repeat(1001) + "</Note>"),
                arguments("maxDocumentSize", "orders/small", ("<a>" + "a".repeat(500) + "</a>").repeat(20)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastALimit")
    void refusesWhatIsPastALimitAndNamesTheSetting(String setting, String path, String content) {
        assertThat(api.post(path, order(content)).problem(413).detail()).contains(setting);
    }

    @Test
    void refusesALengthThatIsTooLargeUnread() throws IOException {
        try (var bodyless = new Connection(
                "POST", api.uri("orders/small"), "Content-Type: application/xml", "Content-Length: 10001")) {
            assertThat(bodyless.reply().problem(413).detail()).contains("maxDocumentSize");
        }
    }

    @Test
    void refusesABodyPastTheLimitWithoutWaitingForItsEnd() throws IOException {
        try (var unending = Connection.chunkedPost(api.uri("orders/small"))) {
            unending.sendChunk("<Order>" + ("<a>" + "a".repeat(900) + "</a>").repeat(50));
            assertThat(unending.reply().problem(413).detail()).contains("maxDocumentSize");
        }
    }

    @Test
    void theLimitsOfAStreamAreForEachItem() {
        String orders = order("<Note>small</Note>").repeat(1000);
        assertThat(api.post("orders/small-items", "<ArrayOfOrder>" + orders + "</ArrayOfOrder>")
                        .text())
                .isEqualTo("1000 orders");
        String oversized = "<ArrayOfOrder>" + order("") + order("<a/>".repeat(101)) + "</ArrayOfOrder>";
        assertThat(api.post("orders/small-items", oversized).problem(413).detail())
                .contains("maxElements");
    }

    @Test
    void stillReadsAfterAClientHangsUpHalfway() throws IOException {
        for (int i = 0; i < 10; i++) {
            try (var abandoned = Connection.chunkedPost(api.uri("orders"))) {
                abandoned.sendChunk("<Order><Note>left behind");
            }
            assertThat(api.post("orders", order("<Count>5</Count>")).xml()).isEqualTo(order("<Count>5</Count>"));
        }
    }
}
