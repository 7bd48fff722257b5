package dev.sharpxml.importer.internal.print;

import dev.sharpxml.importer.internal.source.JavaClass;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;

/** Prints top-level classes as the texts of their files. */
public final class JavaPrinter {
    private JavaPrinter() {}

    /** The text of each file, by its path below the source folder. */
    public static SortedMap<String, String> print(List<JavaClass> classes) {
        Hierarchy hierarchy = new Hierarchy(classes);
        SortedMap<String, String> files = new TreeMap<>();
        for (JavaClass type : classes) {
            if (files.put(type.name().binaryName().replace('.', '/') + ".java", file(type, hierarchy)) != null) {
                throw new IllegalArgumentException("Two classes are named " + type.name());
            }
        }
        return files;
    }

    private static String file(JavaClass type, Hierarchy hierarchy) {
        String packageName = type.name().packageName();
        if (!SourceVersion.isName(packageName)) {
            throw new IllegalArgumentException("Not a Java package: " + packageName);
        }
        FileScope scope = new FileScope(type, hierarchy);
        String declaration = ClassPrinter.print(type, hierarchy, scope);
        if (scope.dropHidingImports()) {
            declaration = ClassPrinter.print(type, hierarchy, scope);
        }
        StringBuilder file = new StringBuilder("package ").append(packageName).append(";\n\n");
        Set<String> imports = scope.imports();
        imports.forEach(name -> file.append("import ").append(name).append(";\n"));
        return file.append(imports.isEmpty() ? "" : "\n").append(declaration).toString();
    }
}
