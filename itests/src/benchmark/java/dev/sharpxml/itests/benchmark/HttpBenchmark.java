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
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.servlet.ServletContainer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** Requests for the 1 KB order, on four connections, to Jersey on Tomcat over loopback. Any wrong answer fails the run. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 8, time = 5)
@Measurement(iterations = 5, time = 1)
@Threads(4)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
public class HttpBenchmark {

    private static final Logger ROOT_LOGGER = Logger.getLogger("");

    @Param({"SHARPXML", "JAXB_RI"})
    public Contender contender;

    private final Tomcat tomcat = new Tomcat();
    private final byte[] get = HttpConnection.request("GET", new byte[0]);
    private int port;
    private byte[] put;
    private byte[] expected;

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

    @Setup
    public void start() throws Exception {
        ROOT_LOGGER.setLevel(Level.SEVERE);
        var application = new ResourceConfig().property("jersey.config.server.wadl.disableWadl", true);
        if (contender == Contender.SHARPXML) {
            application
                    .register(new Orders())
                    .register(new XmlSerializerFeature(Mappings.factory(Workload.ORDER.namespaces())));
        } else {
            // Keeps SharpXml, which is on the class path, out of JAXB's way altogether.
            application.register(new JaxbOrders()).property("jakarta.ws.rs.loadServices", false);
        }
        var connector = new Connector();
        connector.setProperty("address", "127.0.0.1");
        connector.setProperty("maxKeepAliveRequests", "-1");
        connector.setPort(0);
        tomcat.setBaseDir(new File("tomcat").getAbsolutePath());
        tomcat.setConnector(connector);
        var context = tomcat.addContext("", null);
        Tomcat.addServlet(context, "api", new ServletContainer(application)).addMapping("/*");

        tomcat.start();
        port = connector.getLocalPort();
        put = HttpConnection.request("PUT", Workload.ORDER.xml());
        try (var connection = new HttpConnection(port)) {
            expected = connection.exchange(put);
        }
        Workload.ORDER.assertWhole(
                Contender.SHARPXML.bind(Workload.ORDER).read(new ByteArrayInputStream(expected)), contender);
    }

    @TearDown
    public void stop() throws Exception {
        tomcat.stop();
        tomcat.destroy();
    }

    @State(Scope.Thread)
    public static class Client {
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
        check(client.connection.exchange(get));
    }

    @Benchmark
    public void put(Client client) throws IOException {
        check(client.connection.exchange(put));
    }

    private void check(byte[] answer) {
        if (!Arrays.equals(answer, expected)) {
            throw new IllegalStateException("Wrong answer: " + new String(answer, StandardCharsets.UTF_8));
        }
    }
}
