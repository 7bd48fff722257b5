package dev.sharpxml.itests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.support.Build;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java on each page. The page's file in {@code resources/manual} is the body of an {@link Example}:
 * what the page takes for granted, a line {@code EXAMPLE 1} where its first block goes, and assertions of what it says.
 */
class ExamplesIT {
    /** These have whole source files, which {@link ManualIT} deploys. */
    private static final Set<String> DEPLOYED = Set.of("quick-start", "replacing-a-service");

    private static final String IMPORTS = """
            import static org.assertj.core.api.Assertions.*;
            import dev.sharpxml.*; import dev.sharpxml.annotation.*; import dev.sharpxml.cdi.*; import dev.sharpxml.jaxrs.*;
            import jakarta.enterprise.context.*; import jakarta.enterprise.inject.*; import jakarta.inject.*;
            import jakarta.ws.rs.*; import java.io.*; import java.math.*; import java.time.*; import java.util.*;
            import java.util.stream.*; import javax.xml.stream.*;
            """;

    private static final Path ROOT = Path.of(Build.property("project.root"));

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            return files.map(file -> file.getFileName().toString().replace(".md", ""))
                    .filter(name -> !DEPLOYED.contains(name))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void thePagesJavaDoesWhatItSays(String name, @TempDir Path folder) throws Exception {
        Page page = Page.of("docs/" + name + ".md");
        Path frame = ROOT.resolve("itests/src/test/resources/manual/" + name + ".txt");
        if (page.blocks("java").isEmpty()) {
            assertThat(frame).doesNotExist();
            return;
        }
        String source = program(Files.readString(frame), page.blocks("java"));
        Path classes = Javac.compile(folder, List.of(source), "-classpath", System.getProperty("java.class.path"));
        try (var loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Example example =
                    (Example) loader.loadClass("Program").getConstructor().newInstance();
            example.shown = page.blocks("xml");
            example.folder = folder;
            example.run();
        }
    }

    private static String program(String frame, List<String> blocks) {
        String imports =
                frame.lines().filter(line -> line.startsWith("import ")).collect(Collectors.joining("\n"));
        String body = frame.replaceAll("(?m)^import .*", "").replace("void run()", "protected void run()");
        for (int i = 0; i < blocks.size(); i++) {
            String place = "EXAMPLE " + (i + 1) + "\n";
            assertThat(body).contains(place);
            String block = blocks.get(i)
                    .replaceAll("(class \\w+) \\{ \\.\\.\\. }", "$1 {}")
                    .replace("{ ... }", "{ throw new UnsupportedOperationException(); }");
            body = body.replace(place, block + "\n");
        }
        return IMPORTS + imports + "\npublic class Program extends " + Example.class.getName() + " {\n" + body + "}";
    }
}
