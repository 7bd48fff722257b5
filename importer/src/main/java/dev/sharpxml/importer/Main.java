package dev.sharpxml.importer;

import dev.sharpxml.importer.internal.command.Commands;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** The entry point of {@code sharpxml.jar}. Run it with {@code --help} for its commands. */
public final class Main {
    private Main() {}

    /** Runs one command, and ends the JVM with its status. */
    public static void main(String[] args) {
        // No option needs these, and picocli would load all their classes at each start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
        PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
        System.exit(Commands.run(out, err, args));
    }
}
