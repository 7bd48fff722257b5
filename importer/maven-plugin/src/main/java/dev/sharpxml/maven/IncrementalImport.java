package dev.sharpxml.maven;

import dev.sharpxml.importer.internal.Importer;
import dev.sharpxml.importer.internal.print.JavaPrinter;
import dev.sharpxml.importer.internal.print.SourceFolder;
import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.ImportResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * An import that runs only if something has changed. Its state file has a digest of the options, of each file that was
 * read, and of each file that was written.
 */
final class IncrementalImport {
    private static final String OPTIONS = "options";
    private static final String READ = "read:";
    private static final String WRITTEN = "written:";
    private static final String ABSENT = "absent";

    private final ImportRequest request;
    private final Path out;
    private final Path stateFile;

    IncrementalImport(ImportRequest request, Path out, Path stateFile) {
        this.request = request;
        this.out = out;
        this.stateFile = stateFile;
    }

    /** Empty if there was nothing to do. Without {@code force}, only files that are as the last run wrote them are replaced. */
    Optional<ImportResult> run(boolean force) throws IOException {
        Properties state = load();
        if (isCurrent(state)) {
            return Optional.empty();
        }
        Set<Path> untouched = new HashSet<>();
        for (Path file : files(state, WRITTEN)) {
            if (digest(file).equals(state.getProperty(WRITTEN + file))) {
                untouched.add(file);
            }
        }
        ImportResult result = Importer.describe(request);
        SortedMap<String, String> sources = JavaPrinter.print(result.classes());
        SourceFolder.write(sources, out, file -> force || untouched.contains(file));
        List<Path> written =
                sources.keySet().stream().map(out.toAbsolutePath()::resolve).toList();
        written.forEach(untouched::remove);
        for (Path stale : untouched) {
            Files.delete(stale);
        }
        save(result, written);
        return Optional.of(result);
    }

    /** An edited source is kept until an input changes, but a missing one is written again. */
    private boolean isCurrent(Properties state) throws IOException {
        for (Path file : files(state, READ)) {
            if (!digest(file).equals(state.getProperty(READ + file))) {
                return false;
            }
        }
        return options().equals(state.getProperty(OPTIONS))
                && files(state, WRITTEN).stream().allMatch(Files::exists);
    }

    private Properties load() throws IOException {
        Properties state = new Properties();
        if (Files.exists(stateFile)) {
            try (InputStream in = Files.newInputStream(stateFile)) {
                state.load(in);
            }
        }
        return state;
    }

    private void save(ImportResult result, List<Path> written) throws IOException {
        Properties state = new Properties();
        state.setProperty(OPTIONS, options());
        for (Path file : Stream.of(request.files(), result.inputs(), importerJar())
                .flatMap(List::stream)
                .toList()) {
            state.setProperty(READ + file.toAbsolutePath(), digest(file));
        }
        for (Path file : written) {
            state.setProperty(WRITTEN + file, digest(file));
        }
        Files.createDirectories(stateFile.toAbsolutePath().getParent());
        try (OutputStream file = Files.newOutputStream(stateFile)) {
            state.store(file, null);
        }
    }

    /** The importer's own jar is among them, by its path, so that a new version imports again. */
    private String options() {
        return digest((request + " " + out + " " + importerJar()).getBytes(StandardCharsets.UTF_8));
    }

    private static List<Path> importerJar() {
        try {
            return List.of(Path.of(Importer.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The importer's jar has no path", e);
        }
    }

    private static List<Path> files(Properties state, String prefix) {
        return state.stringPropertyNames().stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> Path.of(key.substring(prefix.length())))
                .toList();
    }

    private static String digest(Path file) throws IOException {
        return Files.isRegularFile(file) ? digest(Files.readAllBytes(file)) : ABSENT;
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
