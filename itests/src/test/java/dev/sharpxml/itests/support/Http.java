package dev.sharpxml.itests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;

/** Calls one deployed WAR with the JDK's client, so that nothing stands between a test and the bytes served. */
public final class Http {
    /** Long enough for a loaded machine: it only ends a test that would otherwise hang. */
    public static final Duration PATIENCE = Duration.ofMinutes(2);

    /** What a browser accepts when it opens a page. */
    public static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI root;

    /** Paths are resolved against {@code root}, which ends in a slash. */
    public Http(URI root) {
        this.root = root;
    }

    /** Calls the resources under {@link Api} in the WAR of that name. */
    public static Http api(String war) {
        return new Http(Loopback.contextRoot(war).resolve("api/"));
    }

    public URI uri(String path) {
        return root.resolve(path);
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(uri(path)).timeout(PATIENCE);
    }

    public Reply get(String path) {
        return get(path, "*/*");
    }

    public Reply get(String path, String accept) {
        return send(request(path).header("Accept", accept));
    }

    /** A GET with these headers, each a name and then a value. */
    public Reply getWith(String path, String... headers) {
        return send(request(path).headers(headers));
    }

    public Reply put(String path, String xml) {
        return send(request(path).header("Content-Type", "application/xml").PUT(BodyPublishers.ofString(xml)));
    }

    public Reply post(String path, String xml) {
        return post(path, "application/xml", xml.getBytes(UTF_8));
    }

    public Reply post(String path, String contentType, byte[] body) {
        return send(request(path).header("Content-Type", contentType).POST(BodyPublishers.ofByteArray(body)));
    }

    /** A response that breaks off is an {@link UncheckedIOException}. */
    public Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response = client.send(request.build(), BodyHandlers.ofByteArray());
            String contentType = response.headers().firstValue("Content-Type").orElse("");
            return new Reply(response.statusCode(), contentType, response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }
}
