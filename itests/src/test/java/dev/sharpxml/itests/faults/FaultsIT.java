package dev.sharpxml.itests.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.model.Later;
import dev.sharpxml.itests.model.Town;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.ServerLog;
import dev.sharpxml.itests.support.Wars;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault of the server's is a 500 that is logged with its cause, and is never passed off as a good document. */
@ArquillianTest
class FaultsIT {
    private static final String WHOLE =
            "<ArrayOfReading><Reading><Value>0</Value></Reading><Reading><Value>9</Value></Reading></ArrayOfReading>";

    private final Http api = Http.api("faults");

    @Deployment(testable = false)
    static WebArchive war() {
        return Wars.of("faults", Town.class, Later.class, Readings.class);
    }

    @ParameterizedTest
    @CsvSource({
        "readings/100/-1, sensor 1 is offline",
        "readings/late/100/-2, sensor 2 is offline",
        "readings/unmappable, Job.worker",
        "readings/control-character, checkCharacters",
        "readings/stored, corrupt"
    })
    void aSmallResponseThatFailsIsAClean500(String path, String cause) {
        var log = new ServerLog();
        Reply reply = api.get(path);

        reply.problem(500);
        assertThat(new String(reply.bytes(), UTF_8)).doesNotContain(cause, "Reading");
        log.awaitText(cause);
        assertThat(api.get("readings/1/9").xml()).isEqualTo(WHOLE);
    }

    @Test
    void aParameterThatCannotBeMappedIsNotTheClientsFault() {
        var log = new ServerLog();
        api.post("readings/unmappable", "<Job/>").problem(500);
        log.awaitText("Job.worker");
    }

    @ParameterizedTest
    @CsvSource({"readings/50000/-3, sensor 3 is offline", "readings/late/50000/-4, sensor 4 is offline"})
    void aLargeResponseThatFailsIsNeverWellFormed(String path, String cause) {
        var log = new ServerLog();
        assertThat(receivedOf(path)).doesNotContain("</ArrayOfReading>", cause);
        log.awaitText(cause);
        assertThat(api.get("readings/1/9").xml()).isEqualTo(WHOLE);
    }

    /** Some servers break the connection, and others end the body as if all were well. */
    private String receivedOf(String path) {
        var received = new ByteArrayOutputStream();
        try (InputStream in = api.uri(path).toURL().openStream()) {
            in.transferTo(received);
        } catch (IOException expected) {
            // What came before the break is all there is.
        }
        assertThat(received.toString(UTF_8)).contains("<Value>1000</Value>");
        return received.toString(UTF_8);
    }

    @Test
    void concurrentRequestsAreNotHarmedByThoseThatFail() throws Exception {
        List<Callable<Reply>> calls = IntStream.range(0, 64)
                .<Callable<Reply>>mapToObj(i -> () -> api.get("readings/1/" + (i % 8 == 0 ? -5 : i)))
                .toList();
        ExecutorService clients = Executors.newFixedThreadPool(8);
        try {
            List<Future<Reply>> replies = clients.invokeAll(calls);
            for (int i = 0; i < replies.size(); i++) {
                Reply reply = replies.get(i).get();
                if (i % 8 == 0) {
                    reply.problem(500);
                } else {
                    assertThat(reply.xml()).isEqualTo(WHOLE.replace(">9<", ">" + i + "<"));
                }
            }
        } finally {
            clients.shutdown();
        }
    }
}
