package dev.sharpxml.jaxrs;

import static dev.sharpxml.jaxrs.Models.OSLO;
import static dev.sharpxml.jaxrs.Server.XML;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.jaxrs.Models.City;
import dev.sharpxml.jaxrs.Server.Reply;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HTTP under a factory that is like one of .NET's web frameworks. */
class WebConventionsIT {

    @RegisterExtension
    static final Server CORE = like(DotNet.ASP_NET_CORE);

    @RegisterExtension
    static final Server WEB_API = like(DotNet.WEB_API);

    /** A .NET that is no web framework. */
    @RegisterExtension
    static final Server CURRENT = like(DotNet.CURRENT);

    private static final String ONE = "<int>1</int>";

    @Path("service")
    @Produces({XML, "text/xml"})
    public static class Service {
        @GET
        @Path("null")
        @XmlRoot("Town")
        public City none() {
            return null;
        }

        @GET
        @Path("null-list")
        public List<City> noList() {
            return null;
        }

        @GET
        @Path("null-or-json")
        @Produces({"application/json", XML})
        public City noneOrJson() {
            return null;
        }

        @GET
        @Path("void")
        public void nothing() {}

        @GET
        @Path("no-content")
        public Response noContent() {
            return Response.noContent().build();
        }

        @GET
        @Path("one")
        public int one() {
            return 1;
        }

        @GET
        @Path("latin")
        @Produces("application/xml;charset=iso-8859-1")
        public int latin() {
            return 1;
        }

        @POST
        @Path("city")
        public City echo(City city) {
            return city;
        }

        @POST
        @Path("string")
        public String shout(String text) {
            return text + "!";
        }

        @GET
        @Path("raw")
        public Response raw() {
            return Response.ok("<raw/>").build();
        }

        @GET
        @Path("text")
        @Produces("text/plain")
        public String text() {
            return "a < b";
        }

        @GET
        @Path("json")
        @Produces("application/json")
        public City json() {
            return OSLO;
        }
    }

    @Test
    void aNullResultIsNoContentButForWebApi() {
        assertThat(CORE.get("service/null").status()).isEqualTo(204);
        assertThat(CURRENT.get("service/null").status()).isEqualTo(204);

        Reply nil = WEB_API.get("service/null", "text/xml");
        assertThat(nil.status()).isEqualTo(200);
        assertThat(nil.contentType()).isEqualTo("text/xml;charset=utf-8");
        assertThat(nil.text()).startsWith("<Town ").endsWith(" xsi:nil=\"true\" />");
        assertThat(WEB_API.get("service/null-list").text())
                .startsWith("<ArrayOfCity ")
                .contains("xsi:nil");
        assertThat(WEB_API.get("service/null-or-json", XML).text()).contains("xsi:nil");
    }

    @ParameterizedTest
    @ValueSource(strings = {"void", "no-content", "null-or-json"})
    void otherEmptyAnswersStayEmpty(String path) {
        assertThat(WEB_API.get("service/" + path).status()).isEqualTo(204);
    }

    @Test
    void utf16HasAMarkForWebApiAlone() {
        assertThat(one(CORE, "utf-16").bytes()).isEqualTo(ONE.getBytes(UTF_16LE));
        assertThat(one(WEB_API, "utf-16").bytes()).isEqualTo(("\uFEFF" + ONE).getBytes(UTF_16LE));
        assertThat(one(WEB_API, "utf-8").text()).isEqualTo(ONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-16                          | utf-16
            iso-8859-1                      | utf-8
            iso-8859-1, utf-16;q=0.2        | utf-16
            utf-16;q=0.5, utf-8;q=0.9       | utf-8
            utf-8; q=0.5, utf-16            | utf-16
            utf-16;q=0                      | utf-8
            *                               | utf-8
            """)
    void acceptCharsetChoosesBetweenUtf8AndUtf16(String accepted, String expected) {
        assertThat(one(CORE, accepted).contentType()).isEqualTo("application/xml;charset=" + expected);
        assertThat(one(WEB_API, accepted).contentType()).isEqualTo("application/xml;charset=" + expected);
        assertThat(one(CURRENT, accepted).contentType()).isEqualTo("application/xml;charset=utf-8");
    }

    @Test
    void aCharsetThatTheMethodNamesBeatsTheCallers() {
        assertThat(CORE.getWith("service/latin", "Accept-Charset", "utf-16").contentType())
                .isEqualTo("application/xml;charset=iso-8859-1");
    }

    @Test
    void webApiAloneAnswersInTheRequestsCharset() {
        byte[] body = "\uFEFF<City/>".getBytes(UTF_16LE);

        assertThat(WEB_API.post("service/city", XML + ";charset=utf-16", body).contentType())
                .endsWith("utf-16");
        assertThat(CORE.post("service/city", XML + ";charset=utf-16", body).contentType())
                .endsWith("utf-8");
    }

    @Test
    void aClientReadsUtf16WithNoMark() {
        try (Client client = Server.client()) {
            assertThat(client.target(CORE.uri("service/one"))
                            .request(XML)
                            .header("Accept-Charset", "utf-16")
                            .get(Integer.class))
                    .isEqualTo(1);
        }
    }

    @Test
    void aDeclaredStringIsAStringElement() {
        String element = "<string>a &amp; b</string>";

        assertThat(CORE.post("service/string", element).text()).isEqualTo("<string>a &amp; b!</string>");
        assertThat(WEB_API.post("service/string", element).text()).isEqualTo("<string>a &amp; b!</string>");
        assertThat(CORE.post("service/string", "a").status()).isEqualTo(400);
        assertThat(CURRENT.post("service/string", element).text()).isEqualTo(element + "!");
        assertThat(CORE.get("service/raw").text()).isEqualTo("<raw/>");
    }

    @Test
    void aDoctypeIsRefusedWithOurOwnBody() {
        for (Server server : List.of(CORE, WEB_API)) {
            Reply reply = server.post("service/city", "<!DOCTYPE City><City/>");
            assertThat(reply.status()).isEqualTo(400);
            assertThat(reply.text()).contains("<problem", "DOCTYPE");
        }
    }

    @Test
    void whatIsNotXmlIsNotTouched() {
        assertThat(WEB_API.getWith("service/text", "Accept-Charset", "utf-16").text())
                .isEqualTo("a < b");
        assertThat(WEB_API.getWith("service/json", "Accept-Charset", "utf-16").text())
                .isEqualTo("{\"name\":\"Oslo\",\"size\":7}");
    }

    private static Reply one(Server server, String acceptCharset) {
        return server.getWith("service/one", "Accept", XML, "Accept-Charset", acceptCharset);
    }

    private static Server like(DotNet dotNet) {
        return new Server(
                new Service(),
                new XmlSerializerFeature(
                        XmlSerializerFactory.builder().like(dotNet).build()));
    }
}
