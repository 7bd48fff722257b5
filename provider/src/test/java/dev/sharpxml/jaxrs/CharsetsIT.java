package dev.sharpxml.jaxrs;

import static dev.sharpxml.jaxrs.Models.OSLO_XML;
import static dev.sharpxml.jaxrs.Server.XML;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.jaxrs.Models.City;
import dev.sharpxml.jaxrs.Server.Reply;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The charset parameter, the declaration and the bytes. */
class CharsetsIT {

    private static final City MALMO = new City("Malmö €", 3);

    @RegisterExtension
    static final Server SERVER = new Server(
            new Encoded(),
            new XmlSerializerFeature()
                    .withProfile(
                            "latin",
                            XmlSerializerFactory.builder()
                                    .writerSettings(XmlWriterSettings.builder()
                                            .encoding(StandardCharsets.ISO_8859_1)
                                            .build())
                                    .build()));

    @Path("encoded")
    public static class Encoded {
        @GET
        @Path("default")
        @Produces(XML)
        public City byDefault() {
            return MALMO;
        }

        @GET
        @Path("settings")
        @Produces(XML)
        @XmlProfile("latin")
        public City bySettings() {
            return MALMO;
        }

        @GET
        @Path("produces")
        @Produces("application/xml;charset=ISO-8859-1")
        public City byProduces() {
            return MALMO;
        }

        @GET
        @Path("produces-over-settings")
        @Produces("application/xml;charset=UTF-8")
        @XmlProfile("latin")
        public City byProducesOverSettings() {
            return MALMO;
        }

        @GET
        @Path("response/{charset}")
        public Response byResponse(@PathParam("charset") String charset) {
            return Response.ok(MALMO, "application/xml;charset=" + charset).build();
        }

        @POST
        @Produces("text/plain;charset=utf-8")
        public String name(City city) {
            return city.name();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "default, utf-8",
        "settings, iso-8859-1",
        "produces, iso-8859-1",
        "produces-over-settings, utf-8",
        "response/UTF-16, utf-16",
        "response/UTF-16LE, utf-16",
        "response/UTF-16BE, utf-16BE",
        "response/windows-31j, shift_jis",
        "response/windows-1252, windows-1252",
        "response/JIS_X0208, utf-8"
    })
    void theParameterTheDeclarationAndTheBytesAgree(String path, String charset) {
        Reply reply = SERVER.get("encoded/" + path);
        String text = new String(reply.bytes(), Charset.forName(charset));

        assertThat(reply.contentType()).isEqualTo("application/xml;charset=" + charset);
        assertThat(text).startsWith("<?xml version=\"1.0\" encoding=\"" + charset + "\"?>");
        assertThat(XmlSerializer.of(City.class).fromXml(text)).isEqualTo(MALMO);
    }

    @ParameterizedTest
    @CsvSource({
        // bytes, byte-order mark, parameter, declaration
        "UTF-8, false, , ",
        "ISO-8859-1, false, , iso-8859-1",
        "ISO-8859-1, false, iso-8859-1, utf-8",
        "UTF-8, true, iso-8859-1, iso-8859-1",
        "UTF-16LE, true, utf-8, utf-8",
        "UTF-16BE, false, , utf-16",
        "UTF-8, false, , utf-16"
    })
    void aRequestGoesByItsMarkThenItsParameterThenItsDeclaration(
            Charset bytes, boolean mark, String parameter, String declared) {
        String document =
                (mark ? "\uFEFF" : "") + (declared == null ? "" : "<?xml version='1.0' encoding='" + declared + "'?>")
                        + "<City Name='Malmö'/>";
        String contentType = parameter == null ? XML : XML + ";charset=" + parameter;

        assertThat(SERVER.post("encoded", contentType, document.getBytes(bytes)).text())
                .isEqualTo("Malmö");
    }

    @Test
    void anUnknownCharsetParameterIsUnsupported() {
        assumeFalse(Server.CXF, "CXF's transport refuses it before any provider runs");

        assertUnsupported(SERVER.post("encoded", XML + ";charset=klingon", BodyPublishers.ofString(OSLO_XML)));
    }

    @Test
    void anUnknownDeclaredEncodingIsUnsupported() {
        assertUnsupported(SERVER.post("encoded", "<?xml version='1.0' encoding='klingon'?>" + OSLO_XML));
    }

    private static void assertUnsupported(Reply reply) {
        assertThat(reply.status()).isEqualTo(415);
        assertThat(reply.text()).contains("<status>415</status>", "klingon");
    }
}
