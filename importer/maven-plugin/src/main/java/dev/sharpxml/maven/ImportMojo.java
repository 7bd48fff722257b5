package dev.sharpxml.maven;

import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.ImportResult;
import dev.sharpxml.importer.internal.result.Packages;
import dev.sharpxml.importer.internal.result.Report;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * Writes Java classes for XSD and WSDL files or for a .NET assembly, and adds them to the project's sources. It does
 * nothing while its inputs stay the same.
 */
@Mojo(name = "import", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields
public final class ImportMojo extends AbstractMojo {

    /** An assembly, or XSD and WSDL files. A folder stands for the XSD and WSDL files in it. */
    @Parameter(defaultValue = "${project.basedir}/src/main/xsd")
    private List<File> files;

    /** The Java package. */
    @Parameter(required = true)
    private String packageName;

    /** The packages of particular namespaces, each as {@code NAMESPACE=PACKAGE}. */
    @Parameter
    private List<String> packages = List.of();

    /** The roots: types as C# spells them, or global elements of the schemas. */
    @Parameter
    private List<String> types = List.of();

    /** Whether every public type of the assembly is imported. */
    @Parameter(defaultValue = "false")
    private boolean all;

    /** Referenced assemblies that are not beside the assembly, or folders of them. */
    @Parameter
    private List<File> references = List.of();

    /** XML catalogs that say where imported schemas are. */
    @Parameter
    private List<File> catalogs = List.of();

    /** The source folder to write to. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/sharpxml")
    private File outputDirectory;

    /** Whether a file that was edited, or that the plugin did not write, is replaced outside the build folder too. */
    @Parameter(property = "sharpxml.force", defaultValue = "false")
    private boolean force;

    /** Whether the import is left out. The source folder is still added. */
    @Parameter(property = "sharpxml.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    private MojoExecution execution;

    /** Maven makes the instance. */
    public ImportMojo() {}

    @Override
    public void execute() throws MojoFailureException {
        project.addCompileSourceRoot(outputDirectory.getPath());
        if (skip) {
            getLog().info("The import is skipped.");
            return;
        }
        Path build = Path.of(project.getBuild().getDirectory());
        Path out = outputDirectory.toPath();
        Path state = build.resolve("sharpxml")
                .resolve(execution.getExecutionId().replaceAll("[^\\w-]", "_") + ".properties");
        try {
            new IncrementalImport(request(), out, state)
                    .run(force || out.normalize().startsWith(build))
                    .ifPresentOrElse(
                            result -> report(result, out),
                            () -> getLog().info("Nothing has changed since the last import."));
        } catch (ImportException e) {
            throw new MojoFailureException(inThePluginsWords(String.valueOf(e.getMessage())), e);
        } catch (IOException e) {
            throw new MojoFailureException("Cannot import: " + ImportException.reason(e), e);
        }
    }

    private ImportRequest request() throws IOException {
        List<Path> inputs = new ArrayList<>();
        for (Path path : paths(files)) {
            inputs.addAll(Files.isDirectory(path) ? schemasIn(path) : List.of(path));
        }
        if (inputs.isEmpty()) {
            throw new ImportException(
                    "There is no XSD or WSDL file in " + files + ". Name the schemas or the assembly in <files>.");
        }
        Packages chosen = Packages.parse(
                Stream.concat(Stream.of(packageName), packages.stream()).toList());
        return new ImportRequest(inputs, types, all, chosen, paths(references), paths(catalogs));
    }

    private static List<Path> schemasIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> file.toString().matches("(?is).*\\.(xsd|wsdl)"))
                    .sorted()
                    .toList();
        }
    }

    private static List<Path> paths(List<File> files) {
        return files.stream().map(File::toPath).toList();
    }

    private void report(ImportResult result, Path out) {
        Report.roots(result).forEach(getLog()::debug);
        Report.summary(result, out).forEach(getLog()::info);
        Report.closingList(result).forEach(getLog()::warn);
    }

    /** The importer's remedies name the options of its command line. */
    private static String inThePluginsWords(String message) {
        return message.replace("--force", "-Dsharpxml.force")
                .replace("--out", "<outputDirectory>")
                .replace("--package", "<packages>")
                .replace("--type", "<types>")
                .replace("--all", "<all>")
                .replace("--reference", "<references>")
                .replace("--catalog", "<catalogs>");
    }
}
