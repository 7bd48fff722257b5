package dev.sharpxml.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs other programs. The time-out ends a hang; it measures nothing. */
public final class Programs {
    private static final int PATIENCE_MINUTES = 20;

    private Programs() {}

    /** Returns the lines of its output, which it leaves in {@code folder}. It must exit with 0. */
    public static List<String> run(ProcessBuilder program, Path folder) throws IOException, InterruptedException {
        Path output = folder.resolve("output.log");
        Path errors = folder.resolve("errors.log");
        Process process = program.redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .withFailMessage(
                            "%s failed or hung:%n%s%s",
                            program.command().get(0), Files.readString(output), Files.readString(errors))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readAllLines(output);
    }
}
