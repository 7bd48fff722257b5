package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.assembly.rules.XmlTypeNames;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.result.Packages;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.NameScope;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Names the classes. Each is a top-level one, and a type whose name Java can keep has the first claim to it. */
public final class ClassNames {

    private final JavaPackages packages;
    private final Map<String, NameScope> scopes = new HashMap<>();
    private final Map<ClrType.Named, JavaType.Named> names = new HashMap<>();

    public ClassNames(Model model, Packages chosen) {
        Set<String> namespaces =
                model.classes().map(type -> type.reference().namespace()).collect(Collectors.toSet());
        this.packages = new JavaPackages(chosen, namespaces);
        namespaces.forEach(namespace -> reserveFolders(packages.of(namespace)));
        Comparator<ClrType.Named> byClaim = Comparator.comparing(
                        (ClrType.Named type) -> type.fullName().contains("+"))
                .thenComparing(type -> !type.parts().isEmpty())
                .thenComparing(type -> !JavaNames.type(wanted(type)).equals(wanted(type)))
                .thenComparing(ClrType::fullName);
        model.classes().map(ClassNames::definitionOf).distinct().sorted(byClaim).forEach(this::of);
    }

    /** A generic type with its own parameters for arguments; any other type as it is. */
    public static ClrType.Named definitionOf(ClrType.Named type) {
        return type.withArguments(ClrType.parameters(type.parts().size()));
    }

    /** The class for a plain type, for a generic one's definition, or for one instantiation of it. */
    public JavaType.Named of(ClrType.Named type) {
        return names.computeIfAbsent(type, this::claim);
    }

    /** A class that stands for no .NET type. */
    public JavaType.Named helper(String name) {
        return JavaType.named(packages.base(), scope(packages.base()).claim(name));
    }

    boolean keepsName(ClrType.Named type) {
        return of(definitionOf(type)).simpleName().equals(type.reference().simpleName());
    }

    private JavaType.Named claim(ClrType.Named type) {
        String packageName = packages.of(type.reference().namespace());
        NameScope scope = scope(packageName);
        String name = JavaNames.type(wanted(type));
        TypeDefinition enclosing = Optional.ofNullable(type.definition())
                .map(TypeDefinition::enclosing)
                .orElse(null);
        if (!scope.isFree(name) && enclosing != null) {
            name = JavaNames.type(enclosing.reference().simpleName() + " " + name);
        }
        return JavaType.named(packageName, scope.claim(name));
    }

    private static String wanted(ClrType.Named type) {
        return type.hasParameters() ? type.reference().simpleName() : XmlTypeNames.byDefault(type);
    }

    /** In a script with no capitals, a class could have a package's name. */
    private void reserveFolders(String packageName) {
        for (String name = packageName; name.contains("."); name = name.substring(0, name.lastIndexOf('.'))) {
            String folder = name.substring(name.lastIndexOf('.') + 1);
            if (JavaNames.type(folder).equals(folder)) {
                scope(name.substring(0, name.lastIndexOf('.'))).reserve(folder);
            }
        }
    }

    private NameScope scope(String packageName) {
        return scopes.computeIfAbsent(packageName, key -> new NameScope());
    }
}
