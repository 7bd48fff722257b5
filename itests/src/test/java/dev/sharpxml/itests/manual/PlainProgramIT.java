package dev.sharpxml.itests.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.itests.support.Build;
import dev.sharpxml.itests.support.Programs;
import dev.sharpxml.itests.support.Wars;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.jboss.shrinkwrap.api.Filters;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quick start's program runs on the packaged provider and Woodstox alone, with no Jakarta API anywhere. */
class PlainProgramIT {
    @TempDir
    static Path directory;

    private static Page page;
    private static String libraries;

    @BeforeAll
    static void unpackLibraries() throws IOException {
        page = Page.of("docs/quick-start.md");
        StringJoiner path = new StringJoiner(File.pathSeparator);
        for (var jar : Wars.sample()
                .getContent(Filters.include("/WEB-INF/lib/(?!sharpxml-cdi).*\\.jar"))
                .values()) {
            Path file = directory.resolve(Path.of(jar.getPath().get()).getFileName());
            try (InputStream in = jar.getAsset().openStream()) {
                Files.copy(in, file);
            }
            path.add(file.toString());
        }
        libraries = path.toString();
    }

    @Test
    void dependsOnTheVersionThatIsBuilt() {
        assertThat(page.block("xml", "sharpxml-provider"))
                .contains("<version>" + Build.property("project.version") + "<");
    }

    @Test
    void runsOnTheClassPath() throws Exception {
        Path classes = Javac.compile(directory, List.of(order(), main()), "-classpath", libraries);
        assertThat(java("-classpath", classes, "shop.Main")).isEqualTo(page.block("xml", "Id=\"8\""));
    }

    @Test
    void runsOnTheModulePath() throws Exception {
        assertThat(asModule(page.block("java", "module shop"))).isEqualTo(page.block("xml", "Id=\"8\""));
    }

    @Test
    void aPackageThatIsNotOpenIsToldWhatToAdd() {
        assertThatThrownBy(() -> asModule("module shop { requires dev.sharpxml; }"))
                .hasMessageContaining("XmlMappingException")
                .hasMessageContaining("Add \"opens shop to dev.sharpxml;\" to the module-info.java of shop.");
    }

    private static String asModule(String declaration) throws Exception {
        Path classes = Javac.compile(directory, List.of(order(), main(), declaration), "--module-path", libraries);
        return java("--module-path", classes, "--module=shop/shop.Main");
    }

    private static String java(String pathOption, Path classes, String main) throws Exception {
        String path = classes + File.pathSeparator + libraries;
        return Programs.run(directory, List.of(Programs.serverJdkTool("java"), pathOption, path, main))
                .strip();
    }

    private static String order() {
        return page.block("java", "record Order");
    }

    private static String main() {
        return page.block("java", "class Main");
    }
}
