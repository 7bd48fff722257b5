package dev.sharpxml.importer.internal.command;

import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.Report;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "sharpxml",
        description = "Ports .NET's XML models and XML schemas to Java.",
        subcommands = {ImportCommand.class, VerifyCommand.class},
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT)
public final class Commands {
    private Commands() {}

    /** Gives the exit status: 0 for success, 1 for bad input or a loss, and 2 for a wrong command line. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine commandLine =
                new CommandLine(new Commands()).setOut(out).setErr(err).setExecutionExceptionHandler(Commands::explain);
        String version =
                "SharpXml " + Objects.toString(Commands.class.getPackage().getImplementationVersion(), "");
        commandLine.getCommandSpec().version(version);
        commandLine
                .getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        try {
            return commandLine.execute(arguments);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int explain(Exception failure, CommandLine command, CommandLine.ParseResult parsed)
            throws Exception {
        if (!(failure instanceof ImportException)) {
            throw failure;
        }
        String.valueOf(failure.getMessage()).lines().map(Report::printable).forEach(command.getErr()::println);
        return 1;
    }
}
