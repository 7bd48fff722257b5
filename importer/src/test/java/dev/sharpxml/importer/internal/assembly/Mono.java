package dev.sharpxml.importer.internal.assembly;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Compiles and runs C#. It needs no test library, so that the sweep, the fuzzer and the benchmark can use it. */
final class Mono {

    private static final int TIME_LIMIT_MINUTES = 5;

    private Mono() {}

    static boolean isAvailable() {
        return Boolean.getBoolean("sharpxml.requireMono")
                || Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, "mcs").canExecute());
    }

    /** The text of one of the C# files among the tests' resources. */
    static String source(String name) throws IOException {
        try (InputStream in = Mono.class.getResourceAsStream("/assemblies/" + name + ".cs")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Makes a library or a program, by the extension of {@code target}. */
    static Path compile(Path target, List<String> sources, String... options) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(target.getParent());
        List<String> command = new ArrayList<>(List.of("mcs", "-warn:0", "-codepage:utf8", "-out:" + target));
        command.add(target.toString().endsWith(".dll") ? "-target:library" : "-target:exe");
        command.addAll(List.of(options));
        for (String source : sources) {
            command.add(Files.writeString(Files.createTempFile(folder, "source", ".cs"), source)
                    .toString());
        }
        run(folder, command);
        return target;
    }

    /** The models that between them have each feature. */
    static Path compileModels(Path target, String... options) throws IOException, InterruptedException {
        return compile(
                target,
                List.of(source("Conditions"), source("InitialValues"), source("Mappings"), source("StandIns")),
                options);
    }

    /** Compiles one of the programs among the resources, runs it, and gives what it printed. */
    static String run(String program, Path folder, Object... arguments) throws IOException, InterruptedException {
        Path executable = folder.resolve(program + ".exe");
        if (!Files.exists(executable)) {
            compile(executable, List.of(source(program)));
        }
        return run(
                folder,
                Stream.concat(Stream.of("mono", executable), Stream.of(arguments))
                        .map(Object::toString)
                        .toList());
    }

    private static String run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().putAll(Map.of("TZ", "UTC", "LC_ALL", "C.UTF-8"));
        Process process = builder.start();
        boolean ended = process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES);
        process.destroyForcibly();
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        if (!ended || process.exitValue() != 0) {
            throw new IllegalStateException(command.get(0) + " failed:\n" + output);
        }
        return output;
    }
}
