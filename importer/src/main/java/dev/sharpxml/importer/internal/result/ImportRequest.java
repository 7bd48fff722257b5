package dev.sharpxml.importer.internal.result;

import java.nio.file.Path;
import java.util.List;

/**
 * What to import.
 *
 * @param types the roots, as the input's language spells them; empty to have them found
 * @param all whether every public type of an assembly is a root
 * @param references more files and folders in which referenced assemblies are looked for
 * @param catalogs XML catalogs, which say where imported schemas are
 */
public record ImportRequest(
        List<Path> files,
        List<String> types,
        boolean all,
        Packages packages,
        List<Path> references,
        List<Path> catalogs) {}
