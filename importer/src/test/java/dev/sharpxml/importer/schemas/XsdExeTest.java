package dev.sharpxml.importer.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sharpxml.importer.testing.Javac;
import dev.sharpxml.importer.testing.Run;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The provider's C# fixtures, by way of the schemas that Mono's xsd.exe exports: the imported classes read what .NET
 * wrote, and write what .NET reads to the same values.
 */
class XsdExeTest {
    private static final Path FIXTURES = Path.of("../provider/src/test/resources/dotnet");
    private static final Path XSD_EXE = Path.of(System.getProperty("sharpxml.xsdExe", "/usr/lib/mono/4.5/xsd.exe"));

    @TempDir
    Path work;

    @Test
    void dotNetReadsTheSameValuesBack() throws Exception {
        assumeTrue(
                Boolean.getBoolean("sharpxml.requireMono") || Files.exists(XSD_EXE), "Mono's xsd.exe is not installed");
        Path program = work.resolve("fixtures.exe");
        Path exported = work.resolve("exported");
        run(
                "mcs",
                "-codepage:utf8",
                "-main:ExportedFixtures",
                "-out:" + program,
                "-recurse:" + FIXTURES.resolve("*.cs"),
                "src/test/resources/schemas/ExportedFixtures.cs");
        run("mono", program, "export", XSD_EXE, exported);

        Map<Path, Map<String, String>> roots = new TreeMap<>();
        for (Path fixture : list(exported, "")) {
            List<Object> command = new ArrayList<>(
                    List.of("import", "--package", "fixture" + roots.size(), "--out", work.resolve("java")));
            command.addAll(list(fixture, ".xsd"));
            roots.put(fixture, Imported.roots(Run.of(command.toArray()).succeeded()));
        }
        try (URLClassLoader loader = Javac.compile(work.resolve("java"), work.resolve("classes"))) {
            for (Map.Entry<Path, Map<String, String>> fixture : roots.entrySet()) {
                String xml = Files.readString(fixture.getKey().resolve("dotnet.xml"));
                Files.writeString(
                        fixture.getKey().resolve("java.xml"),
                        new Imported(fixture.getValue(), loader, work).rewrite(xml));
            }
        }

        assertThat(run("mono", program, "compare", exported))
                .hasSize(roots.size())
                .hasSizeGreaterThan(50)
                .allMatch(line -> line.endsWith(" same"));
    }

    private static List<Path> list(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    private List<String> run(Object... command) throws Exception {
        return Programs.run(work, command);
    }
}
