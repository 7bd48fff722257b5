package dev.sharpxml.itests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other programs: Mono's tools and the JDK's. */
public final class Programs {
    private Programs() {}

    /** Skips the test if one of Mono's tools is missing, or fails it if the build requires Mono. */
    public static void needMono(String... tools) {
        List<String> missing = Stream.of(tools).filter(tool -> !isOnPath(tool)).toList();
        String reason = "Mono is needed, and these are not on the PATH: " + missing;
        if (Boolean.parseBoolean(Build.property("sharpxml.requireMono"))) {
            assertThat(missing).withFailMessage(reason).isEmpty();
        }
        assumeTrue(missing.isEmpty(), reason);
    }

    private static boolean isOnPath(String tool) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> new File(directory, tool).canExecute());
    }

    /** A tool of the JDK that runs the server. */
    public static String serverJdkTool(String name) {
        return Path.of(Build.property("server.java.home"), "bin", name).toString();
    }

    /** Returns all that the program printed. It must exit with 0. */
    public static String run(Path directory, List<String> command) throws IOException, InterruptedException {
        Path output = Files.createTempFile(directory, "output", ".txt");
        var builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("no_proxy", Loopback.HOST);
        Process process = builder.start();
        try {
            boolean ended = process.waitFor(Http.PATIENCE.toSeconds(), TimeUnit.SECONDS);
            String printed = new String(Files.readAllBytes(output), UTF_8);
            assertThat(ended && process.exitValue() == 0)
                    .withFailMessage("%s failed or hung. It printed:%n%s", command, printed)
                    .isTrue();
            return printed;
        } finally {
            process.destroyForcibly();
        }
    }
}
