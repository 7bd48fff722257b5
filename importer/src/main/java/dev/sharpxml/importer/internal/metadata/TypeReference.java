package dev.sharpxml.importer.internal.metadata;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A type's name, and the way to its definition. No assembly is opened until the definition is asked for. */
public final class TypeReference {

    private final String fullName;
    private final String assemblyName;
    private final Supplier<@Nullable TypeDefinition> resolver;
    private @Nullable TypeDefinition definition;
    private boolean resolved;

    TypeReference(String fullName, String assemblyName, Supplier<@Nullable TypeDefinition> resolver) {
        this.fullName = fullName;
        this.assemblyName = assemblyName;
        this.resolver = resolver;
    }

    /** A type of .NET's own, known by its name alone. */
    public static TypeReference unresolved(String fullName) {
        return new TypeReference(fullName, "mscorlib", () -> null);
    }

    /** With a plus sign before a nested type's name, and the arity after a generic one's: {@code Shop.Page`1+Entry}. */
    public String fullName() {
        return fullName;
    }

    /** The assembly in which the referring one expects it. */
    public String assemblyName() {
        return assemblyName;
    }

    public String namespace() {
        int nested = fullName.indexOf('+');
        return fullName.substring(0, Math.max(0, fullName.lastIndexOf('.', nested < 0 ? fullName.length() : nested)));
    }

    /** Without namespace, enclosing types and arity. */
    public String simpleName() {
        String name = fullName.substring(Math.max(fullName.lastIndexOf('.'), fullName.lastIndexOf('+')) + 1);
        return name.indexOf('`') < 0 ? name : name.substring(0, name.indexOf('`'));
    }

    /** Null if its assembly is not found, or lacks it. */
    public @Nullable TypeDefinition definition() {
        if (!resolved) {
            definition = resolver.get();
            resolved = true;
        }
        return definition;
    }

    /** .NET's own types are reached through many facades, and are often absent, so their names alone count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypeReference reference
                && fullName.equals(reference.fullName)
                && (fullName.startsWith("System.") || Objects.equals(definition(), reference.definition()));
    }

    @Override
    public int hashCode() {
        return fullName.hashCode();
    }

    @Override
    public String toString() {
        return fullName;
    }
}
