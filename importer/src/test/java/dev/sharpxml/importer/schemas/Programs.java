package dev.sharpxml.importer.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

final class Programs {
    private Programs() {}

    /** Gives what the program printed. It must exit with 0. The time-out only ends a hang. */
    static List<String> run(Path folder, Object... command) throws IOException, InterruptedException {
        Path log = folder.resolve("program.log");
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
        // A zone in which .NET's local times differ from UTC.
        builder.environment().put("TZ", "Asia/Kolkata");
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        boolean ended = process.waitFor(10, TimeUnit.MINUTES);
        process.destroyForcibly();
        List<String> lines = Files.readAllLines(log);
        assertThat(ended && process.exitValue() == 0)
                .as("%s printed %s", builder.command(), lines)
                .isTrue();
        return lines;
    }
}
