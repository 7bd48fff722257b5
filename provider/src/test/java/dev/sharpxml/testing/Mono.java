package dev.sharpxml.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.stream.Stream;

/** The .NET that the tests can run. */
public final class Mono {
    private Mono() {}

    /** Skips the test if there is no Mono, unless the build requires it. */
    public static void assumeInstalled() {
        if (!Boolean.getBoolean("sharpxml.requireMono")) {
            assumeTrue(isInstalled("mcs") && isInstalled("mono"), "Mono's mcs and mono are not on the PATH");
        }
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }
}
