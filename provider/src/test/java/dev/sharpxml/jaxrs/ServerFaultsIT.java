package dev.sharpxml.jaxrs;

import static dev.sharpxml.jaxrs.Server.XML;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.jaxrs.Models.Unmappable;
import dev.sharpxml.jaxrs.Server.Reply;
import dev.sharpxml.testing.Logs;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A response that cannot be written. */
class ServerFaultsIT {

    @RegisterExtension
    static final Server SERVER = new Server(new Faulty());

    @RegisterExtension
    final Logs logs = new Logs();

    public static class Gauge {
        private boolean broken;

        public String getReading() {
            if (broken) {
                throw new IllegalStateException("secret sensor fault");
            }
            return "fine";
        }

        public void setReading(String reading) {}
    }

    @Path("faulty")
    @Produces(XML)
    public static class Faulty {
        @GET
        @Path("after/{count}")
        public List<Gauge> brokenAfter(@PathParam("count") int count) {
            List<Gauge> gauges = Stream.generate(Gauge::new).limit(count + 1).toList();
            gauges.get(count).broken = true;
            return gauges;
        }

        @GET
        @Path("later/{count}")
        public CompletionStage<List<Gauge>> brokenLater(@PathParam("count") int count) {
            return Server.later(() -> brokenAfter(count));
        }

        @GET
        @Path("unmappable")
        public Unmappable unmappable() {
            return new Unmappable(0);
        }

        @POST
        @Path("unmappable")
        public void accept(Unmappable body) {}

        @GET
        @Path("sound")
        public List<Gauge> sound() {
            return List.of(new Gauge());
        }
    }

    // A thousand gauges are more than any runtime buffers, and less than the provider holds back.
    @ParameterizedTest
    @ValueSource(strings = {"after/0", "after/1000", "later/1000"})
    void aGetterThatThrowsInASmallResponseIsAClean500(String path) {
        assertClean500(SERVER.get("faulty/" + path));
        assertThat(logs.records()).isNotEmpty().allSatisfy(record -> {
            assertThat(record.getLevel()).isEqualTo(Level.SEVERE);
            assertThat(record.getThrown())
                    .isInstanceOf(XmlWriteException.class)
                    .hasRootCauseMessage("secret sensor fault");
        });
        assertThat(SERVER.get("faulty/sound").text()).endsWith("</ArrayOfGauge>");
    }

    @Test
    void aGetterThatThrowsInALargeResponseLeavesNoWholeDocument() {
        Throwable failure = catchThrowable(() -> XmlSerializer.of(Gauge[].class)
                .fromXml(SERVER.get("faulty/after/50000").text()));

        assertThat(failure).isInstanceOfAny(UncheckedIOException.class, XmlReadException.class);
        assertThat(logs.records())
                .anySatisfy(record -> assertThat(record.getThrown()).hasRootCauseMessage("secret sensor fault"));
        assertThat(SERVER.get("faulty/sound").text()).endsWith("</ArrayOfGauge>");
    }

    @Test
    void aTypeThatCannotBeMappedIs500InBothDirections() {
        assertClean500(SERVER.get("faulty/unmappable"));
        assertClean500(SERVER.post("faulty/unmappable", "<Unmappable/>"));
        assertThat(logs.records())
                .hasSize(2)
                .allSatisfy(record -> assertThat(record.getThrown())
                        .isInstanceOf(XmlMappingException.class)
                        .hasMessageContaining("Unmappable"));
    }

    private static void assertClean500(Reply reply) {
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.contentType()).startsWith("application/problem+xml");
        assertThat(reply.text()).isEqualTo("""
                <?xml version="1.0" encoding="utf-8"?>
                <problem xmlns="urn:ietf:rfc:7807">
                  <title>Internal Server Error</title>
                  <status>500</status>
                </problem>""");
    }
}
