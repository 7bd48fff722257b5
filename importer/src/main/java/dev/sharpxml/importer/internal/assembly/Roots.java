package dev.sharpxml.importer.internal.assembly;

import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.assembly.rules.Platform;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.metadata.AssemblySet;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.result.ImportRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the roots: those that were named, else those of the endpoints, else those with {@code [XmlRoot]}. */
record Roots(AssemblySet assemblies, TypeKinds typeKinds) {

    List<Root> of(ImportRequest request) {
        TypeNames names = new TypeNames(assemblies);
        Stream<Root> named =
                request.types().stream().map(text -> new Root(text.replaceAll("\\s", ""), names.parse(text), true));
        Stream<ClrType> found =
                request.all() ? publicTypes().stream() : request.types().isEmpty() ? usual().stream() : Stream.empty();
        Map<String, Root> roots = new LinkedHashMap<>();
        Stream.concat(named, found.map(Root::found)).forEach(root -> roots.putIfAbsent(root.name(), root));
        return List.copyOf(roots.values());
    }

    /** Of the assemblies that were named. */
    List<ClrType> publicTypes() {
        return assemblies.named().stream()
                .flatMap(assembly -> assembly.types().stream())
                .filter(TypeDefinition::isVisible)
                .<ClrType>map(TypeDefinition::asType)
                .toList();
    }

    private List<ClrType> usual() {
        List<ClrType> ofEndpoints = new Endpoints(typeKinds).typesIn(assemblies.named());
        // A service that only says "OK" by its signatures shows nothing of its model.
        if (ofEndpoints.stream().anyMatch(type -> !(typeKinds.of(typeKinds.itemOrSelf(type)) instanceof Scalar))) {
            return ofEndpoints;
        }
        Stream<ClrType> forwarded = assemblies.named().stream()
                .flatMap(assembly -> assembly.forwardedTypes().entrySet().stream()
                        .filter(moved -> !Platform.supplies(moved.getValue()))
                        .flatMap(moved -> Stream.ofNullable(assembly.reference(moved.getKey(), moved.getValue())
                                .definition())))
                .map(TypeDefinition::asType);
        return Stream.concat(publicTypes().stream(), forwarded)
                .filter(type ->
                        !type.hasParameters() && Mark.on(type, Mark.Kind.ROOT).isPresent())
                .toList();
    }
}
