package dev.sharpxml.itests.server;

import java.nio.file.Path;

/** A running server that listens on loopback. An application's name is also its context root. */
interface Server {
    String HOST = "127.0.0.1";

    /** Returns whether the application started. If not, the reason is in the log and nothing of it is left. */
    boolean deploy(String name, Path archive) throws Exception;

    /** Removes the application, if there is one of that name. */
    void undeploy(String name) throws Exception;

    void stop() throws Exception;
}
