package dev.sharpxml.importer;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code sharpxml.jar}. Run it with {@code --help} for its commands. */
@Command(name = "sharpxml", mixinStandardHelpOptions = true)
public final class Main {
    private Main() {}

    /** Runs one command, and ends the JVM with its status. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).execute(args));
    }
}
