package dev.sharpxml.importer.internal.assembly;

import dev.sharpxml.importer.internal.Importer;
import dev.sharpxml.importer.internal.metadata.CSharpSpelling;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.ImportResult;
import dev.sharpxml.importer.internal.result.Packages;
import dev.sharpxml.importer.internal.source.JavaNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Imports every public type of each assembly in a folder. Each type that Mono lists must be imported or be refused with a
 * reason, and all that is written must compile with no warning. Arguments: that folder, and one to work in.
 */
final class LibrarySweep {

    /** A name that a compiler made can start with an angle bracket too. */
    private static final Pattern ARGUMENTS = Pattern.compile("<[\\w,]+>$");

    private final Path work;
    private final List<String> faults = new ArrayList<>();
    private int imported;
    private int refused;

    private LibrarySweep(Path work) {
        this.work = work;
    }

    public static void main(String[] arguments) throws Exception {
        LibrarySweep sweep = new LibrarySweep(Files.createDirectories(Path.of(arguments[1])));
        List<Path> assemblies = files(Path.of(arguments[0]), 1, ".*\\.(dll|exe)");
        for (Path assembly : assemblies) {
            sweep.importAll(assembly);
        }
        List<Path> sources = files(sweep.work.resolve("java"), Integer.MAX_VALUE, ".*\\.java");
        sweep.compile(sources);
        sweep.faults.forEach(System.out::println);
        System.out.printf(
                "%d assemblies: %d types imported and %d refused, %d sources, %d faults%n",
                assemblies.size(), sweep.imported, sweep.refused, sources.size(), sweep.faults.size());
        System.exit(sweep.faults.isEmpty() && sweep.imported > 0 ? 0 : 1);
    }

    private void importAll(Path assembly) throws Exception {
        Packages packages = Packages.parse(
                List.of(JavaNames.packageSegment(assembly.getFileName().toString())));
        ImportResult result = Importer.run(
                new ImportRequest(List.of(assembly), List.of(), true, packages, List.of(), List.of()),
                work.resolve("java"),
                true);
        List<String> reasoned = result.notes().stream()
                .filter(note -> note.problem().matches("Not imported\\. .+"))
                .map(ImportResult.Note::place)
                .toList();
        imported += result.roots().size();
        refused += reasoned.size();
        List<String> named = Stream.concat(result.roots().stream().map(ImportResult.Root::source), reasoned.stream())
                .toList();
        List<String> listed = Mono.run("PublicTypes", work, assembly).lines().toList();
        Set<String> answered = named.stream().map(LibrarySweep::plainName).collect(Collectors.toSet());
        listed.stream()
                .map(CSharpSpelling::withoutArguments)
                .filter(name -> !answered.contains(name))
                .forEach(name -> faults.add(assembly + ": nothing is said of " + name));
        if (named.size() != listed.size()) {
            faults.add(assembly + " has " + listed.size() + " public types, but " + named.size() + " are answered for");
        }
    }

    private static String plainName(String spelling) {
        return spelling.equals("T?")
                ? "System.Nullable"
                : CSharpSpelling.ofKeyword(spelling)
                        .map(ClrType::fullName)
                        .orElse(ARGUMENTS.matcher(spelling).replaceAll(""));
    }

    private void compile(List<Path> sources) {
        Stream<String> options = Stream.of(
                "-Xlint:all,-path",
                "-Werror",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                work.resolve("classes").toString());
        if (ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                Stream.concat(options, sources.stream().map(Path::toString))
                                        .toArray(String[]::new))
                != 0) {
            faults.add("The sources do not compile cleanly.");
        }
    }

    private static List<Path> files(Path folder, int depth, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder, depth)) {
            return files.filter(file -> file.toString().matches(pattern) && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }
}
