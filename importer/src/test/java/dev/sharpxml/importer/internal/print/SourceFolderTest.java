package dev.sharpxml.importer.internal.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceFolderTest {
    @TempDir
    Path out;

    @Test
    void replacesAFileOnlyByForce() throws IOException {
        SourceFolder.write(Map.of("a/B.java", "old"), out, false);
        SourceFolder.write(Map.of("a/B.java", "old"), out, false);
        Map<String, String> files = new TreeMap<>(Map.of("a/A.java", "new", "a/B.java", "new"));

        assertThatThrownBy(() -> SourceFolder.write(files, out, false)).hasMessageContainingAll("B.java", "--force");
        assertThat(contents()).containsExactly("a", "a/B.java");

        SourceFolder.write(files, out, true);
        assertThat(contents()).containsExactly("a", "a/A.java", "a/B.java");
        assertThat(out.resolve("a/B.java")).hasContent("new");
    }

    @Test
    void putsAllBackAfterAFailure() throws IOException {
        SourceFolder.write(Map.of("a/A.java", "old", "z", "a file"), out, false);
        Map<String, String> files = new TreeMap<>(Map.of("a/A.java", "new", "b/B.java", "new", "z/Z.java", "new"));

        assertThatThrownBy(() -> SourceFolder.write(files, out, true)).hasMessageContaining("z is not a folder");

        assertThat(contents()).containsExactly("a", "a/A.java", "z");
        assertThat(out.resolve("a/A.java")).hasContent("old");
    }

    @Test
    void followsNoLinkOutOfTheFolder(@TempDir Path elsewhere) throws IOException {
        Files.createSymbolicLink(out.resolve("a"), elsewhere);

        assertThatThrownBy(() -> SourceFolder.write(Map.of("a/b/A.java", ""), out, true))
                .hasMessageContaining("leads out of it");
        assertThat(elsewhere).isEmptyDirectory();
    }

    private List<String> contents() throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.skip(1)
                    .map(file -> out.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }
}
