package dev.sharpxml.jaxrs;

import static dev.sharpxml.jaxrs.Models.OSLO_XML;
import static dev.sharpxml.jaxrs.Server.XML;
import static dev.sharpxml.testing.Mappings.element;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sharpxml.XmlException;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.Models.City;
import dev.sharpxml.jaxrs.Server.Reply;
import dev.sharpxml.testing.Logs;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** The answers to a request's body that cannot be read. */
class BadRequestsIT {

    private static final int LIMIT = 2000;
    private static final String BAD_SIZE = "<City>\n  <Size>2,5</Size>\n</City>";

    @RegisterExtension
    static final Server SERVER = new Server(new Inbox(), Server.limitedTo(LIMIT));

    @RegisterExtension
    final Logs logs = new Logs();

    @Path("inbox")
    @Produces(XML)
    public static class Inbox {
        @POST
        public City accept(City city) {
            return city;
        }

        @GET
        public City readFromElsewhere() {
            return XmlSerializer.of(City.class).fromXml(BAD_SIZE);
        }
    }

    @Provider
    public static class ForReadFaults implements ExceptionMapper<XmlReadException> {
        @Override
        public Response toResponse(XmlReadException e) {
            return own(e.path());
        }
    }

    @Provider
    public static class ForXmlFaults implements ExceptionMapper<XmlException> {
        @Override
        public Response toResponse(XmlException e) {
            return own(((XmlReadException) e).path());
        }
    }

    @Provider
    public static class ForBadRequests implements ExceptionMapper<BadRequestException> {
        @Override
        public Response toResponse(BadRequestException e) {
            return own(((XmlReadException) e.getCause()).path());
        }
    }

    @Provider
    public static class ForWebFaults implements ExceptionMapper<WebApplicationException> {
        @Override
        public Response toResponse(WebApplicationException e) {
            return own(((XmlReadException) e.getCause()).path());
        }
    }

    @Provider
    public static class ForEverything implements ExceptionMapper<Exception> {
        @Override
        public Response toResponse(Exception e) {
            return own("everything");
        }
    }

    private static Response own(String body) {
        return Response.status(422).type("text/plain").entity(body).build();
    }

    @Test
    void theProblemGivesTheCauseAndThePlace() throws Exception {
        Reply reply = SERVER.post("inbox", BAD_SIZE);
        Element problem = problem(reply, 400);

        assertThat(field(problem, "title")).isEqualTo("Bad Request");
        assertThat(field(problem, "detail")).contains("an int", "\"2,5\"");
        assertThat(field(problem, "path")).isEqualTo("/City/Size");
        assertThat(field(problem, "line")).isEqualTo("2");
        assertThat(Integer.parseInt(field(problem, "column"))).isBetween(3, 19);
        assertThat(logs.records()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "<City>",
                "<City/><City/>",
                "<Town/>",
                "{\"name\":\"Oslo\"}",
                "<html><body>Oops",
                "<City Name='a&b'/>",
                "<City Name='&nbsp;'/>",
                "<City Name='&#x1F;'/>",
                "<City><Size/></City>",
                "<!DOCTYPE City [<!ENTITY e 'x'>]><City Name='&e;'/>"
            })
    void aBadOrEmptyBodyIs400(String body) throws Exception {
        assertThat(field(problem(SERVER.post("inbox", body), 400), "detail")).isNotBlank();
        assertThat(SERVER.post("inbox", OSLO_XML).text()).isEqualTo(OSLO_XML);
    }

    @Test
    void aBodyThatTheSchemaRefusesIs400WithItsPlace() throws Exception {
        XmlReaderSettings validating = XmlReaderSettings.builder()
                .schema(XmlSchemas.of(plain(City.class)).compile())
                .build();
        String extra = "<City><Size>7</Size>\n<Mayor/></City>";
        try (Server server = new Server(
                        new Inbox(),
                        new XmlSerializerFeature(
                                plainFactory().readerSettings(validating).build()))
                .start()) {
            Element problem = problem(server.post("inbox", extra), 400);

            assertThat(field(problem, "path")).isEqualTo("/City/Mayor");
            assertThat(field(problem, "line")).isEqualTo("2");
            assertThat(server.post("inbox", OSLO_XML).text()).isEqualTo(OSLO_XML);
            assertThat(SERVER.post("inbox", extra).status())
                    .as("with no schema")
                    .isEqualTo(200);
        }
    }

    @Test
    void aByteThatIsInvalidInTheEncodingIs400() throws Exception {
        byte[] latin = "<City Name='Malmö'/>".getBytes(StandardCharsets.ISO_8859_1);

        assertThat(field(problem(SERVER.post("inbox", XML, latin), 400), "detail"))
                .containsIgnoringCase("utf-8");
    }

    @Test
    void quotedInputStaysText() throws Exception {
        Element problem = problem(SERVER.post("inbox", "<City><Size><![CDATA[</detail><b>&]]></Size></City>"), 400);

        assertThat(field(problem, "detail")).contains("</detail><b>&");
        assertThat(problem.getElementsByTagName("b").getLength()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x"})
    void aQuotationCutInsideASurrogatePairIsStillXml(String shift) throws Exception {
        Reply reply = SERVER.post("inbox", "<City><Size>" + shift + "😀".repeat(200) + "</Size></City>");

        assertThat(field(problem(reply, 400), "detail")).contains("😀😀");
    }

    @Test
    void aChunkedBodyPastTheLimitIs413() throws Exception {
        byte[] large = ("<City Name='" + "x".repeat(LIMIT) + "'/>").getBytes(StandardCharsets.UTF_8);
        Reply reply = SERVER.post("inbox", XML, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)));

        assertThat(field(problem(reply, 413), "detail")).contains("maxDocumentSize");
    }

    @ParameterizedTest
    @ValueSource(longs = {LIMIT + 1, 5_000_000_000L})
    void aContentLengthPastTheLimitIsRefusedBeforeTheBodyIsSent(long length) throws IOException {
        assumeTrue(length == LIMIT + 1 || Server.JERSEY || Server.CXF, "Undertow has a lower limit of its own");
        try (Socket socket = SERVER.open("POST", "inbox", "Content-Type: " + XML, "Content-Length: " + length)) {
            // Jetty dispatches no request before its first byte.
            socket.getOutputStream().write('<');
            if (Server.CXF) {
                // CXF drains a request before it answers. Had the provider read this one, it would be a 400.
                socket.shutdownOutput();
            }
            BufferedReader answer =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));

            assertThat(answer.readLine()).startsWith("HTTP/1.1 413");
        }
    }

    @Test
    void aBodyOfExactlyTheLimitIsRead() {
        assertThat(SERVER.post("inbox", OSLO_XML + " ".repeat(LIMIT - OSLO_XML.length()))
                        .text())
                .isEqualTo(OSLO_XML);
    }

    @Test
    void aBadDocumentThatTheResourceReadsIsTheServersFault() throws Exception {
        Reply reply = SERVER.get("inbox");

        assertThat(problem(reply, 500).getTextContent()).doesNotContain("2,5");
        assertThat(logs.records())
                .singleElement()
                .extracting(LogRecord::getThrown)
                .isInstanceOf(XmlReadException.class);
    }

    @ParameterizedTest
    @ValueSource(classes = {ForReadFaults.class, ForXmlFaults.class, ForBadRequests.class, ForWebFaults.class})
    void theApplicationsMapperTakesOver(Class<?> mapper) throws Exception {
        try (Server server = new Server(new Inbox(), mapper.getConstructor().newInstance()).start()) {
            Reply reply = server.post("inbox", BAD_SIZE);

            assertThat(reply.status()).isEqualTo(422);
            assertThat(reply.text()).isEqualTo("/City/Size");
        }
    }

    @Test
    void aMapperForEverythingGetsOnlyTheServersFaults() throws Exception {
        try (Server server = new Server(new Inbox(), new ForEverything()).start()) {
            assertThat(field(problem(server.post("inbox", BAD_SIZE), 400), "path"))
                    .isEqualTo("/City/Size");
            assertThat(server.get("inbox").text()).isEqualTo("everything");
        }
    }

    @Test
    void aReaderRegisteredWithoutTheFeatureAnswersAlike() throws Exception {
        XmlSerializerFactory factory = plainFactory().build();
        try (Server server =
                new Server(new Inbox(), new XmlSerializerReader(factory), new XmlSerializerWriter(factory)).start()) {
            assertThat(server.post("inbox", OSLO_XML).text()).isEqualTo(OSLO_XML);
            assertThat(field(problem(server.post("inbox", BAD_SIZE), 400), "path"))
                    .isEqualTo("/City/Size");
        }
    }

    /** Parsed by the JDK, once it is seen to be a problem of that status that names no Java class. */
    private static Element problem(Reply reply, int status) throws Exception {
        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.contentType()).isEqualToIgnoringCase("application/problem+xml;charset=utf-8");
        assertThat(reply.text()).doesNotContain("Exception", "java.", "dev.sharpxml", "com.ctc");
        Element problem = element(reply.text());
        assertThat(problem.getTagName()).isEqualTo("problem");
        assertThat(field(problem, "status")).isEqualTo(String.valueOf(status));
        return problem;
    }

    private static String field(Element problem, String name) {
        return problem.getElementsByTagNameNS("urn:ietf:rfc:7807", name).item(0).getTextContent();
    }
}
