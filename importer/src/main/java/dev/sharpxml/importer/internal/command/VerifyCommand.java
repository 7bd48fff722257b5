package dev.sharpxml.importer.internal.command;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.Report;
import dev.sharpxml.importer.internal.verify.ClassPath;
import dev.sharpxml.importer.internal.verify.Documents;
import dev.sharpxml.importer.internal.verify.Progress;
import dev.sharpxml.importer.internal.verify.TypeParser;
import dev.sharpxml.importer.internal.verify.Verifier;
import dev.sharpxml.importer.internal.verify.Verifier.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Reads and rewrites captured documents with your classes, and says what was lost or changed.",
        sortOptions = false,
        sortSynopsis = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class VerifyCommand implements Callable<Integer> {
    private static final int DETAILS_SHOWN = 20;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--classpath",
            required = true,
            paramLabel = "PATH",
            description = "Your compiled classes, as Java's class path gives them.")
    private String classpath;

    @Option(
            names = "--class",
            required = true,
            paramLabel = "CLASS",
            description = "The root's class. Repeat it for documents with several roots.")
    private List<String> classes;

    @Option(
            names = "--like",
            paramLabel = "DOTNET",
            converter = DotNetName.class,
            description = "The .NET that wrote the documents: framework, current, asp-net-core or web-api.")
    private @Nullable DotNet like;

    @Parameters(paramLabel = "DOCUMENT", arity = "1..*", description = "A document, or a folder of them.")
    private List<Path> paths;

    static final class DotNetName implements CommandLine.ITypeConverter<DotNet> {
        @Override
        public DotNet convert(String name) {
            return Arrays.stream(DotNet.values())
                    .filter(dotNet -> dotNet.name().equalsIgnoreCase(name.replace('-', '_')))
                    .findFirst()
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "it is one of framework, current, asp-net-core and web-api"));
        }
    }

    @Override
    public Integer call() throws IOException {
        List<Path> documents = Documents.in(paths);
        try (URLClassLoader loader = ClassPath.loader(classpath)) {
            Map<Outcome, Integer> counts = verifyAll(documents, new Verifier(serializers(loader)));
            String summary = counts.entrySet().stream()
                    .map(count -> count.getValue() + " " + count.getKey().words)
                    .collect(Collectors.joining("; "));
            spec.commandLine()
                    .getOut()
                    .println(documents.size() + (documents.size() == 1 ? " document: " : " documents: ") + summary);
            return counts.keySet().stream().anyMatch(outcome -> outcome.isLoss) ? 1 : 0;
        } catch (LinkageError e) {
            throw new ImportException(
                    "Cannot load your classes: " + e + ". Give all that they need with --classpath,"
                            + " and run a Java that is as new as their compiler.",
                    e);
        }
    }

    private List<XmlSerializer<?>> serializers(ClassLoader loader) {
        XmlSerializerFactory.Builder builder = XmlSerializerFactory.builder();
        XmlSerializerFactory factory = (like == null ? builder : builder.like(like)).build();
        try {
            return classes.stream()
                    .<XmlSerializer<?>>map(name -> factory.serializer(TypeParser.parse(name, loader)))
                    .toList();
        } catch (XmlMappingException e) {
            throw new ImportException(String.valueOf(e.getMessage()), e);
        }
    }

    private Map<Outcome, Integer> verifyAll(List<Path> documents, Verifier verifier) {
        PrintWriter out = spec.commandLine().getOut();
        Progress progress = new Progress(documents.size(), spec.commandLine().getErr(), System::nanoTime);
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        for (Path document : documents) {
            Verifier.Verdict verdict = verifier.verify(document);
            counts.merge(verdict.outcome(), 1, Integer::sum);
            out.println(Report.printable(document + ": " + verdict.outcome().words));
            verdict.details().stream()
                    .limit(DETAILS_SHOWN)
                    .forEach(detail -> out.println("  " + Report.printable(detail)));
            if (verdict.details().size() > DETAILS_SHOWN) {
                out.println("  and " + (verdict.details().size() - DETAILS_SHOWN) + " more");
            }
            progress.advance();
        }
        return counts;
    }
}
