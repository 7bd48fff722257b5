package dev.sharpxml.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a JVM of its own can show. */
class SmallJvmTest {
    @TempDir
    Path folder;

    @Test
    void endlessInputIsRefusedInHalfAGigabyte() throws Exception {
        List<String> lines = run(Floods.class, "-Xmx512m");

        assertThat(lines)
                .zipSatisfy(
                        List.of(Flood.values()),
                        (line, flood) -> assertThat(line)
                                .startsWith(flood + " ")
                                .contains("LIMIT_EXCEEDED")
                                .endsWith("(" + flood.limit + ")"));
    }

    @Test
    void aGigabyteOfItemsGoesInAndOutIn64Megabytes() throws Exception {
        String[] counts = run(Gigabyte.class, "-Xmx64m").get(0).split(" ");

        assertThat(Long.parseLong(counts[0])).isEqualTo(1 << 20);
        assertThat(Long.parseLong(counts[1])).isGreaterThan(1 << 30);
    }

    /** Frames are largest in the interpreter and in the first compiler's code. */
    @ParameterizedTest
    @ValueSource(strings = {"-Xint", "-XX:TieredStopAtLevel=3"})
    void everySortOfNestingReachesTheLimitOnASmallStack(String mode) throws Exception {
        String limit = "the elements nest more than 500 deep (maxDepth)";

        assertThat(run(Nesting.class, mode))
                .containsExactlyElementsOf(Stream.of(Nesting.values())
                        .map(sort -> sort + " lost 0; " + limit + "; " + limit + ".")
                        .toList());
    }

    private List<String> run(Class<?> main, String option) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Programs.run(
                new ProcessBuilder(java, option, "-cp", System.getProperty("java.class.path"), main.getName()), folder);
    }
}
