package dev.sharpxml.importer.schemas;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Times the import of MusicXML beside XJC, each in a new JVM as a user runs it, and fails if XJC is the faster. They take
 * turns, so the machine's other load falls on both. Arguments: sharpxml.jar, the folder of musicxml.xsd, a work folder.
 */
public final class XjcBenchmark {

    private static final int ROUNDS = 7;
    private static final Pattern XJC_JAR = Pattern.compile(".*[\\\\/](glassfish|jakarta|sun|angus)[\\\\/].*");

    private XjcBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path work = Files.createTempDirectory(Path.of(args[2]), "xjc-benchmark");
        Path schema = copyForXjc(Path.of(args[1]), work);
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String xjc = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(XJC_JAR.asMatchPredicate())
                .collect(Collectors.joining(File.pathSeparator));
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(seconds(
                    work,
                    java,
                    "-jar",
                    args[0],
                    "import",
                    schema,
                    "--package",
                    "music",
                    "--out",
                    work.resolve("ours" + round)));
            theirs.add(seconds(
                    work,
                    java,
                    "-Djavax.xml.accessExternalSchema=file",
                    "-cp",
                    xjc,
                    "com.sun.tools.xjc.Driver",
                    "-quiet",
                    "-p",
                    "music",
                    "-d",
                    Files.createDirectory(work.resolve("theirs" + round)),
                    "-b",
                    work.resolve("musicxml.xjb"),
                    schema));
        }
        System.out.printf(
                Locale.ROOT,
                "MusicXML, the best of %d runs: SharpXml %.2f s, XJC %.2f s%n",
                ROUNDS,
                Collections.min(ours),
                Collections.min(theirs));
        System.exit(Collections.min(ours) <= Collections.min(theirs) ? 0 : 1);
    }

    /** XJC would download the imports, and needs bindings. Both read this copy. */
    private static Path copyForXjc(Path schemas, Path work) throws IOException {
        for (String name : List.of("musicxml.xsd", "xlink.xsd", "xml.xsd")) {
            String text = Files.readString(schemas.resolve(name));
            Files.writeString(work.resolve(name), text.replaceAll("schemaLocation=\"http[^\"]*/", "schemaLocation=\""));
        }
        try (InputStream bindings = XjcBenchmark.class.getResourceAsStream("/schemas/musicxml.xjb")) {
            Files.copy(bindings, work.resolve("musicxml.xjb"));
        }
        return work.resolve("musicxml.xsd");
    }

    private static double seconds(Path work, Object... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Programs.run(work, command);
        return (System.nanoTime() - start) / 1e9;
    }
}
