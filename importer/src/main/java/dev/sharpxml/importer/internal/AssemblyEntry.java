package dev.sharpxml.importer.internal;

import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.ImportResult;

/** Where an import of assemblies starts. */
final class AssemblyEntry {
    private AssemblyEntry() {}

    static ImportResult describe(ImportRequest request) {
        throw new ImportException(
                "This build reads no assemblies, so not " + request.files().get(0) + ".");
    }
}
