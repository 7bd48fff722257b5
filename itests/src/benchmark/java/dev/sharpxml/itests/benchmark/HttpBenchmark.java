package dev.sharpxml.itests.benchmark;

import dev.sharpxml.itests.benchmark.model.Mappings;
import dev.sharpxml.itests.benchmark.model.Order;
import dev.sharpxml.jaxrs.XmlSerializerFeature;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.servlet.ServletContainer;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Requests for the 1 KB order, on four connections, to Jersey on Tomcat over loopback. Any wrong answer fails the run.
 * The two providers take short turns in one server, because the machine's speed drifts by more than they differ.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 8, time = 5)
@Measurement(iterations = 10, time = 2)
@Threads(4)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
public class HttpBenchmark {

    private static final Logger ROOT_LOGGER = Logger.getLogger("");
    private static final long TURN_NANOS = 50_000_000;

    private final Tomcat tomcat = new Tomcat();
    private int port;
    private Route ours;
    private Route theirs;

    /** The order, marked as Jersey's JAXB provider needs. */
    @XmlRootElement(name = "Order")
    @XmlType(name = "")
    public static class JaxbOrder extends Order {}

    /** Keeps an order, and answers with the one that it has. */
    @Produces(MediaType.APPLICATION_XML)
    @Consumes(MediaType.APPLICATION_XML)
    @Path("/")
    public static class Orders {
        private volatile Order order;

        @GET
        public Order get() {
            return order;
        }

        @PUT
        public Order put(Order given) {
            order = given;
            return given;
        }
    }

    /** The same resource, for the class that JAXB takes. */
    @Produces(MediaType.APPLICATION_XML)
    @Consumes(MediaType.APPLICATION_XML)
    @Path("/")
    public static class JaxbOrders {
        private volatile JaxbOrder order;

        @GET
        public JaxbOrder get() {
            return order;
        }

        @PUT
        public JaxbOrder put(JaxbOrder given) {
            order = given;
            return given;
        }
    }

    /** One of the two applications: the requests for it, and the answer that it must give. */
    private record Route(byte[] get, byte[] put, byte[] expected) {}

    @Setup
    public void start() throws Exception {
        ROOT_LOGGER.setLevel(Level.SEVERE);
        var connector = new Connector();
        connector.setProperty("address", "127.0.0.1");
        connector.setProperty("maxKeepAliveRequests", "-1");
        connector.setPort(0);
        tomcat.setBaseDir(new File("tomcat").getAbsolutePath());
        tomcat.setConnector(connector);
        var feature = new XmlSerializerFeature(Mappings.factory(Workload.ORDER.namespaces()));
        add("/ours", new ResourceConfig().register(new Orders()).register(feature));
        // The property keeps SharpXml, which is on the class path, out of JAXB's way altogether.
        add("/jaxb", new ResourceConfig().register(new JaxbOrders()).property("jakarta.ws.rs.loadServices", false));
        tomcat.start();
        port = connector.getLocalPort();
        ours = route("/ours/", Contender.SHARPXML);
        theirs = route("/jaxb/", Contender.JAXB_RI);
    }

    private void add(String path, ResourceConfig application) {
        var servlet = new ServletContainer(application.property("jersey.config.server.wadl.disableWadl", true));
        Tomcat.addServlet(tomcat.addContext(path, null), "api", servlet).addMapping("/*");
    }

    private Route route(String path, Contender contender) throws Exception {
        byte[] put = HttpConnection.request("PUT", path, Workload.ORDER.xml());
        try (var connection = new HttpConnection(port)) {
            byte[] answer = connection.exchange(put);
            Workload.ORDER.assertWhole(
                    Contender.SHARPXML.bind(Workload.ORDER).read(new ByteArrayInputStream(answer)), contender);
            return new Route(HttpConnection.request("GET", path, new byte[0]), put, answer);
        }
    }

    @TearDown
    public void stop() throws Exception {
        tomcat.stop();
        tomcat.destroy();
    }

    /** Each count is of the requests that were answered in its half of the time. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Client {
        public long sharpXml;
        public long jaxb;

        private HttpConnection connection;

        @Setup
        public void connect(HttpBenchmark server) throws IOException {
            connection = new HttpConnection(server.port);
        }

        @TearDown
        public void close() throws IOException {
            connection.close();
        }
    }

    @Benchmark
    public void get(Client client) throws IOException {
        call(client, Route::get);
    }

    @Benchmark
    public void put(Client client) throws IOException {
        call(client, Route::put);
    }

    private void call(Client client, Function<Route, byte[]> request) throws IOException {
        boolean ourTurn = Math.floorDiv(System.nanoTime(), TURN_NANOS) % 2 == 0;
        Route route = ourTurn ? ours : theirs;
        byte[] answer = client.connection.exchange(request.apply(route));
        if (!Arrays.equals(answer, route.expected())) {
            throw new IllegalStateException("Wrong answer: " + new String(answer, StandardCharsets.UTF_8));
        }
        if (ourTurn) {
            client.sharpXml++;
        } else {
            client.jaxb++;
        }
    }
}
