package dev.sharpxml.importer.internal.assembly;

import dev.sharpxml.importer.internal.assembly.classes.Classes;
import dev.sharpxml.importer.internal.assembly.classes.XmlComments;
import dev.sharpxml.importer.internal.assembly.mapping.Model;
import dev.sharpxml.importer.internal.assembly.rules.KnownTypes;
import dev.sharpxml.importer.internal.assembly.rules.Members;
import dev.sharpxml.importer.internal.assembly.rules.ModelGraph;
import dev.sharpxml.importer.internal.assembly.rules.Refusal;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.evaluation.Evaluator;
import dev.sharpxml.importer.internal.metadata.Assembly;
import dev.sharpxml.importer.internal.metadata.AssemblySet;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.MetadataException;
import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.ImportResult;
import dev.sharpxml.importer.internal.result.Report;
import dev.sharpxml.importer.internal.source.JavaClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where an import of assemblies starts. */
public final class AssemblyImporter {

    private static final int MAX_LISTED = 30;

    private final ImportRequest request;
    private final AssemblySet assemblies;
    private final TypeKinds typeKinds;
    private final Members.Finder members;
    private final Advice advice;
    private final List<ImportResult.Note> refused = new ArrayList<>();

    private AssemblyImporter(ImportRequest request) {
        this.request = request;
        this.assemblies = new AssemblySet(request.files(), request.references());
        for (Assembly assembly : assemblies.named()) {
            if (assembly.isReferenceAssembly()) {
                throw new ImportException(TypeKinds.referenceAssemblyMessage(assembly));
            }
        }
        this.typeKinds = new TypeKinds(assemblies);
        this.members = new Members.Finder(typeKinds);
        this.advice = new Advice(assemblies.named(), typeKinds.platform());
    }

    public static ImportResult describe(ImportRequest request) {
        try {
            return new AssemblyImporter(request).describe();
        } catch (MetadataException e) {
            throw new ImportException(String.valueOf(e.getMessage()), e);
        }
    }

    private ImportResult describe() {
        Roots roots = new Roots(assemblies, typeKinds);
        List<Root> wanted = roots.of(request);
        if (wanted.isEmpty() && !request.all()) {
            throw noRoots(roots.publicTypes());
        }
        ModelGraph graph = new ModelGraph(wanted.stream().map(Root::type).toList(), typeKinds, members);
        List<Root> accepted =
                wanted.stream().filter(root -> isAccepted(root, graph)).toList();
        if (accepted.isEmpty() && !request.all()) {
            throw new ImportException("No root can be imported:"
                    + listed(refused.stream()
                            .map(note -> note.place() + ": " + note.problem())
                            .toList()));
        }
        Model model = new Model(
                graph.reachableFrom(accepted.stream().map(Root::type).toList()),
                typeKinds,
                members,
                new Evaluator(KnownTypes::holdsItems));
        XmlComments comments = new XmlComments();
        Classes classes = new Classes(model, request.packages(), comments);
        List<ImportResult.Root> lines = accepted.stream()
                .map(root -> new ImportResult.Root(root.name(), classes.root(root.type())))
                .toList();
        List<JavaClass> described = classes.describe();
        return new ImportResult(
                described,
                lines,
                Stream.concat(classes.notes().stream(), refused.stream()).toList(),
                Stream.concat(advice.on(model, !request.all()).stream(), comments.warnings().stream())
                        .toList(),
                Stream.concat(assemblies.opened().stream().map(Assembly::file), comments.files().stream())
                        .toList());
    }

    /** A root that the user named must be imported. One that was found may be one that is never sent as XML. */
    private boolean isAccepted(Root root, ModelGraph graph) {
        Refusal refusal = graph.refusal(root.type()).orElse(null);
        if (refusal == null) {
            return true;
        }
        String reason = (refusal.isByDotNet() ? ".NET's XmlSerializer refuses it: " : "") + refusal.getMessage();
        String remedy = refusal.isByDotNet() ? Advice.onRefused(root.type()) : "";
        if (root.isNamed() || (!refusal.isByDotNet() && !request.all())) {
            throw new ImportException(
                    Report.printable(("Cannot import " + root.name() + ". " + reason + " " + remedy).strip()));
        }
        refused.add(new ImportResult.Note(root.name(), "Not imported. " + reason, request.all() ? "" : remedy));
        return false;
    }

    private ImportException noRoots(List<ClrType> types) {
        ModelGraph graph = new ModelGraph(types, typeKinds, members);
        List<ClrType> usable = types.stream()
                .filter(type -> graph.refusal(type).filter(Refusal::isByDotNet).isEmpty() && !type.hasParameters())
                .filter(this::hasContent)
                .toList();
        // What no other type holds is the likeliest root.
        Set<ClrType> held = graph.usedBy(usable);
        List<String> candidates = usable.stream()
                .sorted(Comparator.comparing(held::contains))
                .map(ClrType::toString)
                .toList();
        String start = request.files().get(0) + " has no controller, [WebMethod] or [XmlRoot] that shows its roots";
        return new ImportException(
                candidates.isEmpty()
                        ? start
                                + ", and no public class that XmlSerializer could write. Name the assembly that holds the model."
                        : start + ". Name them with --type, or import all with --all. The candidates, likeliest first:"
                                + listed(candidates));
    }

    private boolean hasContent(ClrType type) {
        TypeKind typeKind = typeKinds.of(type);
        if (typeKind instanceof TypeKind.Composite && type instanceof ClrType.Named named) {
            return !members.of(named).written().isEmpty()
                    || !members.inherited(named).isEmpty();
        }
        return typeKind instanceof TypeKind.Sequence || typeKind instanceof TypeKind.SelfWriting;
    }

    private static String listed(List<String> lines) {
        String more = lines.size() > MAX_LISTED ? "\n  and " + (lines.size() - MAX_LISTED) + " more" : "";
        return lines.stream()
                        .limit(MAX_LISTED)
                        .map(line -> "\n  " + Report.printable(line))
                        .collect(Collectors.joining())
                + more;
    }
}
