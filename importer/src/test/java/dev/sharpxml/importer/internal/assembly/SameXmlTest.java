package dev.sharpxml.importer.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.importer.testing.Javac;
import dev.sharpxml.importer.testing.Run;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The imported classes read each document and write it again just as .NET does with the originals. */
class SameXmlTest {

    private static final int VALUES_A_ROOT = 60;

    @TempDir
    static Path work;

    private static Run run;
    private static URLClassLoader classes;

    @BeforeAll
    static void importTheModels() throws Exception {
        assumeTrue(Mono.isAvailable(), "Mono's mcs is not on the PATH");
        Path models = Mono.compileModels(work.resolve("release/Models.dll"), "-optimize");
        Mono.run("Oracle", work, models, Files.createDirectory(work.resolve("documents")), VALUES_A_ROOT);
        run = Run.of("import", models, "--all", "--package", "p", "--out", work.resolve("java"))
                .succeeded();
        classes = Javac.compile(work.resolve("java"), work.resolve("classes"));
    }

    @AfterAll
    static void close() throws IOException {
        if (classes != null) {
            classes.close();
        }
    }

    @TestFactory
    Stream<DynamicTest> eachRootWritesWhatDotNetWrites() throws IOException {
        Map<String, String> javaNames = run.out()
                .lines()
                .map(line -> line.split(" -> "))
                .collect(Collectors.toMap(names -> names[0], names -> names[1]));
        Map<String, List<Path>> byRoot = files(work.resolve("documents")).stream()
                .filter(file -> file.toString().endsWith(".xml"))
                .collect(Collectors.groupingBy(
                        file -> file.getFileName().toString().replaceFirst("-\\d+\\.xml", ""),
                        TreeMap::new,
                        Collectors.toList()));
        assertThat(byRoot).hasSizeGreaterThan(10);
        XmlSerializerFactory factory = XmlSerializerFactory.builder()
                .like(DotNet.FRAMEWORK)
                .writerSettings(XmlWriterSettings.builder().newLineChars("\n").build())
                .build();
        return byRoot.entrySet().stream()
                .map(root -> dynamicTest(root.getKey(), () -> {
                    for (Path document : root.getValue()) {
                        Path expected = Path.of(document.toString().replaceFirst("xml$", "expected"));
                        assertThat(echo(factory.serializer(classes.loadClass(javaNames.get(root.getKey()))), document))
                                .as("after reading%n%s", Files.readString(document))
                                .isEqualTo(Files.readString(expected));
                    }
                }));
    }

    @Test
    void aDebugBuildGivesTheSameSources() throws Exception {
        Path debug = Mono.compileModels(work.resolve("debug/Models.dll"), "-debug", "-optimize-");
        Run.of("import", debug, "--all", "--package", "p", "--out", work.resolve("again"))
                .succeeded();

        assertThat(sources(work.resolve("again"))).isEqualTo(sources(work.resolve("java")));
    }

    @Test
    void onlyWhatCannotBeTranslatedIsListed() {
        List<String> places = run.err()
                .lines()
                .filter(line -> line.startsWith("  ") && !line.contains("open generic type"))
                .map(line -> line.substring(2, line.indexOf(':')).replace("StandIns.", ""))
                .toList();

        assertThat(places)
                .containsExactlyInAnyOrder(
                        "DataRoot.Age",
                        "DataRoot.AgeSpecified",
                        "DataRoot.Format",
                        "DataRoot.IssuedText",
                        "DataRoot.Mode",
                        "DataRoot.ShouldSerializeIssuedText()",
                        "DataRoot.ShouldSerializeMode()",
                        "DataRoot.ShouldSerializeOdd()",
                        "DataRoot.ShouldSerializeScores()",
                        "DataRoot.StockedNames",
                        "DataRoot.Version",
                        "Script",
                        "Settings",
                        "Unclear",
                        "Unclear.Host",
                        "Unclear.Sorted",
                        "Upper");
    }

    @Test
    void eachListedPlaceHasItsCommentInTheSource() throws IOException {
        long listed =
                run.err().lines().filter(line -> line.startsWith("  StandIns.")).count();

        assertThat(Pattern.compile("TODO: ")
                        .matcher(String.join("", sources(work.resolve("java")).values()))
                        .results()
                        .count())
                .isEqualTo(listed);
        assertThat(source("standins/Unclear")).contains("TODO: Its initial value uses Environment.MachineName");
    }

    @Test
    void conditionsReadAsAPersonWritesThem() throws IOException {
        assertThat(source("conditions/TestsRoot"))
                .contains("return getText() != null && !getText().isEmpty();")
                .contains("return getMaybe() != null && getMaybe() > 1;")
                .contains("return getCount() >= 2 && getCount() <= 5;")
                .contains("return getGrade() == Grade.Fine || getGrade() == Grade.Best;")
                .contains("return getRights().contains(Rights.Read);")
                .contains("return getPrice().signum() > 0;")
                .contains("return (isFlag() || getCount() > 1) && (getText() == null || getRatio() > 0.0) && (");
    }

    @Test
    void aGenericTypeStaysGenericWhereTheXmlAllows() throws IOException {
        assertThat(source("mappings/generics/GenericsRoot"))
                .contains("List<Box<Item>> ofClass", "List<Pair<String, Item>> pairs", "Paged<Item> paged")
                .contains("List<BoxOfInt32> ofInt", "List<BoxOfUInt32> ofUnsigned");
    }

    private static <T> String echo(XmlSerializer<T> serializer, Path document) {
        return serializer.toXml(serializer.deserialize(document));
    }

    private static String source(String path) throws IOException {
        return Files.readString(work.resolve("java/p/" + path + ".java"));
    }

    private static Map<Path, String> sources(Path folder) throws IOException {
        Map<Path, String> sources = new TreeMap<>();
        for (Path file : files(folder)) {
            sources.put(folder.relativize(file), Files.readString(file));
        }
        return sources;
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
