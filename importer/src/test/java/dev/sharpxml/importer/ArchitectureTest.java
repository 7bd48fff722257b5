package dev.sharpxml.importer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two ways in, one description of Java classes, one way out. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.sharpxml.importer");

    @ParameterizedTest
    @CsvSource({"org.apache.xerces.., ..internal.schema..", "picocli.., ..internal.command.."})
    void eachLibraryStaysInOnePackage(String library, String user) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void thePrinterKnowsNothingOfDotNetOrXml() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.source..", "..internal.print..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.schema..",
                        "..internal.assembly..",
                        "..internal.metadata..",
                        "dev.sharpxml.annotation..")
                .check(CLASSES);
    }

    @Test
    void thePackagesHaveNoCycle() {
        slices().matching("dev.sharpxml.importer.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
