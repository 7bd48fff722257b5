package dev.sharpxml.importer.internal.verify;

import dev.sharpxml.importer.internal.result.ImportException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The user's class path, behind the importer's own so that both see one copy of the library. */
public final class ClassPath {
    private ClassPath() {}

    /** As in Java's own, {@code lib/*} stands for the jars in that folder. */
    public static URLClassLoader loader(String classpath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry :
                Pattern.compile(File.pathSeparator).splitAsStream(classpath).toList()) {
            boolean jars = entry.endsWith("*");
            Path path = Path.of(jars ? entry.substring(0, entry.length() - 1) : entry);
            if (!Files.exists(path)) {
                throw new ImportException(
                        "The class path has " + path + ", which does not exist. Compile the classes first.");
            }
            for (Path file : jars ? jarsIn(path) : List.of(path)) {
                urls.add(file.toUri().toURL());
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassPath.class.getClassLoader());
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
