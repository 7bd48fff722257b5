package dev.sharpxml.importer.internal.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type as a signature names it. {@code toString} spells it as C# does. */
public sealed interface ClrType {

    Named OBJECT = system("Object", false);
    Named STRING = system("String", false);
    Named BOOLEAN = system("Boolean", true);
    Named INT32 = system("Int32", true);
    Named VOID = system("Void", true);

    /** A type of the namespace System that is known by its name alone. */
    static Named system(String name, boolean isValueType) {
        return new Named(TypeReference.unresolved("System." + name), List.of(), isValueType);
    }

    /** The arguments by which a generic type names itself. */
    static List<ClrType> parameters(int count) {
        return IntStream.range(0, count)
                .<ClrType>mapToObj(index -> new Parameter(index, false))
                .toList();
    }

    /** The name in metadata, such as {@code System.Nullable`1}; empty unless this is {@link Named}. */
    default String fullName() {
        return "";
    }

    default boolean is(String fullName) {
        return fullName().equals(fullName);
    }

    default boolean isValueType() {
        return false;
    }

    /** Null unless this is {@link Named} and its assembly is found. */
    default @Nullable TypeDefinition definition() {
        return null;
    }

    /** The arguments of a generic type, or the element of an array or an address. */
    default List<ClrType> parts() {
        return List.of();
    }

    /** The T of a {@code Nullable<T>}; otherwise this type. */
    default ClrType withoutNullable() {
        return isNullable() ? parts().get(0) : this;
    }

    default boolean isNullable() {
        return is("System.Nullable`1") && parts().size() == 1;
    }

    /** This type, and all the types in its name. */
    default Stream<ClrType> withAllParts() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(ClrType::withAllParts));
    }

    default boolean hasParameters() {
        return this instanceof Parameter
                || (!parts().isEmpty() && parts().stream().anyMatch(ClrType::hasParameters));
    }

    /** Puts arguments in the place of the parameters of a type and of a method. Those without one stay. */
    default ClrType substitute(List<ClrType> ofType, List<ClrType> ofMethod) {
        return this;
    }

    /** A class, a struct, an enum or an interface. */
    record Named(TypeReference reference, List<ClrType> parts, boolean isValueType) implements ClrType {

        @Override
        public String fullName() {
            return reference.fullName();
        }

        @Override
        public @Nullable TypeDefinition definition() {
            return reference.definition();
        }

        @Override
        public Named substitute(List<ClrType> ofType, List<ClrType> ofMethod) {
            if (parts.isEmpty() || (ofType.isEmpty() && ofMethod.isEmpty())) {
                return this;
            }
            Named result = withArguments(parts.stream()
                    .map(part -> part.substitute(ofType, ofMethod))
                    .toList());
            if (result.withAllParts().count() > MetadataLimits.TYPE_PARTS) {
                throw new MetadataException("The type arguments of " + fullName() + " grow past "
                        + MetadataLimits.TYPE_PARTS + " types. Import a root that does not lead to it.");
            }
            return result;
        }

        public Named withArguments(List<ClrType> arguments) {
            return new Named(reference, arguments, isValueType);
        }

        /** The type of one of this type's members, with this type's arguments in it. */
        public ClrType typeOfMember(ClrType declared) {
            return declared.substitute(parts, List.of());
        }

        public @Nullable Named base() {
            TypeDefinition definition = definition();
            Named base = definition == null ? null : definition.base();
            return base == null ? null : base.substitute(parts, List.of());
        }

        /** This type and then its bases, as far as their assemblies are found. */
        public List<Named> lineage() {
            List<Named> lineage = new ArrayList<>();
            for (Named level = this; level != null; level = level.base()) {
                if (lineage.size() == MetadataLimits.BASE_CLASSES) {
                    throw new MetadataException(this + " has more than " + MetadataLimits.BASE_CLASSES
                            + " base classes, or is its own base. Copy its assembly again from the build.");
                }
                lineage.add(level);
            }
            return lineage;
        }

        /** A token outside a signature does not say whether its type is a value type, so that is not compared. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Named named && reference.equals(named.reference) && parts.equals(named.parts);
        }

        @Override
        public int hashCode() {
            return 31 * reference.hashCode() + parts.hashCode();
        }

        @Override
        public String toString() {
            return CSharpSpelling.of(this);
        }
    }

    record Array(ClrType element, int rank) implements ClrType {

        @Override
        public List<ClrType> parts() {
            return List.of(element);
        }

        @Override
        public ClrType substitute(List<ClrType> ofType, List<ClrType> ofMethod) {
            return new Array(element.substitute(ofType, ofMethod), rank);
        }

        @Override
        public String toString() {
            return element + "[" + ",".repeat(rank - 1) + "]";
        }
    }

    /** A pointer or a {@code ref}. */
    record Address(ClrType element) implements ClrType {

        @Override
        public List<ClrType> parts() {
            return List.of(element);
        }

        @Override
        public ClrType substitute(List<ClrType> ofType, List<ClrType> ofMethod) {
            return new Address(element.substitute(ofType, ofMethod));
        }

        @Override
        public String toString() {
            return element + "*";
        }
    }

    /** A generic parameter, by its position. */
    record Parameter(int index, boolean ofMethod) implements ClrType {

        @Override
        public ClrType substitute(List<ClrType> ofType, List<ClrType> methodArguments) {
            List<ClrType> arguments = ofMethod ? methodArguments : ofType;
            return index < arguments.size() ? arguments.get(index) : this;
        }

        @Override
        public String toString() {
            return index == 0 ? "T" : "T" + (index + 1);
        }
    }
}
