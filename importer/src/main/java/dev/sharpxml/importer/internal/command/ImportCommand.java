package dev.sharpxml.importer.internal.command;

import dev.sharpxml.importer.internal.Importer;
import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.ImportResult;
import dev.sharpxml.importer.internal.result.Packages;
import dev.sharpxml.importer.internal.result.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Writes Java classes that read and write the XML of a .NET assembly, or of XSD and WSDL files.",
        sortOptions = false,
        sortSynopsis = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ImportCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "An assembly, or XSD and WSDL files.")
    private List<Path> files;

    @Option(
            names = "--package",
            required = true,
            paramLabel = "[NAMESPACE=]PACKAGE",
            description = "The Java package. Repeat it with a namespace to give that one its own.")
    private List<String> packages;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The source folder to write to.")
    private Path out;

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "A root: a type as C# spells it, or a schema's global element. Repeatable.")
    private List<String> types = new ArrayList<>();

    @Option(names = "--all", description = "Import every public type of the assembly.")
    private boolean all;

    @Option(
            names = "--reference",
            paramLabel = "PATH",
            description = "A referenced assembly, or a folder of them. Repeatable.")
    private List<Path> references = new ArrayList<>();

    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            description = "An XML catalog that says where imported schemas are. Repeatable.")
    private List<Path> catalogs = new ArrayList<>();

    @Option(names = "--force", description = "Replace files that exist.")
    private boolean force;

    @Override
    public void run() {
        ImportRequest request = new ImportRequest(files, types, all, Packages.parse(packages), references, catalogs);
        ImportResult result = Importer.run(request, out, force);
        CommandLine console = spec.commandLine();
        Report.roots(result).forEach(console.getOut()::println);
        Report.summary(result, out).forEach(console.getErr()::println);
        Report.closingList(result).forEach(console.getErr()::println);
    }
}
