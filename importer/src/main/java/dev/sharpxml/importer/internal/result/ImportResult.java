package dev.sharpxml.importer.internal.result;

import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import java.nio.file.Path;
import java.util.List;

/**
 * What an assembly or some schemas give.
 *
 * @param classes the top-level classes
 * @param notes the closing list: what could not be carried over whole
 * @param advice sentences about the import as a whole
 * @param inputs the files that were read, which a build watches for changes
 */
public record ImportResult(
        List<JavaClass> classes, List<Root> roots, List<Note> notes, List<String> advice, List<Path> inputs) {

    /** A type that documents start with, and its name in the input. */
    public record Root(String source, JavaType type) {}

    /** Both {@code problem} and {@code remedy} are whole sentences. */
    public record Note(String place, String problem, String remedy) {}
}
