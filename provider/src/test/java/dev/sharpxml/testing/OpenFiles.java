package dev.sharpxml.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that this process has open. A test that asks is skipped where the system does not say. */
public final class OpenFiles {
    private OpenFiles() {}

    public static List<String> paths() throws IOException {
        Path descriptors = Path.of("/proc/self/fd");
        assumeTrue(Files.isDirectory(descriptors), "needs Linux's list of open files");
        try (Stream<Path> links = Files.list(descriptors)) {
            return links.flatMap(OpenFiles::target).toList();
        }
    }

    private static Stream<String> target(Path link) {
        try {
            return Stream.of(Files.readSymbolicLink(link).toString());
        } catch (IOException closedMeanwhile) {
            return Stream.empty();
        }
    }
}
