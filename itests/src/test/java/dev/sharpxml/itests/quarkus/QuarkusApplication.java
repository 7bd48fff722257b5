package dev.sharpxml.itests.quarkus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.sharpxml.itests.support.Build;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Loopback;
import dev.sharpxml.itests.support.Programs;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One of the applications under {@code itests/quarkus}, as the build packaged it, in a JVM of its own. */
final class QuarkusApplication implements BeforeAllCallback, AfterAllCallback {
    private final String name;
    private final List<String> options;
    private final int port = Loopback.freePort();
    private final Path log;
    private Process process;

    QuarkusApplication(String name, String... options) {
        this.name = name;
        this.options = List.of(options);
        this.log = Path.of(Build.property("server.directory"), name + "-" + port + ".log");
    }

    Http http() {
        return new Http(URI.create("http://" + Loopback.HOST + ":" + port + "/"));
    }

    /** Returns whether it has started. If not, it has ended. */
    boolean start() throws IOException {
        Path jar =
                Path.of(Build.property("project.root"), "itests/quarkus", name, "target/quarkus-app/quarkus-run.jar");
        List<String> command = new ArrayList<>(List.of(
                Programs.serverJdkTool("java"),
                "-XX:TieredStopAtLevel=1",
                "-Dquarkus.http.host=" + Loopback.HOST,
                "-Dquarkus.http.port=" + port));
        command.addAll(options);
        command.addAll(List.of("-jar", jar.toString()));
        Files.createDirectories(log.getParent());
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Http.PATIENCE).until(() -> !process.isAlive() || log().contains("Listening on"));
        return process.isAlive();
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    void stop() {
        if (process != null) {
            process.destroyForcibly();
        }
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        assertThat(start()).withFailMessage(name + " did not start:%n%s", log()).isTrue();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        stop();
    }
}
