package dev.sharpxml.jaxrs;

import static dev.sharpxml.jaxrs.Models.CITIES;
import static dev.sharpxml.jaxrs.Models.CITIES_XML;
import static dev.sharpxml.jaxrs.Models.OSLO;
import static dev.sharpxml.jaxrs.Models.OSLO_XML;
import static dev.sharpxml.jaxrs.Server.XML;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.jaxrs.Models.City;
import dev.sharpxml.jaxrs.Models.Unmappable;
import dev.sharpxml.jaxrs.Server.Reply;
import dev.sharpxml.testing.Logs;
import dev.sharpxml.testing.OpenFiles;
import dev.sharpxml.testing.Reads;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.client.Invocation;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.GenericType;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Entities that are read and written an item at a time. */
class StreamsIT {

    private static final int LIMIT = 100_000;
    private static final Semaphore CLOSED = new Semaphore(0);
    private static final Semaphore RECEIVED = new Semaphore(0);

    @RegisterExtension
    static final Server SERVER = new Server(new Feed(), Server.limitedTo(LIMIT));

    @RegisterExtension
    final Logs logs = new Logs();

    @Path("feed")
    @Produces(XML)
    public static class Feed {
        @GET
        @Path("stream")
        public Stream<City> stream() {
            return CITIES.stream().onClose(CLOSED::release);
        }

        @GET
        @Path("iterator")
        public Iterator<City> iterator() {
            return CITIES.iterator();
        }

        @GET
        @Path("long/{count}")
        public Stream<City> many(@PathParam("count") long count) {
            return Stream.generate(() -> OSLO).limit(count).onClose(CLOSED::release);
        }

        @GET
        @Path("unmappable")
        public Stream<Unmappable> unmappable() {
            return Stream.<Unmappable>empty().onClose(CLOSED::release);
        }

        @GET
        @Path("cut")
        public String cut() {
            return "<ArrayOfCity>" + OSLO_XML + "<City><Size>x";
        }

        @POST
        @Path("mirror")
        public String mirror(String xml) {
            return xml;
        }

        @POST
        @Path("stream")
        public int sum(Stream<City> cities) {
            return cities.mapToInt(City::size).sum();
        }

        @POST
        @Path("iterator")
        public int count(Iterator<City> cities) {
            int count = 0;
            for (; cities.hasNext(); cities.next()) {
                count++;
            }
            return count;
        }

        @POST
        @Path("watched")
        public void watch(Stream<City> cities) {
            cities.forEach(city -> RECEIVED.release());
        }

        @POST
        @Path("echo")
        public Stream<City> echo(Stream<City> cities) {
            return cities;
        }
    }

    @AfterEach
    void forgetClosings() {
        CLOSED.drainPermits();
    }

    @Test
    void writesAStreamAndClosesIt() throws InterruptedException {
        assertThat(SERVER.get("feed/stream").text()).isEqualTo(CITIES_XML);
        assertClosed();
    }

    @Test
    void closesAStreamThatHeadDoesNotSend() throws InterruptedException {
        assertThat(SERVER.head("feed/stream").status()).isEqualTo(200);
        assertClosed();
    }

    @Test
    void closesAStreamThatCannotBeMapped() throws InterruptedException {
        assertThat(SERVER.get("feed/unmappable").status()).isEqualTo(500);
        assertClosed();
    }

    @Test
    void writesAnIterator() {
        assertThat(SERVER.get("feed/iterator").text()).isEqualTo(CITIES_XML);
    }

    @Test
    void theSizeLimitIsForEachItem() {
        String many = "<ArrayOfCity>" + OSLO_XML.repeat(10_000) + "</ArrayOfCity>";

        assertThat(many.length()).isGreaterThan(LIMIT);
        assertThat(SERVER.post("feed/stream", many).text()).isEqualTo("<int>70000</int>");
        assertThat(SERVER.post("feed/iterator", many).text()).isEqualTo("<int>10000</int>");
    }

    @Test
    void theResourceGetsItemsBeforeTheRequestEnds() throws Exception {
        try (Socket socket = SERVER.open("POST", "feed/watched", "Content-Type: " + XML, "Content-Length: 1000000")) {
            socket.getOutputStream().write(("<ArrayOfCity>" + OSLO_XML.repeat(2000)).getBytes(StandardCharsets.UTF_8));

            assertThat(RECEIVED.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
        }
        assertThat(SERVER.post("feed/stream", CITIES_XML).text()).isEqualTo("<int>8</int>");
    }

    @Test
    void echoesARequestsItems() {
        assertThat(SERVER.post("feed/echo", CITIES_XML).text()).isEqualTo(CITIES_XML);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stream", "iterator", "echo"})
    void aBadItemIs400WhereverItIsMet(String path) {
        Reply reply = SERVER.post("feed/" + path, CITIES_XML.replace(">1<", ">one<"));

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.text()).contains("<path>/ArrayOfCity/City[2]/Size</path>");
    }

    @Test
    void stopsAndStillWorksAfterAClientHangsUp() throws Exception {
        try (Socket socket = SERVER.open("GET", "feed/long/" + Long.MAX_VALUE)) {
            assertThat(new String(socket.getInputStream().readNBytes(10_000), StandardCharsets.UTF_8))
                    .contains(OSLO_XML);
        }

        assertClosed();
        assertThat(SERVER.get("feed/iterator").text()).isEqualTo(CITIES_XML);
        assertThat(logs.records()).isEmpty();
    }

    @Test
    void aClientReadsAndSendsItemsOneByOne() throws InterruptedException {
        try (Client client = Server.client();
                Stream<City> cities = client.target(SERVER.uri("feed/long/20000"))
                        .request()
                        .get(new GenericType<Stream<City>>() {})) {
            Entity<?> relayed = Entity.xml(new GenericEntity<Stream<City>>(cities) {});

            assertThat(client.target(SERVER.uri("feed/stream")).request().post(relayed, Integer.class))
                    .isEqualTo(140_000);
        }
        assertClosed();
    }

    @Test
    void closingAStreamHangsUp() throws InterruptedException {
        assumeTrue(Server.JERSEY, "the other clients read a response to its end");
        try (Client client = Server.client()) {
            try (Stream<City> cities = client.target(SERVER.uri("feed/long/" + Long.MAX_VALUE))
                    .request()
                    .get(new GenericType<Stream<City>>() {})) {
                assertThat(cities.findFirst()).contains(OSLO);
            }
            assertClosed();
        }
    }

    @Test
    void aBadItemInAResponseIsAProcessingException() {
        try (Client client = Server.client()) {
            Iterator<City> cities =
                    client.target(SERVER.uri("feed/cut")).request().get(new GenericType<Iterator<City>>() {});

            assertThat(cities.next()).isEqualTo(OSLO);
            assertThatThrownBy(cities::next)
                    .isInstanceOf(ProcessingException.class)
                    .hasCauseInstanceOf(XmlReadException.class);
        }
    }

    @Test
    void aResponseThatGivesNoItemsLeavesNoCopyOpen() throws IOException {
        List<String> before = OpenFiles.paths();
        GenericType<Iterator<City>> items = new GenericType<>() {};
        try (Client client = Server.client()) {
            Invocation.Builder mirror = client.target(SERVER.uri("feed/mirror")).request();

            assertThat(mirror.post(Entity.xml("<ArrayOfCity " + Reads.XSI + " xsi:nil='true'/>"), items))
                    .isNull();
            assertThatThrownBy(() -> mirror.post(Entity.xml("<Town/>"), items)).isInstanceOf(ProcessingException.class);
            assertThat(OpenFiles.paths())
                    .filteredOn(path -> path.matches(".*/sharpxml\\d+\\.xml.*"))
                    .isSubsetOf(before);
        }
    }

    private static void assertClosed() throws InterruptedException {
        assertThat(CLOSED.tryAcquire(60, TimeUnit.SECONDS))
                .as("the stream is closed")
                .isTrue();
    }
}
