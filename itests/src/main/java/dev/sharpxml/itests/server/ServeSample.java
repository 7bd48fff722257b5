package dev.sharpxml.itests.server;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.LifecycleException;

/** Serves the sample WAR on the embedded runtime until this process, or the one that started it, is ended. */
public final class ServeSample {
    private ServeSample() {}

    /** The arguments are the WAR, the port (0 for any that is free), and a directory for the server's files. */
    public static void main(String[] args) throws IOException, LifecycleException {
        Logger.getLogger("").setLevel(Level.WARNING);
        EmbeddedServer server = start(Integer.parseInt(args[1]), Path.of(args[2]));
        if (!server.deploy("sample", Path.of(args[0]))) {
            System.err.println("The sample did not start: the reason is above.");
            System.exit(1);
        }
        System.out.printf("""

                The sample is at http://%1$s:%2$d/sample/
                Try: curl http://%1$s:%2$d/sample/api/cities/SH001
                Ctrl-C stops it.
                """, Server.HOST, server.port());
        // Ctrl-C reaches this process too, but a signal that is sent to Maven alone does not.
        ProcessHandle.current().parent().orElseThrow().onExit().join();
        System.exit(0);
    }

    private static EmbeddedServer start(int port, Path directory) throws IOException, LifecycleException {
        try {
            return new EmbeddedServer(port, directory);
        } catch (LifecycleException e) {
            if (e.getCause() instanceof BindException cause) {
                System.err.printf(
                        "Cannot listen on port %d (%s). Choose another with -Dport=.%n", port, cause.getMessage());
                System.exit(1);
            }
            throw e;
        }
    }
}
