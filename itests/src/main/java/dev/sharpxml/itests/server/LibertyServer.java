package dev.sharpxml.itests.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Open Liberty, in a process of its own. It deploys what is put into its dropins folder, and says so in its log. */
final class LibertyServer implements Server {
    private static final String CONFIGURATION = """
            <server>
              <featureManager>
                <feature>cdi-4.0</feature>
                <feature>enterpriseBeansLite-4.0</feature>
                <feature>jsonb-3.0</feature>
                <feature>mpRestClient-3.0</feature>
                <feature>persistence-3.1</feature>
                <feature>restfulWS-3.1</feature>
                <feature>xmlBinding-4.0</feature>
              </featureManager>
              <httpEndpoint id="defaultHttpEndpoint" host="%s" httpPort="%d" httpsPort="-1"/>
              <applicationMonitor pollingRate="100ms"/>
              <applicationManager startTimeout="5m"/>
              <!-- Or a WAR would start at its first request, and its faults would not fail the deployment. -->
              <webContainer deferServletLoad="false"/>
              <!-- A thread that starts while an application runs keeps its class loader, so none starts late. -->
              <executor coreThreads="16" maxThreads="16"/>
              <logging consoleLogLevel="INFO"/>
            </server>
            """;

    private static final String READY = "CWWKF0011I";
    private static final String STARTED = "CWWKZ0001I";
    private static final String STOPPED = "CWWKZ0009I";
    private static final List<String> NOT_STARTED = List.of("CWWKZ0002E", "CWWKZ0004E", "CWWKZ0012I", "CWWKZ0106E");
    private static final String END_OF_LOG = "";

    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final Set<String> running = new HashSet<>();
    private final Path dropins;
    private final Process process;

    LibertyServer(int port, Path directory, Path installation) throws IOException, InterruptedException {
        Path home = directory.resolve("servers/defaultServer");
        delete(home);
        dropins = Files.createDirectories(home.resolve("dropins"));
        Files.writeString(home.resolve("server.xml"), CONFIGURATION.formatted(HOST, port));
        Files.writeString(home.resolve("bootstrap.properties"), "command.port=-1\n");
        // Its buffer of early log records has soft references to each application, which must not look like a leak.
        Files.write(
                home.resolve("jvm.options"),
                List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-XX:SoftRefLRUPolicyMSPerMB=0", "-Dfile.encoding=UTF-8"));
        // Liberty takes no JDBC driver from a WAR.
        Path libraries = Files.createDirectories(home.resolve("lib/global"));
        Files.copy(Path.of(System.getProperty("jdbc.driver.jar")), libraries.resolve("driver.jar"));

        var builder =
                new ProcessBuilder("sh", installation.resolve("bin/server").toString(), "run");
        builder.environment().put("WLP_USER_DIR", directory.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process = builder.redirectErrorStream(true).start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
        var log = new Thread(this::copyLog);
        log.setDaemon(true);
        log.start();
        awaitMessage(message -> message.contains(READY));
    }

    @Override
    public boolean deploy(String name, Path archive) throws IOException, InterruptedException {
        Path copy = Files.copy(archive, dropins.resolveSibling("upload"), StandardCopyOption.REPLACE_EXISTING);
        messages.clear();
        Files.move(copy, dropins.resolve(archive.getFileName()));
        String outcome = awaitMessage(message -> message.contains(name)
                && (message.contains(STARTED) || NOT_STARTED.stream().anyMatch(message::contains)));
        if (!outcome.contains(STARTED)) {
            undeploy(name);
            return false;
        }
        return running.add(name);
    }

    @Override
    public void undeploy(String name) throws IOException, InterruptedException {
        messages.clear();
        Files.deleteIfExists(dropins.resolve(name + ".war"));
        Files.deleteIfExists(dropins.resolve(name + ".ear"));
        if (running.remove(name)) {
            awaitMessage(message -> message.contains(STOPPED) && message.contains(name));
        }
    }

    @Override
    public void stop() throws InterruptedException {
        kill();
        process.waitFor();
    }

    /** Its files are made anew for each run, so there is nothing to save. */
    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    /** The tests end a server that keeps them waiting. */
    private String awaitMessage(Predicate<String> wanted) throws IOException, InterruptedException {
        for (String message = messages.take(); !message.equals(END_OF_LOG); message = messages.take()) {
            if (wanted.test(message)) {
                return message;
            }
        }
        throw new IOException("Liberty has ended");
    }

    private void copyLog() {
        try {
            process.inputReader(UTF_8).lines().forEach(line -> {
                System.err.println(line);
                if (line.contains("CWWK")) {
                    messages.add(line);
                }
            });
        } catch (UncheckedIOException ignored) {
            // The stream is closed when the server is ended.
        } finally {
            messages.add(END_OF_LOG);
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
