package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What kind of thing a type is to XmlSerializer. A {@code Nullable<T>} has the shape of its T. */
public sealed interface TypeKind
        permits Scalar,
                TypeKind.Special,
                TypeKind.Enumeration,
                TypeKind.Sequence,
                TypeKind.Composite,
                TypeKind.SelfWriting,
                TypeKind.Absent,
                TypeKind.Unsupported {

    default boolean isValueType() {
        return false;
    }

    /** Whether it can be an attribute's value, or an element's text. */
    default boolean isText() {
        return this instanceof Scalar
                || this instanceof Enumeration
                || (this instanceof Absent absent && absent.isValueType());
    }

    enum Special implements TypeKind {
        OBJECT,
        TYPE_PARAMETER,
        NODE,
        ELEMENT,
        DOCUMENT,
        CDATA,
        TEXT,
        ATTRIBUTE;

        public boolean isNode() {
            return this != OBJECT && this != TYPE_PARAMETER;
        }
    }

    /**
     * An enum.
     *
     * @param isWide whether its numbers have 64 bits
     */
    record Enumeration(boolean isFlags, boolean isWide, List<Constant> constants) implements TypeKind {

        /** About as many as javac can compile. */
        public static final int MAX_CONSTANTS = 4000;

        @Override
        public boolean isValueType() {
            return true;
        }

        /** The constant that .NET writes for a number. */
        public Optional<Constant> withNumber(long number) {
            return constants.stream()
                    .filter(constant -> constant.number() == number)
                    .min(Comparator.comparing(Constant::isLeftOut));
        }

        /** The smallest flags that make up a number; empty if none do. */
        public Optional<List<Constant>> flagsOf(long number) {
            List<Constant> flags = new ArrayList<>();
            long covered = 0;
            Comparator<Constant> preference =
                    Comparator.comparing(Constant::isLeftOut).thenComparing(flag -> Long.bitCount(flag.number()));
            for (Constant flag : constants.stream().sorted(preference).toList()) {
                if ((flag.number() & ~number) == 0 && (flag.number() & ~covered) != 0) {
                    flags.add(flag);
                    covered |= flag.number();
                }
            }
            return covered == number ? Optional.of(flags) : Optional.empty();
        }
    }

    /**
     * One of an enum's constants.
     *
     * @param number where the enum has 32 bits or fewer, as IL holds it: in an {@code int}
     */
    record Constant(String name, long number, String spelling, boolean isLeftOut) {}

    record Sequence(ClrType item, Kind kind, boolean isOwnClass) implements TypeKind {
        public enum Kind {
            ARRAY,
            LIST,
            SET
        }
    }

    /** A class or a struct with members. */
    record Composite(TypeDefinition definition) implements TypeKind {
        @Override
        public boolean isValueType() {
            return definition.isValueType();
        }
    }

    /** An {@code IXmlSerializable}. */
    record SelfWriting(boolean isValueType) implements TypeKind {}

    /** A type of .NET's own, of which only the name is known. */
    record Absent(String assemblyName, boolean isValueType) implements TypeKind {}

    /**
     * A type that cannot be imported.
     *
     * @param evenReadOnly whether XmlSerializer also throws for a member that it would otherwise pass over
     */
    record Unsupported(Refusal refusal, boolean evenReadOnly) implements TypeKind {}
}
