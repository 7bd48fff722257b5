package dev.sharpxml.importer.internal.assembly;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sharpxml.importer.testing.Javac;
import dev.sharpxml.importer.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** For tests that compile a little C# and import it. */
abstract class MonoTestBase {

    private static final String USINGS = """
            using System;
            using System.Collections.Generic;
            using System.Threading.Tasks;
            using System.Xml.Serialization;
            """;

    @TempDir
    Path work;

    @BeforeAll
    static void needsMono() {
        assumeTrue(Mono.isAvailable(), "Mono's mcs is not on the PATH");
    }

    Path library(String name, String source, String... options) throws Exception {
        return Mono.compile(work.resolve("bin").resolve(name + ".dll"), List.of(USINGS + source), options);
    }

    Path out() {
        return work.resolve("out");
    }

    Run importing(Object... arguments) {
        return Run.of(Stream.of(List.of("import", "--package", "p", "--out", out()), List.of(arguments))
                .flatMap(List::stream)
                .toArray());
    }

    /** The source of a class, by its name below the base package. */
    String java(String name) throws IOException {
        return Files.readString(out().resolve("p").resolve(name.replace('.', '/') + ".java"));
    }

    void compileImported() throws IOException {
        Javac.compile(out(), work.resolve("classes")).close();
    }
}
