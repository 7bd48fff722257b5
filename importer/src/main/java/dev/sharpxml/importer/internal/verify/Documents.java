package dev.sharpxml.importer.internal.verify;

import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.XmlFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the documents to verify. */
public final class Documents {
    private Documents() {}

    /** The files that are named, and the XML files in the folders, at any depth. */
    public static List<Path> in(List<Path> paths) {
        return paths.stream().flatMap(path -> in(path).stream()).toList();
    }

    private static List<Path> in(Path path) {
        if (Files.isRegularFile(path)) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> documents = files.filter(Files::isRegularFile)
                    .filter(XmlFiles::isXml)
                    .sorted()
                    .toList();
            if (documents.isEmpty()) {
                throw new ImportException(
                        path + " has no XML file. Save each request's or response's body as a file of its own.");
            }
            return documents;
        } catch (IOException e) {
            throw unreadable(e);
        } catch (UncheckedIOException e) {
            throw unreadable(Objects.requireNonNull(e.getCause()));
        }
    }

    private static ImportException unreadable(IOException failure) {
        return new ImportException(
                "Cannot read the documents: " + ImportException.reason(failure) + ". Check the path.", failure);
    }
}
