package dev.sharpxml.itests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;

/** The address that every server listens on, and free ports there. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    private static final Set<Integer> TAKEN = new HashSet<>();

    /** Chosen before the server starts, so that a WAR can be configured to call itself. */
    static final int HTTP_PORT = freePort();

    private Loopback() {}

    /** Where the WAR of that name is served. */
    public static URI contextRoot(String war) {
        return URI.create("http://" + HOST + ":" + HTTP_PORT + "/" + war + "/");
    }

    /** Returns a port that is free now, and that no earlier call returned. */
    public static synchronized int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
            return TAKEN.add(socket.getLocalPort()) ? socket.getLocalPort() : freePort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
