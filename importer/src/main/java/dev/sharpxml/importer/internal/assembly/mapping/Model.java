package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.assembly.rules.Members;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.evaluation.Evaluator;
import dev.sharpxml.importer.internal.metadata.ClrType;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is imported.
 *
 * @param types the roots that XmlSerializer accepts, and all that they lead to
 */
public record Model(Set<ClrType> types, TypeKinds typeKinds, Members.Finder members, Evaluator evaluator) {

    public TypeKind typeKind(ClrType type) {
        return typeKinds.of(type);
    }

    /** Whether a type becomes a class or an enum of its own, and not one of the JDK's. */
    public boolean needsClass(ClrType type) {
        TypeKind typeKind = typeKind(type);
        return typeKind instanceof TypeKind.Sequence sequence
                ? sequence.isOwnClass()
                : !(typeKind instanceof Scalar
                        || typeKind instanceof TypeKind.Special
                        || typeKind instanceof TypeKind.Unsupported);
    }

    /** Those of its types that need a class. */
    public Stream<ClrType.Named> classes() {
        return types.stream().filter(this::needsClass).map(ClrType.Named.class::cast);
    }

    /** Whether a type can be named in Java without importing any more classes, enums aside. */
    public boolean covers(ClrType type) {
        TypeKind typeKind = typeKind(type);
        if (typeKind instanceof TypeKind.Sequence sequence && !sequence.isOwnClass()) {
            return covers(sequence.item());
        }
        if (typeKind instanceof TypeKind.Enumeration enumeration) {
            return type.withoutNullable().parts().isEmpty()
                    && enumeration.constants().size() <= TypeKind.Enumeration.MAX_CONSTANTS;
        }
        return typeKind instanceof Scalar
                || typeKind instanceof TypeKind.Special
                || types.contains(type.withoutNullable());
    }
}
