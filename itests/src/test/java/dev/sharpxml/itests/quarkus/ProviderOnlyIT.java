package dev.sharpxml.itests.quarkus;

import static jakarta.ws.rs.core.MediaType.TEXT_XML;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A Quarkus application with no dependency but the provider and quarkus-rest. */
class ProviderOnlyIT {
    /** Its own factory leaves the names in lower case. */
    private static final String ULM = "<City><name>Ulm</name><size>1</size></City>";

    @RegisterExtension
    static final QuarkusApplication APPLICATION = new QuarkusApplication("provider-only");

    private final Http http = APPLICATION.http();

    @ParameterizedTest
    @ValueSource(strings = {"cities/one", "cities/response", "cities/later", "cities/uni"})
    void writesWithTheApplicationsFactory(String path) {
        Reply reply = http.get(path);

        assertThat(reply.contentType()).isEqualTo("application/xml;charset=utf-8");
        assertThat(reply.xml()).isEqualTo(ULM);
    }

    @Test
    void readsWithItToo() {
        assertThat(http.post("cities/1", ULM).xml()).isEqualTo(ULM);
        assertThat(http.post("cities/1", "application/vnd.city+xml", ULM.getBytes(UTF_8))
                        .xml())
                .isEqualTo(ULM);
        assertThat(http.post("cities/stream", "<ArrayOfCity>" + ULM + ULM + "</ArrayOfCity>")
                        .text())
                .isEqualTo("2");
    }

    @Test
    void namesListsAndFollowsAnnotations() {
        assertThat(http.get("cities/list").xml()).isEqualTo("<ArrayOfCity>" + ULM + "</ArrayOfCity>");
        assertThat(http.post("cities/named", ULM.replace("City", "Place")).xml())
                .isEqualTo(ULM.replace("City", "Town"));
    }

    @Test
    void answersInTheTypeAndCharsetThatAreAskedFor() {
        assertThat(http.get("cities/undeclared", TEXT_XML).toString())
                .startsWith("200 text/xml")
                .contains("<name>");
        assertThat(http.get("cities/vendor").toString())
                .startsWith("200 application/vnd.city+xml")
                .contains("<name>");
        Reply latin = http.get("cities/latin");
        assertThat(latin.contentType()).isEqualTo("application/xml;charset=iso-8859-1");
        assertThat(new String(latin.bytes(), StandardCharsets.ISO_8859_1)).contains("<name>Köln</name>");
    }

    @Test
    void faultsAreProblems() {
        assertThat(http.post("cities/1", "<City><size>big</size></City>")
                        .problem(400)
                        .path())
                .isEqualTo("/City/size");
        http.post("cities/1", "<City><name>" + "n".repeat(5000) + "</name></City>")
                .problem(413);
        http.get("cities/unwritable").problem(500);
    }

    @Test
    void closesAStreamThatAFilterReplaces() {
        assertThat(http.get("cities/replaced").text()).isEqualTo("<none/>");

        await().atMost(Http.PATIENCE)
                .until(() -> http.get("cities/closed").text().equals("1"));
    }

    @Test
    void anApplicationThatListsItsClassesStopsTheStart() throws IOException {
        var application = new QuarkusApplication("listed-classes");
        try {
            assertThat(application.start()).isFalse();
            assertThat(application.log())
                    .contains("Cities.one(): nothing reads or writes its XML", "Remove getClasses()");
        } finally {
            application.stop();
        }
    }

    @Test
    void leavesTextAlone() {
        assertThat(http.get("cities/raw").text()).isEqualTo("<raw/>");
        assertThat(http.get("cities/count").toString()).isEqualTo("200 text/plain;charset=utf-8\n1");
    }

    @Test
    void aFeatureWhoseFactoryWouldBeIgnoredStopsTheStart() throws IOException {
        var application = new QuarkusApplication("provider-only", "-Dfeature=true");
        try {
            assertThat(application.start()).isFalse();
            assertThat(application.log()).contains("Make each a CDI producer");
        } finally {
            application.stop();
        }
    }
}
