package dev.sharpxml.reading;

import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.bytes;
import static dev.sharpxml.testing.Reads.reader;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.strictly;
import static org.assertj.core.api.Assertions.assertThat;

import com.ctc.wstx.stax.WstxInputFactory;
import com.sun.net.httpserver.HttpServer;
import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.testing.Reads;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.stream.XMLStreamException;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** Each document points at a server of the test's own, which counts what is asked of it. */
class DoctypeTest {
    private static final XmlSerializer<Order> ORDERS = XmlSerializer.of(Order.class);

    private final AtomicInteger requests = new AtomicInteger();
    private HttpServer server;
    private String url;

    @BeforeEach
    void serveADtd() throws IOException {
        byte[] dtd = bytes("<!ENTITY secret 'leaked'><!ATTLIST Order Id CDATA '7'>");
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, dtd.length);
            exchange.getResponseBody().write(dtd);
            exchange.close();
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort() + "/order.dtd";
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aParserThatFetchesIsNoticed() throws XMLStreamException {
        String xml = "<!DOCTYPE Order SYSTEM '" + url + "'><Order><Name>&secret;</Name></Order>";

        Order order = ORDERS.deserialize(new WstxInputFactory().createXMLStreamReader(new StringReader(xml)));

        assertThat(order.name).isEqualTo("leaked");
        assertThat(requests).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE Order><Order/>",
                "<!DOCTYPE Order []><Order/>",
                "<!DOCTYPE Order SYSTEM '$'><Order/>",
                "<!DOCTYPE Order PUBLIC '-//Shop//Order' '$'><Order/>",
                "<?xml-stylesheet href='$'?><Order " + Reads.XSI + " xsi:noNamespaceSchemaLocation='$'/>"
            })
    void skipsWhatOnlyPointsElsewhere(String xml) {
        assertThat(ORDERS.fromXml(xml.replace("$", url)).id).isZero();
        assertThat(strictly(ORDERS).fromXml(xml.replace("$", url)).id).isZero();
        assertThat(requests).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!ENTITY a SYSTEM '$'>",
                "<!ENTITY % p SYSTEM '$'> %p;",
                "<!ENTITY b 'ha'><!ENTITY a '&b;&b;&b;&b;'>",
                "<!ATTLIST Order Id CDATA '7'>"
            })
    void refusesAnInternalSubset(String subset) {
        String xml = "\n<!DOCTYPE Order [" + subset.replace("$", url) + "]><Order><Name>&a;</Name></Order>";

        assertFault(refusal(ORDERS, xml), "the DOCTYPE has an internal subset", "/", 2, 1);
        assertFault(refusal(XDocSerializer.create().serializer(Object.class), xml), "internal subset", "/", 2, 1);
        assertThat(requests).hasValue(0);
    }

    @Test
    void anExternalSubsetDefinesNothing(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("order.dtd"), "<!ENTITY secret 'leaked'>");

        for (String place : List.of(url, file.toUri().toString())) {
            String xml = "<!DOCTYPE Order SYSTEM '" + place + "'>\n<Order><Name>&secret;</Name></Order>";
            assertFault(refusal(ORDERS, xml), "the entity &secret; is not defined", "/Order/Name", 2, 21);
        }
        assertThat(requests).hasValue(0);
    }

    @Test
    void aValidatorFetchesNoSchemaThatADocumentNames() throws SAXException {
        Schema byHints = SchemaFactory.newDefaultInstance().newSchema();
        String xml = "<Order " + Reads.XSI + " xsi:noNamespaceSchemaLocation='" + url + "'/>";

        assertFault(
                refusal(reader(ORDERS, settings -> settings.schema(byHints)), xml),
                "the schema refuses it",
                "/Order",
                1,
                1);
        assertThat(requests).hasValue(0);
    }
}
