package dev.sharpxml.itests.entities;

import static dev.sharpxml.itests.model.Town.KOELN_XML;
import static dev.sharpxml.itests.model.Town.ULM_XML;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.sharpxml.itests.model.Later;
import dev.sharpxml.itests.model.Town;
import dev.sharpxml.itests.support.Connection;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.ServerLog;
import dev.sharpxml.itests.support.Wars;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of entity, in a WAR that has the provider alone and registers nothing. */
@ArquillianTest
class EntitiesIT {
    private static final String ALL = "<ArrayOfTown>" + ULM_XML + KOELN_XML + "</ArrayOfTown>";

    private final Http api = Http.api("entities");

    @Deployment(testable = false)
    static WebArchive war() {
        WebArchive war =
                Wars.of("entities", Town.class, Later.class, Towns.class, LateTowns.class, StreamedTowns.class);
        return Wars.withoutLibrary(war, "sharpxml-cdi-extension");
    }

    @ParameterizedTest
    @ValueSource(strings = {"towns/object", "towns/object-in-response", "late/object"})
    void writesAnObject(String path) {
        assertThat(api.get(path).xml()).isEqualTo(ULM_XML);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "towns/array",
                "towns/list",
                "towns/set",
                "towns/generic-entity",
                "towns/list-in-response",
                "late/list",
                "streamed/stream/unwatched",
                "streamed/iterator"
            })
    void writesItems(String path) {
        assertThat(api.get(path).xml()).isEqualTo(ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"towns/array", "towns/list", "streamed/stream/unwatched", "streamed/iterator"})
    void readsItems(String path) {
        assertThat(api.post(path, ALL).xml()).isEqualTo(ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"towns/empty", "late/empty"})
    void namesAnEmptyListAfterItsDeclaredType(String path) {
        assertThat(api.get(path).xml()).isEqualTo("<ArrayOfTown />");
    }

    @Test
    void saysWhatToDoAboutAnEmptyListOfNoKnownType() {
        var log = new ServerLog();
        api.get("towns/empty-in-response").problem(500);
        log.awaitText("new GenericEntity<");
    }

    @Test
    void annotationsOnAMethodAndItsParameterNameTheRoots() {
        assertThat(api.post("towns/named", "<Ville Zip='1'><Name>Metz</Name></Ville>")
                        .xml())
                .isEqualTo("<Stadt Zip=\"1\" xmlns=\"urn:de\"><Name>Metz</Name></Stadt>");
        assertThat(api.post("towns/named", ULM_XML).problem(400).detail()).contains("Ville", "Town");
    }

    @Test
    void annotationsOnAMethodAndItsParameterNameTheItems() {
        assertThat(api.post("towns/named-list", "<Villes><Ville Zip='1'/></Villes>")
                        .xml())
                .isEqualTo("<Orte><Stadt Zip=\"1\" /></Orte>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"late/named-response", "late/named-suspended"})
    void aLateResponseKeepsItsMethodsAnnotations(String path) {
        assertThat(api.get(path).xml()).isEqualTo("<Orte>" + ULM_XML + KOELN_XML + "</Orte>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/xml", "text/xml", "application/vnd.town+xml"})
    void speaksEveryXmlMediaType(String type) {
        Reply reply = api.send(api.request("towns/any-xml")
                .headers("Content-Type", type, "Accept", type)
                .POST(BodyPublishers.ofString(KOELN_XML)));
        assertThat(reply.xml()).isEqualTo(KOELN_XML);
        assertThat(reply.contentType()).isEqualTo(type + ";charset=utf-8");
    }

    @Test
    void theCharsetParameterTheDeclarationAndTheBytesAgree() {
        Reply latin = api.get("towns/latin");
        assertThat(latin.contentType()).isEqualTo("application/xml;charset=iso-8859-1");
        assertThat(new String(latin.bytes(), ISO_8859_1))
                .startsWith("<?xml version=\"1.0\" encoding=\"iso-8859-1\"?>")
                .contains("<Name>Köln &#x5317;</Name>");

        Reply wide = api.get("towns/wide");
        assertThat(wide.contentType()).isEqualTo("application/xml;charset=utf-16");
        assertThat(new String(wide.bytes(), Charset.forName("UTF-16")))
                .startsWith("<?xml version=\"1.0\" encoding=\"utf-16\"?>")
                .contains("<Name>Köln</Name>");
    }

    @Test
    void closesAStreamThatItHasWritten() {
        assertThat(api.get("streamed/stream/closed").xml()).isEqualTo(ALL);
        awaitCount("closed", 1);
    }

    @Test
    void writesAStreamAsItComesAndClosesItWhenTheClientHangsUp() throws IOException {
        try (var connection = new Connection("GET", api.uri("streamed/huge/abandoned"))) {
            assertThat(connection.reply().xml()).startsWith("<ArrayOfTown><Town Zip=\"0\">");
        }
        awaitCount("abandoned", 1);
        assertThat(api.get("streamed/stream/unwatched").xml()).isEqualTo(ALL);
    }

    @Test
    void readsAStreamAsItComes() throws IOException {
        try (var connection = Connection.chunkedPost(api.uri("streamed/stream/arrived"))) {
            connection.sendChunk("<ArrayOfTown>" + ULM_XML + "<!--" + " ".repeat(50_000));
            awaitCount("arrived", 1);
            connection.sendChunk("-->" + KOELN_XML + "</ArrayOfTown>");
            connection.sendChunk("");
            assertThat(connection.reply().xml()).isEqualTo(ALL);
        }
    }

    @Test
    void pipesAStreamFromTheRequestToTheResponse() {
        assertThat(api.post("streamed/pipe", "<Villes>" + (KOELN_XML + ULM_XML).repeat(200) + "</Villes>")
                        .xml())
                .isEqualTo("<Orte>" + ULM_XML.repeat(200) + "</Orte>");
    }

    @ParameterizedTest
    @CsvSource({"streamed/stream/unwatched, ArrayOfTown", "streamed/iterator, ArrayOfTown", "streamed/pipe, Villes"})
    void aBadItemInAStreamIsTheClientsFault(String path, String root) {
        String xml = "<%1$s>%2$s<Town Zip='none'/></%1$s>".formatted(root, ULM_XML);
        assertThat(api.post(path, xml).problem(400).path()).isEqualTo("/" + root + "/Town[2]/@Zip");
    }

    private void awaitCount(String counter, int count) {
        await().atMost(Http.PATIENCE)
                .untilAsserted(
                        () -> assertThat(api.get("streamed/counters/" + counter).text())
                                .isEqualTo("" + count));
    }
}
