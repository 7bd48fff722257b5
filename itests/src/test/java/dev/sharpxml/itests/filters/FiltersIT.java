package dev.sharpxml.itests.filters;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.sharpxml.itests.model.Town;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.Wars;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an application's filters, interceptors and mappers do to an entity and its media type. */
@ArquillianTest
class FiltersIT {
    private static final String NOTICE = "<Notice><Text>replaced</Text></Notice>";

    private final Http api = Http.api("filters");

    @Deployment(testable = false)
    static WebArchive war() {
        return Wars.of("filters", Town.class, Filters.class, Filtered.class);
    }

    @ParameterizedTest
    @CsvSource({"none, 200", "not-modified, 304", "refuse, 403", "crash, 500", "notice, 200", "text, 200", "limit, 200"
    })
    void aStreamIsClosedOnceWhateverAFilterDoes(String action, int status) {
        assertThat(api.getWith("filtered/stream", "X-Filter", action).status()).isEqualTo(status);
        await().untilAsserted(() -> assertThat(api.get("filtered/open").text()).isEqualTo("0"));
    }

    @Test
    void aFilterMayGoOnUsingTheStreamThatItReplaces() {
        assertThat(api.getWith("filtered/stream", "X-Filter", "limit").xml())
                .isEqualTo("<ArrayOfTown>" + Town.ULM_XML + "</ArrayOfTown>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"filtered/named", "filtered/named-list"})
    void aReplacementDoesNotTakeTheMethodsNamesOrType(String path) {
        assertThat(api.get(path).xml()).startsWith("<Place");
        assertThat(api.getWith(path, "X-Filter", "notice").xml()).isEqualTo(NOTICE);
        assertThat(api.getWith(path, "X-Filter", "notices").xml())
                .isEqualTo("<ArrayOfNotice>" + NOTICE + "</ArrayOfNotice>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*", "application/json", "application/json, application/xml", Http.BROWSER})
    void aMediaTypeThatTheApplicationSetsIsObeyed(String accept) {
        assertXml(api.get("filtered/built", accept), 200, APPLICATION_XML, "Ulm");
        assertXml(api.get("filtered/thrown", accept), 410, APPLICATION_XML, "gone");
        assertXml(api.get("filtered/mapped", accept), 409, "application/vnd.notice+xml", "conflict");
        assertXml(api.get("filtered/absent", accept), 404, APPLICATION_XML, "unknown");
        assertXml(api.getWith("filtered/undeclared", "Accept", accept, "X-Filter", "xml"), 200, APPLICATION_XML, "Ulm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application/xml, */*;q=0.1              | application/xml
            application/json;q=0.5, text/xml        | text/xml
            text/html, application/xml;q=0.9        | application/xml
            application/vnd.town+xml, */*;q=0.1     | application/vnd.town+xml
            """)
    void aCallerWhoPrefersXmlGetsIt(String accept, String expected) {
        assertXml(api.get("filtered/undeclared", accept), 200, expected, "Ulm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"filtered/list", "filtered/stream"})
    void aCompressedBodyThatIsCutOffOrDamagedIsTheCallersFault(String path) throws IOException {
        byte[] whole = gzip("<ArrayOfTown>" + Town.ULM_XML.repeat(3000) + "</ArrayOfTown>");
        assertThat(postGzip(path, whole).text()).isEqualTo("3000");
        for (int length : new int[] {4, 12, whole.length / 2, whole.length - 3}) {
            assertThat(postGzip(path, Arrays.copyOf(whole, length)).problem(400).detail())
                    .contains("cut off");
        }
        postGzip(path, Town.ULM_XML.getBytes(UTF_8)).problem(400);
    }

    /** Not Content-Encoding, which some servers would undo by themselves. */
    private Reply postGzip(String path, byte[] body) {
        return api.send(api.request(path)
                .headers("Content-Type", APPLICATION_XML, "X-Gzip", "true")
                .POST(BodyPublishers.ofByteArray(body)));
    }

    private static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static void assertXml(Reply reply, int status, String mediaType, String text) {
        assertThat(reply.toString())
                .startsWith(status + " " + mediaType + ";charset=utf-8")
                .contains(">" + text + "</");
    }
}
