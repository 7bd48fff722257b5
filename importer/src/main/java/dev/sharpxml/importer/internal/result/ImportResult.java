package dev.sharpxml.importer.internal.result;

import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.List;

/**
 * What an assembly or some schemas give.
 *
 * @param classes the top-level classes
 * @param notes the closing list: what could not be carried over whole
 * @param advice sentences about the import as a whole
 */
public record ImportResult(List<JavaClass> classes, List<Root> roots, List<Note> notes, List<String> advice) {

    /** A type that documents start with, and its name in the input. */
    public record Root(String source, JavaType type) {}

    /** Both {@code problem} and {@code remedy} are whole sentences. */
    public record Note(String place, String problem, String remedy) {}
}
