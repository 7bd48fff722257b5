package dev.sharpxml.importer.internal.assembly;

import dev.sharpxml.importer.internal.Importer;
import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.Packages;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Imports a model of 5,000 classes with the runnable jar, in a new JVM with a heap of 512 MB and the manual's options
 * for a large model. Then it compares 500 classes with 5,000 in this JVM, once that is warm. It fails past the limits.
 * Arguments: the jar, and a folder to work in.
 */
final class ImportBenchmark {

    private static final int CLASSES = 5000;
    private static final double MAX_SECONDS = 10;
    private static final double MAX_RATIO = 15;
    private static final int ROUNDS = 2;
    private static final int COLD_RUNS = 5;

    /** Each class leads to the next, so the model is as deep as it is large. */
    private static final String CLASS = """
            namespace Big.Part%2$d
            {
                /// <summary>Number %1$d.</summary>
                [XmlType(Namespace = "urn:big")]
                public class C%1$d : Base
                {
                    [XmlAttribute("id")] public Guid Id { get; set; }
                    public string Name { get; set; } = "name %1$d";
                    public decimal Price { get; set; } = 12.50m;
                    [XmlArrayItem("Tag")] public List<string> Tags { get; } = new List<string> { "a" };
                    public Big.Part%4$d.C%3$d Next { get; set; }
                    public bool ShouldSerializeTags() => Tags.Count > 0 && !string.IsNullOrEmpty(Name);
                }
            }
            """;

    private ImportBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path work = Files.createDirectories(Path.of(arguments[1]));
        Path small = model(CLASSES / 10, work);
        Path large = model(CLASSES, work);
        double seconds = Double.MAX_VALUE;
        // The machine's other load only ever adds time, so the best run counts.
        for (int run = 0; run < COLD_RUNS && seconds >= MAX_SECONDS; run++) {
            Path out = Files.createTempDirectory(work, "cold");
            seconds = Math.min(seconds, coldSeconds(Path.of(arguments[0]), large, out));
        }
        double smallSeconds = Double.MAX_VALUE;
        double largeSeconds = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            largeSeconds = Math.min(largeSeconds, warmSeconds(large, work));
            smallSeconds = Math.min(smallSeconds, warmSeconds(small, work));
        }
        double ratio = largeSeconds / smallSeconds;
        System.out.printf(
                Locale.ROOT,
                "%d classes in a new JVM: %.1f s%nwarm, in processor time: %.2f s, against %.2f s for a tenth of them: %.1f times%n",
                CLASSES,
                seconds,
                largeSeconds,
                smallSeconds,
                ratio);
        System.exit(seconds < MAX_SECONDS && ratio < MAX_RATIO ? 0 : 1);
    }

    private static Path model(int classes, Path work) throws Exception {
        StringBuilder source = new StringBuilder("""
                using System;
                using System.Collections.Generic;
                using System.Xml.Serialization;
                namespace Big
                {
                    public class Base { public int Version = 1; }
                    [XmlRoot] public class Root { public Part0.C0 First; }
                }
                """);
        for (int number = 0; number < classes; number++) {
            int next = (number + 1) % classes;
            source.append(String.format(Locale.ROOT, CLASS, number, number / 100, next, next / 100));
        }
        return Mono.compile(
                work.resolve("Big" + classes + ".dll"),
                List.of(source.toString()),
                "-doc:" + work.resolve("Big" + classes + ".xml"));
    }

    private static double coldSeconds(Path jar, Path assembly, Path out) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-jar",
                        jar.toString(),
                        "import",
                        assembly.toString(),
                        "--package",
                        "big",
                        "--out",
                        out.toString())
                .inheritIO()
                .start();
        if (!process.waitFor(2, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IllegalStateException("The import failed.");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double warmSeconds(Path assembly, Path work) throws IOException {
        ImportRequest request = new ImportRequest(
                List.of(assembly), List.of(), false, Packages.parse(List.of("big")), List.of(), List.of());
        Path out = Files.createTempDirectory(work, "warm");
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Importer.run(request, out, false);
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }
}
