package dev.sharpxml.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.Packages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncrementalImportTest {
    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void importOnce() throws IOException {
        out = folder.resolve("java");
        schema("main.xsd", "<include schemaLocation='part.xsd'/><complexType name='Order'/>");
        schema("part.xsd", "<complexType name='Line'/>");
        assertThat(run("shop", false)).isTrue();
    }

    @Test
    void doesNothingWhileTheContentIsTheSame() throws IOException {
        Files.setLastModifiedTime(folder.resolve("part.xsd"), FileTime.fromMillis(0));

        assertThat(run("shop", false)).isFalse();
    }

    @Test
    void followsAnIncludedFileAndRemovesWhatIsStale() throws IOException {
        schema("part.xsd", "<complexType name='Item'/>");

        assertThat(run("shop", false)).isTrue();
        assertThat(out.resolve("shop").toFile().list()).containsExactlyInAnyOrder("Order.java", "Item.java");
    }

    @Test
    void runsAgainForOtherOptionsOrAMissingSource() throws IOException {
        assertThat(run("store", false)).isTrue();
        assertThat(out.resolve("shop")).isEmptyDirectory();

        Files.delete(out.resolve("store/Line.java"));
        assertThat(run("store", false)).isTrue();
        assertThat(out.resolve("store/Line.java")).exists();
    }

    @Test
    void replacesItsOwnFilesButAnEditedOneOnlyByForce() throws IOException {
        schema("part.xsd", "<complexType name='Line'><attribute name='sku' type='string'/></complexType>");
        assertThat(run("shop", false)).isTrue();
        assertThat(out.resolve("shop/Line.java")).content().contains("getSku");

        Files.writeString(out.resolve("shop/Line.java"), "// edited");
        schema("part.xsd", "<complexType name='Line'/>");
        assertThatThrownBy(() -> run("shop", false)).hasMessageContaining("Line.java");
        assertThat(run("shop", true)).isTrue();
        assertThat(out.resolve("shop/Line.java")).content().contains("class Line");
    }

    private void schema(String name, String content) throws IOException {
        Files.writeString(
                folder.resolve(name), "<schema xmlns='http://www.w3.org/2001/XMLSchema'>" + content + "</schema>");
    }

    /** Whether it imported. */
    private boolean run(String packageName, boolean force) throws IOException {
        Packages packages = Packages.parse(List.of(packageName));
        ImportRequest request = new ImportRequest(
                List.of(folder.resolve("main.xsd")), List.of(), false, packages, List.of(), List.of());
        return new IncrementalImport(request, out, folder.resolve("state"))
                .run(force)
                .isPresent();
    }
}
