package dev.sharpxml.itests.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.model.Later;
import dev.sharpxml.itests.model.OldTownXml;
import dev.sharpxml.itests.model.Town;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.Wars;
import jakarta.ws.rs.core.MediaType;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** XML as the data of server-sent events. */
@ArquillianTest
class EventsIT {
    private final Http api = Http.api("events");

    @Deployment(testable = false)
    static WebArchive war() {
        return Wars.of("events", Town.class, OldTownXml.class, Later.class, Feed.class);
    }

    @ParameterizedTest
    @CsvSource({"now, Town", "later, Town", "named, Place"})
    void everyEventIsWrittenInTheResourcesProfile(String path, String root) {
        Reply reply = api.get("feed/" + path, MediaType.SERVER_SENT_EVENTS);

        assertThat(reply.contentType()).startsWith(MediaType.SERVER_SENT_EVENTS);
        assertThat(Stream.of(reply.text().strip().split("\n\n+")).map(EventsIT::xmlOf))
                .containsExactly(
                        OldTownXml.ULM.replace("Town", root),
                        Town.KOELN_XML.replace("Name", "Called").replace("Town", root));
    }

    private static String xmlOf(String event) {
        assertThat(event.lines()).allMatch(line -> line.startsWith("data: "));
        return new Reply(200, "", event.replace("data: ", "").getBytes(UTF_8)).xml();
    }
}
