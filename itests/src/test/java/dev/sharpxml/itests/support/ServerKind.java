package dev.sharpxml.itests.support;

import java.nio.file.Path;
import java.util.Locale;

/** The servers that the suite runs on. The Maven profile chooses one. */
public enum ServerKind {
    EMBEDDED,
    LIBERTY,
    PAYARA,
    WILDFLY;

    public static ServerKind current() {
        return valueOf(Build.property("server.kind").toUpperCase(Locale.ROOT));
    }

    /** Whether it has more than servlets, CDI and REST: EJBs, JPA and MicroProfile. */
    public static boolean isFullServer() {
        return current() != EMBEDDED;
    }

    /** Payara Micro does not recognise one. */
    public static boolean deploysEars() {
        return current() == WILDFLY || current() == LIBERTY;
    }

    /** The file that this server logs to. */
    Path log() {
        return this == WILDFLY
                ? Path.of(Build.property("server.location"), "standalone", "log", "server.log")
                : Path.of(Build.property("server.directory"), "server.log");
    }
}
