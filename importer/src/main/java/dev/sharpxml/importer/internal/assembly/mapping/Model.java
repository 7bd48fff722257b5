package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.assembly.rules.Members;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.Shape;
import dev.sharpxml.importer.internal.assembly.rules.Shapes;
import dev.sharpxml.importer.internal.evaluation.Evaluator;
import dev.sharpxml.importer.internal.metadata.ClrType;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is imported.
 *
 * @param types the roots that XmlSerializer accepts, and all that they lead to
 */
public record Model(Set<ClrType> types, Shapes shapes, Members.Finder members, Evaluator evaluator) {

    public Shape shape(ClrType type) {
        return shapes.of(type);
    }

    /** Whether a type becomes a class or an enum of its own, and not one of the JDK's. */
    public boolean needsClass(ClrType type) {
        Shape shape = shape(type);
        return shape instanceof Shape.Sequence sequence
                ? sequence.isOwnClass()
                : !(shape instanceof Scalar || shape instanceof Shape.Special || shape instanceof Shape.Unsupported);
    }

    /** Those of its types that need a class. */
    public Stream<ClrType.Named> classes() {
        return types.stream().filter(this::needsClass).map(ClrType.Named.class::cast);
    }

    /** Whether a type can be named in Java without importing any more classes, enums aside. */
    public boolean covers(ClrType type) {
        Shape shape = shape(type);
        if (shape instanceof Shape.Sequence sequence && !sequence.isOwnClass()) {
            return covers(sequence.item());
        }
        if (shape instanceof Shape.Enumeration enumeration) {
            return type.withoutNullable().parts().isEmpty()
                    && enumeration.constants().size() <= Shape.Enumeration.MAX_CONSTANTS;
        }
        return shape instanceof Scalar || shape instanceof Shape.Special || types.contains(type.withoutNullable());
    }
}
