package dev.sharpxml.importer.internal.assembly;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** What reads an assembly knows nothing of XML, and what applies XmlSerializer's rules knows nothing of Java. */
class LayersTest {

    private static final String INTERNAL = "dev.sharpxml.importer.internal.";

    @Test
    void dependenciesRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("metadata")
                .definedBy(INTERNAL + "metadata")
                .layer("evaluation")
                .definedBy(INTERNAL + "evaluation")
                .layer("rules")
                .definedBy(INTERNAL + "assembly.rules")
                .layer("mapping")
                .definedBy(INTERNAL + "assembly.mapping")
                .layer("code")
                .definedBy(INTERNAL + "assembly.code")
                .layer("classes")
                .definedBy(INTERNAL + "assembly.classes")
                .layer("entry")
                .definedBy(INTERNAL + "assembly")
                .layer("java")
                .definedBy(INTERNAL + "source", INTERNAL + "result")
                .whereLayer("metadata")
                .mayNotAccessAnyLayer()
                .whereLayer("evaluation")
                .mayOnlyAccessLayers("metadata")
                .whereLayer("rules")
                .mayOnlyAccessLayers("metadata")
                .whereLayer("mapping")
                .mayOnlyAccessLayers("metadata", "evaluation", "rules", "java")
                .whereLayer("classes")
                .mayOnlyBeAccessedByLayers("entry")
                .whereLayer("entry")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("java")
                .mayNotAccessAnyLayer()
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.sharpxml.importer.internal"));
    }
}
