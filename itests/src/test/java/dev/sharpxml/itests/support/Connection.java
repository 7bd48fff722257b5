package dev.sharpxml.itests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;

/** One HTTP request on a bare socket, for what a proper client will not do: stop halfway, or hang up. */
public final class Connection implements AutoCloseable {
    private final Socket socket;
    private final InputStream in;

    /** Sends the request line and the headers. */
    public Connection(String method, URI uri, String... headers) throws IOException {
        socket = new Socket(uri.getHost(), uri.getPort());
        socket.setSoTimeout((int) Http.PATIENCE.toMillis());
        in = new BufferedInputStream(socket.getInputStream());
        send(method + " " + uri.getRawPath() + " HTTP/1.1\r\nHost: " + uri.getAuthority() + "\r\n");
        for (String header : headers) {
            send(header + "\r\n");
        }
        send("\r\n");
    }

    /** Starts a POST of XML whose length is not known. */
    public static Connection chunkedPost(URI uri) throws IOException {
        return new Connection("POST", uri, "Content-Type: application/xml", "Transfer-Encoding: chunked");
    }

    /** An empty chunk ends the body. */
    public void sendChunk(String text) throws IOException {
        send(Integer.toHexString(text.getBytes(UTF_8).length) + "\r\n" + text + "\r\n");
    }

    private void send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    /** Reads the head of the response, and of a chunked body only the first chunk. */
    public Reply reply() throws IOException {
        int status = Integer.parseInt(line().split(" ")[1]);
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line = line(); !line.isEmpty(); line = line()) {
            String[] header = line.split(":", 2);
            headers.put(header[0], header[1].strip());
        }
        String length = headers.get("Content-Length");
        byte[] body = in.readNBytes(length != null ? Integer.parseInt(length) : Integer.parseInt(line(), 16));
        return new Reply(status, headers.getOrDefault("Content-Type", ""), body);
    }

    private String line() throws IOException {
        var line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new IOException("The server closed the connection");
            }
            line.append((char) c);
        }
        return line.toString().strip();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
