package dev.sharpxml.importer.internal;

import dev.sharpxml.importer.internal.assembly.AssemblyImporter;
import dev.sharpxml.importer.internal.print.JavaPrinter;
import dev.sharpxml.importer.internal.print.SourceFolder;
import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.ImportResult;
import dev.sharpxml.importer.internal.result.XmlFiles;
import dev.sharpxml.importer.internal.schema.SchemaImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads an assembly or schemas, and writes their classes. The command line and the Maven plugin both call it. */
public final class Importer {
    private Importer() {}

    public static ImportResult run(ImportRequest request, Path out, boolean force) {
        ImportResult result = describe(request);
        SourceFolder.write(JavaPrinter.print(result.classes()), out, force);
        return result;
    }

    public static ImportResult describe(ImportRequest request) {
        List<Path> schemas = request.files().stream().filter(Importer::isXml).toList();
        if (schemas.isEmpty()) {
            return AssemblyImporter.describe(request);
        }
        if (schemas.size() < request.files().size()) {
            Path other = request.files().stream()
                    .filter(file -> !schemas.contains(file))
                    .findFirst()
                    .orElseThrow();
            throw new ImportException(schemas.get(0) + " is XML, but " + other
                    + " is not. Import schemas and assemblies in separate runs.");
        }
        return SchemaImporter.describe(request);
    }

    private static boolean isXml(Path file) {
        if (Files.isDirectory(file)) {
            throw new ImportException(file + " is a folder. Name the assembly, or the XSD and WSDL files, in it.");
        }
        return XmlFiles.isXml(file);
    }
}
