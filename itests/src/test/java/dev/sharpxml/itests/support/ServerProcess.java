package dev.sharpxml.itests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;

import dev.sharpxml.itests.server.ServerAgent;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.h2.jdbcx.JdbcDataSource;

/** A JVM that runs {@link ServerAgent}. Being apart from the tests, it sees no class that a WAR does not bring. */
final class ServerProcess {
    private static final int PATIENCE_MINUTES = 5;

    private final Path directory = Path.of(Build.property("server.directory"));
    private final Process process;
    private final Writer commands;
    private final BufferedReader answers;

    ServerProcess(ServerKind kind) throws IOException {
        Files.createDirectories(directory);
        process = new ProcessBuilder(commandLine(kind))
                .directory(directory.toFile())
                .redirectError(kind.log().toFile())
                .start();
        commands = process.outputWriter(UTF_8);
        answers = process.inputReader(UTF_8);
        awaitAnswer(new ServerLog());
    }

    private List<String> commandLine(ServerKind kind) throws IOException {
        String location = Build.property("server.location");
        List<String> line = new ArrayList<>(List.of(
                Path.of(Build.property("server.java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-Djava.io.tmpdir=" + directory,
                "-Djdbc.driver.jar=" + Wars.jarOf(JdbcDataSource.class),
                "-classpath",
                Build.property("server.agent") + File.pathSeparator + location));
        if (kind == ServerKind.PAYARA) {
            line.addAll(moduleOptions(location));
        }
        line.addAll(List.of(
                ServerAgent.class.getName(),
                kind.name().toLowerCase(Locale.ROOT),
                Integer.toString(Loopback.HTTP_PORT),
                directory.toString(),
                location));
        return line;
    }

    /** The access to the JDK that a jar's manifest asks for, which only {@code java -jar} grants by itself. */
    private static List<String> moduleOptions(String jar) throws IOException {
        List<String> options = new ArrayList<>();
        try (var file = new JarFile(jar)) {
            Attributes manifest = file.getManifest().getMainAttributes();
            for (String access : List.of("Add-Opens", "Add-Exports")) {
                for (String target : manifest.getValue(access).trim().split(" +")) {
                    options.add("--" + access.toLowerCase(Locale.ROOT) + "=" + target + "=ALL-UNNAMED");
                }
            }
        }
        return options;
    }

    Path directory() {
        return directory;
    }

    /** Runs one of the agent's commands. A failure's message is what the server logged meanwhile. */
    void send(String command) throws IOException {
        var log = new ServerLog();
        commands.write(command + "\n");
        commands.flush();
        awaitAnswer(log);
    }

    private void awaitAnswer(ServerLog log) throws IOException {
        // Killing a server that hangs ends its output, and so this wait.
        var watchdog = new CompletableFuture<Void>().completeOnTimeout(null, PATIENCE_MINUTES, MINUTES);
        watchdog.thenRun(this::kill);
        try {
            // The JVM itself may print to standard output too.
            for (String line = answers.readLine(); !ServerAgent.DONE.equals(line); line = answers.readLine()) {
                if (line == null) {
                    throw new IOException("The server ended or hung. It logged:\n" + log.text());
                }
                if (line.equals(ServerAgent.FAILED)) {
                    throw new IOException("The server logged:\n" + log.text());
                }
            }
        } finally {
            watchdog.cancel(false);
        }
    }

    void stop() throws IOException {
        try {
            commands.close();
            process.onExit().completeOnTimeout(process, 1, MINUTES).join();
        } finally {
            kill();
        }
    }

    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
