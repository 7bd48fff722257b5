package dev.sharpxml.jaxrs;

import static dev.sharpxml.testing.Mappings.plainFactory;

import dev.sharpxml.XmlReaderSettings;
import jakarta.ws.rs.SeBootstrap;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.ext.RuntimeDelegate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** An application on loopback, on whichever REST runtime the build has put on the class path. */
final class Server implements BeforeAllCallback, AfterAllCallback, AutoCloseable {

    static final String XML = "application/xml";

    private static final String HOST = "127.0.0.1";
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** CXF discovers no providers, neither ours nor its own for JSON. */
    static final boolean CXF =
            RuntimeDelegate.getInstance().getClass().getName().startsWith("org.apache.cxf.");

    static final boolean JERSEY =
            RuntimeDelegate.getInstance().getClass().getName().startsWith("org.glassfish.");

    record Reply(int status, String contentType, byte[] bytes) {
        String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }

    public static final class Components extends Application {
        private final Set<Object> singletons;

        private final boolean discovers;

        Components(List<Object> singletons, boolean discovers) {
            this.discovers = discovers;
            this.singletons = new LinkedHashSet<>(singletons);
        }

        @Override
        @SuppressWarnings("deprecation") // The only portable way to register an instance.
        public Set<Object> getSingletons() {
            return singletons;
        }

        @Override
        public Map<String, Object> getProperties() {
            return Map.of("jakarta.ws.rs.loadServices", discovers);
        }
    }

    private final List<Object> components;
    private SeBootstrap.Instance instance;
    private int port;
    private boolean discovers = true;

    /** Registers nothing of ours, unless the runtime cannot discover it. */
    Server(Object... components) {
        this.components = new ArrayList<>(List.of(components));
        if (CXF) {
            if (this.components.stream().noneMatch(Server::isOurs)) {
                this.components.add(new XmlSerializerFeature());
            }
            this.components.add(instantiate("org.apache.cxf.jaxrs.provider.jsrjsonb.JsrJsonbProvider"));
        }
    }

    /** A client that has only what it discovers, or on CXF the plain feature. */
    static Client client() {
        Client client = ClientBuilder.newClient();
        return CXF ? client.register(new XmlSerializerFeature()) : client;
    }

    /** A feature that writes plainly, and reads no more than this many bytes. */
    static XmlSerializerFeature limitedTo(long maxDocumentSize) {
        XmlReaderSettings settings =
                XmlReaderSettings.builder().maxDocumentSize(maxDocumentSize).build();
        return new XmlSerializerFeature(plainFactory().readerSettings(settings).build());
    }

    /** Completes on another thread, and late enough that the request's own has returned to the runtime. */
    static <T> CompletionStage<T> later(Supplier<T> value) {
        return CompletableFuture.supplyAsync(value, CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS));
    }

    /** The application as it was before it had our jar. */
    Server withoutProvider() {
        components.removeIf(Server::isOurs);
        discovers = false;
        return this;
    }

    Server start() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
            port = free.getLocalPort();
        }
        SeBootstrap.Configuration address =
                SeBootstrap.Configuration.builder().host(HOST).port(port).build();
        instance = SeBootstrap.start(new Components(components, discovers), address)
                .toCompletableFuture()
                .join();
        return this;
    }

    @Override
    public void close() {
        instance.stop().toCompletableFuture().join();
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        start();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        close();
    }

    URI uri(String path) {
        return URI.create("http://" + HOST + ":" + port + "/" + path);
    }

    Reply get(String path) {
        return get(path, "*/*");
    }

    Reply get(String path, String accept) {
        return getWith(path, "Accept", accept);
    }

    /** A GET with these headers, each a name and then a value. */
    Reply getWith(String path, String... headers) {
        return send(HttpRequest.newBuilder(uri(path)).headers(headers));
    }

    Reply head(String path) {
        return send(HttpRequest.newBuilder(uri(path)).method("HEAD", BodyPublishers.noBody()));
    }

    Reply post(String path, String xml) {
        return post(path, XML, BodyPublishers.ofString(xml));
    }

    Reply post(String path, String contentType, byte[] body) {
        return post(path, contentType, BodyPublishers.ofByteArray(body));
    }

    Reply post(String path, String contentType, BodyPublisher body) {
        return send(HttpRequest.newBuilder(uri(path))
                .header("Content-Type", contentType)
                .POST(body));
    }

    /** Sends a request's head, and leaves the rest of the conversation to the caller. */
    Socket open(String method, String path, String... headers) throws IOException {
        Socket socket = new Socket(HOST, port);
        socket.setSoTimeout((int) PATIENCE.toMillis());
        List<String> lines = new ArrayList<>(List.of(method + " /" + path + " HTTP/1.1", "Host: " + HOST + ":" + port));
        lines.addAll(List.of(headers));
        socket.getOutputStream().write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    private static Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response = HTTP.send(request.timeout(PATIENCE).build(), BodyHandlers.ofByteArray());
            String contentType = response.headers().firstValue("Content-Type").orElse("");
            return new Reply(response.statusCode(), contentType.replace(" ", ""), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static boolean isOurs(Object component) {
        return component instanceof XmlSerializerFeature || component instanceof XmlSerializerReader;
    }

    private static Object instantiate(String className) {
        try {
            return Class.forName(className).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
