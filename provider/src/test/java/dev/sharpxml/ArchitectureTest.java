package dev.sharpxml;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules that keep one model in the middle, and the jar usable on its own. */
class ArchitectureTest {

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.sharpxml");

    @Test
    void onlyTheRestPackageUsesJakarta() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.sharpxml.jaxrs")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "dev.sharpxml.jaxrs")
                .check(MAIN);
    }

    @Test
    void theRestPackageUsesThePublicApiAlone() {
        noClasses()
                .that()
                .resideInAPackage("dev.sharpxml.jaxrs")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.sharpxml.internal..")
                .check(MAIN);
    }

    @Test
    void woodstoxIsTheOnlyLibrary() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "",
                        "dev.sharpxml..",
                        "java..",
                        "javax.naming..",
                        "javax.xml..",
                        "org.w3c.dom..",
                        "org.xml.sax..",
                        "com.ctc.wstx..",
                        "org.codehaus.stax2..",
                        "jakarta..",
                        "org.eclipse.microprofile.rest.client..",
                        "org.jspecify..")
                .check(MAIN);
    }

    @Test
    void internalPackagesHaveNoCycle() {
        slices().matching("dev.sharpxml.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(MAIN);
    }

    @Test
    void readingGoesOneWayFromBytesToValues() {
        List<String> layers = List.of("chars", "scanner", "events", "values");
        for (int i = 0; i < layers.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage("..internal.read." + layers.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.stream()
                            .skip(i + 1L)
                            .map("..internal.read."::concat)
                            .toArray(String[]::new))
                    .check(MAIN);
        }
    }

    @Test
    void nothingAfterTheModelKnowsHowItWasMade() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.model", "..internal.write", "..internal.read..", "..internal.schema")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.introspect", "dev.sharpxml.annotation")
                .check(MAIN);
    }

    @Test
    void theWriterTheReaderAndTheExporterShareOnlyTheModel() {
        slices().matching("dev.sharpxml.internal.(write|read|schema)..")
                .should()
                .notDependOnEachOther()
                .check(MAIN);
    }

    @Test
    void theModuleExportsOnlyTheApi() throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("target", "classes", "module-info.class"))) {
            assertThat(ModuleDescriptor.read(in).exports())
                    .map(ModuleDescriptor.Exports::source)
                    .containsExactlyInAnyOrder("dev.sharpxml", "dev.sharpxml.annotation", "dev.sharpxml.jaxrs");
        }
    }
}
