package dev.sharpxml.importer.internal.schema.load;

import dev.sharpxml.importer.internal.result.ImportException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the file that an import or an include means, and parses each file once. */
final class FileFinder {
    private final Catalogs catalogs;
    private final Map<Path, InputFile> parsed = new LinkedHashMap<>();
    private final List<InputFile> given = new ArrayList<>();

    FileFinder(List<Path> files, List<Path> catalogs) {
        this.catalogs = new Catalogs(catalogs);
        for (Path file : files) {
            given.add(open(file));
        }
    }

    List<InputFile> given() {
        return given;
    }

    /** All that was read. */
    List<Path> files() {
        return Stream.concat(parsed.keySet().stream(), catalogs.files().stream())
                .toList();
    }

    /** Through a catalog, at the location, or by the location's file name: beside {@code from} or among those given. */
    Optional<InputFile> byLocation(InputFile from, String location, Predicate<InputFile> fits) {
        if (location.isEmpty()) {
            return Optional.empty();
        }
        Optional<Path> named = catalogs.find(location)
                .filter(Files::isRegularFile)
                .or(() -> Locations.local(from.path().toUri(), location).filter(Files::isRegularFile));
        if (named.isPresent()) {
            return named.map(this::open);
        }
        return Stream.concat(Stream.of(from), given.stream())
                .map(InputFile::path)
                .flatMap(file -> Locations.beside(file, location).stream())
                .filter(Files::isRegularFile)
                .flatMap(file -> peek(file).stream())
                .filter(file -> fits.test(file) && !isSameFile(file, from))
                .findFirst()
                .map(file -> open(file.path()));
    }

    Optional<InputFile> inCatalog(String namespace) {
        return catalogs.find(namespace).filter(Files::isRegularFile).map(this::open);
    }

    /** The files in the folder of {@code from} that have this extension and this target namespace. */
    List<InputFile> beside(InputFile from, String extension, String namespace) {
        Path folder = Objects.requireNonNull(from.path().toAbsolutePath().getParent());
        try (Stream<Path> siblings = Files.list(folder)) {
            return siblings.filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).endsWith(extension))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .flatMap(file -> peek(file).stream())
                    .filter(file -> file.namespace().equals(namespace) && !isSameFile(file, from))
                    .map(file -> open(file.path()))
                    .toList();
        } catch (IOException e) {
            throw new ImportException("Cannot list " + folder + ": " + ImportException.reason(e) + ".", e);
        }
    }

    private InputFile open(Path path) {
        InputFile file = parsed.computeIfAbsent(realPath(path), real -> new InputFile(path, XmlFileParser.parse(path)));
        if (!file.isSchema() && !file.isWsdl()) {
            throw new ImportException(file.place(file.root()) + ": the root element is "
                    + file.root().name()
                    + ", so this is neither an XML Schema 1.0 nor a WSDL. Give the schema of such documents.");
        }
        return file;
    }

    /** A file that nothing names may be anything, so it is no error if it is neither a schema nor a WSDL. */
    private Optional<InputFile> peek(Path path) {
        try {
            InputFile known = parsed.get(realPath(path));
            return Optional.of(known != null ? known : new InputFile(path, XmlFileParser.parse(path)))
                    .filter(file -> file.isSchema() || file.isWsdl());
        } catch (ImportException e) {
            return Optional.empty();
        }
    }

    private static boolean isSameFile(InputFile one, InputFile other) {
        return realPath(one.path()).equals(realPath(other.path()));
    }

    private static Path realPath(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw new ImportException("Cannot read " + path + ": " + ImportException.reason(e) + ".", e);
        }
    }
}
