package dev.sharpxml.itests.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** One kept-alive connection. It does far less than the JDK's clients, which would take much of the CPU being measured. */
final class HttpConnection implements Closeable {

    private static final String LENGTH = "content-length: ";

    private final Socket socket;
    private final InputStream in;

    HttpConnection(int port) throws IOException {
        socket = new Socket(InetAddress.getByName("127.0.0.1"), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(60_000);
        in = socket.getInputStream();
    }

    static byte[] request(String method, String path, byte[] body) {
        String head = method + " " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept: application/xml\r\n"
                + (body.length == 0 ? "" : "Content-Type: application/xml\r\nContent-Length: " + body.length + "\r\n");
        var request = new ByteArrayOutputStream();
        request.writeBytes((head + "\r\n").getBytes(StandardCharsets.US_ASCII));
        request.writeBytes(body);
        return request.toByteArray();
    }

    /** Returns the body of the answer, which must be a 200 of at most 4 KB that gives its length. */
    byte[] exchange(byte[] request) throws IOException {
        socket.getOutputStream().write(request);
        byte[] answer = new byte[4096];
        int size = 0;
        while (true) {
            int count = in.read(answer, size, answer.length - size);
            if (count <= 0) {
                throw new IOException("The answer is cut off, or too long");
            }
            size += count;
            String text = new String(answer, 0, size, StandardCharsets.ISO_8859_1);
            int body = text.indexOf("\r\n\r\n") + 4;
            if (body >= 4 && size - body == length(text.substring(0, body).toLowerCase(Locale.ROOT))) {
                return Arrays.copyOfRange(answer, body, size);
            }
        }
    }

    private static int length(String head) throws IOException {
        int at = head.indexOf(LENGTH);
        if (!head.startsWith("http/1.1 200") || at < 0) {
            throw new IOException("Wrong answer: " + head);
        }
        return Integer.parseInt(head, at + LENGTH.length(), head.indexOf('\r', at), 10);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
