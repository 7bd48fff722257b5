package dev.sharpxml.importer.internal.schema.load;

import dev.sharpxml.importer.internal.result.ImportResult;
import java.nio.file.Path;
import java.util.List;
import org.apache.xerces.xs.XSModel;

/**
 * The compiled schemas of an import.
 *
 * @param namespaces those that have documents, the first file's first
 * @param files all that were read
 * @param notes the faults that do not stop an import
 */
public record Schemas(
        XSModel model,
        List<String> namespaces,
        Documentation documentation,
        List<Path> files,
        List<ImportResult.Note> notes) {

    public static Schemas load(List<Path> files, List<Path> catalogs) {
        FileFinder finder = new FileFinder(files, catalogs);
        SchemaCompiler compiler = new SchemaCompiler(new SchemaDocuments(finder));
        XSModel model = compiler.compile();
        return new Schemas(model, compiler.namespaces(), compiler.documentation(), finder.files(), compiler.notes());
    }
}
