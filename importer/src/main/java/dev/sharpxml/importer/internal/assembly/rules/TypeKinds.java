package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.Annotated;
import dev.sharpxml.importer.internal.metadata.Assembly;
import dev.sharpxml.importer.internal.metadata.AssemblySet;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldDefinition;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts types into their {@link TypeKind}s. */
public final class TypeKinds {

    private static final String SELF_WRITING = "System.Xml.Serialization.IXmlSerializable";
    private static final Set<String> NEVER = Set.of(
            "System.IntPtr",
            "System.UIntPtr",
            "System.Void",
            "System.TypedReference",
            "System.ValueType",
            "System.Enum");

    private final AssemblySet assemblies;
    private final Platform platform;
    private final Map<ClrType, TypeKind> typeKinds = new HashMap<>();

    public TypeKinds(AssemblySet assemblies) {
        this.assemblies = assemblies;
        this.platform = Platform.of(assemblies.named());
    }

    public Platform platform() {
        return platform;
    }

    public TypeKind of(ClrType type) {
        return typeKinds.computeIfAbsent(type.withoutNullable(), this::classify);
    }

    /** Whether C# gives a variable of this type a zero, and not null. */
    public boolean isNeverNull(ClrType type) {
        return !type.isNullable() && of(type).isValueType();
    }

    /** Whether it is a collection that can be read into without being assigned. */
    public boolean isFilledInPlace(ClrType type) {
        return of(type) instanceof TypeKind.Sequence sequence && sequence.kind() != TypeKind.Sequence.Kind.ARRAY;
    }

    /** What a list holds; any other type itself. */
    public ClrType itemOrSelf(ClrType type) {
        return of(type) instanceof TypeKind.Sequence sequence ? sequence.item() : type;
    }

    /** Whether a {@code source} is a {@code target} with no conversion. */
    public static boolean isAssignable(ClrType target, ClrType source) {
        if (target.equals(ClrType.OBJECT) || target.withoutNullable().equals(source.withoutNullable())) {
            return true;
        }
        if (target.is("System.Xml.XmlNode") && source.fullName().startsWith("System.Xml.Xml")) {
            return true;
        }
        return source instanceof ClrType.Named named && supertypes(named).contains(target);
    }

    /** Whether XmlSerializer passes over a member or a constant because of its attributes. */
    boolean isLeftOut(Annotated member) {
        return member.has(Mark.PREFIX + "XmlIgnoreAttribute")
                || (isObsolete(member) && !platform.writesObsoleteMembers());
    }

    public static boolean isObsolete(Annotated annotated) {
        return annotated.has("System.ObsoleteAttribute");
    }

    /** The type, its bases and their interfaces, as far as their assemblies are found. */
    static Set<ClrType.Named> supertypes(ClrType.Named type) {
        Set<ClrType.Named> found = new LinkedHashSet<>(type.lineage());
        Deque<ClrType.Named> waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty() && found.size() < ModelGraph.MAX_INSTANTIATIONS) {
            ClrType.Named next = waiting.remove();
            TypeDefinition definition = next.definition();
            for (ClrType.Named parent : definition == null ? List.<ClrType.Named>of() : definition.interfaces()) {
                ClrType.Named closed = parent.substitute(next.parts(), List.of());
                if (found.add(closed)) {
                    waiting.add(closed);
                }
            }
        }
        return found;
    }

    private TypeKind classify(ClrType type) {
        Scalar scalar = Scalar.of(type);
        if (scalar != null) {
            return scalar;
        }
        if (type instanceof ClrType.Array array) {
            return array.rank() == 1
                    ? new TypeKind.Sequence(array.element(), TypeKind.Sequence.Kind.ARRAY, false)
                    : unsupported(type + " has more than one dimension.");
        }
        if (!(type instanceof ClrType.Named named) || NEVER.contains(type.fullName()) || type.isNullable()) {
            return type instanceof ClrType.Parameter
                    ? TypeKind.Special.TYPE_PARAMETER
                    : unsupported(type + " is not supported.");
        }
        TypeKind known = KnownTypes.typeKind(named);
        if (known != null) {
            return known;
        }
        TypeDefinition definition = named.definition();
        return definition == null ? absent(named) : defined(named, definition);
    }

    private TypeKind absent(ClrType.Named type) {
        String home = assemblies.homeOf(type.fullName(), type.reference().assemblyName());
        if (Platform.supplies(home)) {
            TypeKind fault = KnownTypes.fault(type);
            return fault != null ? fault : new TypeKind.Absent(home, type.isValueType());
        }
        String message = assemblies
                .find(home)
                .map(found -> type + " should be in " + found.file()
                        + ", but is not. Use the version that the program was built with.")
                .orElse(type + " is in the assembly " + home + ", which was not found. Put " + home
                        + ".dll beside the assembly, or give its folder with --reference.");
        return new TypeKind.Unsupported(Refusal.ofInput(message), false);
    }

    private TypeKind defined(ClrType.Named type, TypeDefinition definition) {
        if (definition.parameterNames().size() != type.parts().size()) {
            return unsupported(type + " is an open generic type.");
        }
        if (!definition.isVisible()) {
            return unsupported(type + " is not public, so its protection level makes it inaccessible.");
        }
        if (definition.assembly().isReferenceAssembly()
                && !Platform.supplies(definition.assembly().name())) {
            return new TypeKind.Unsupported(Refusal.ofInput(referenceAssemblyMessage(definition.assembly())), false);
        }
        if (definition.isEnum()) {
            return enumeration(definition);
        }
        Set<ClrType.Named> supertypes = supertypes(type);
        boolean writesItself = supertypes.stream()
                .anyMatch(parent ->
                        parent.is(SELF_WRITING) || KnownTypes.typeKind(parent) instanceof TypeKind.SelfWriting);
        if (writesItself && !definition.isInterface()) {
            return new TypeKind.SelfWriting(definition.isValueType());
        }
        if (supertypes.stream()
                .anyMatch(parent -> KnownTypes.typeKind(parent) instanceof TypeKind.Special base && base.isNode())) {
            return TypeKind.Special.NODE;
        }
        TypeKind collection = new OwnCollection(type, supertypes).typeKind();
        if (collection != null) {
            return collection;
        }
        if (definition.isInterface()) {
            return new TypeKind.Unsupported(Reasons.isInterface(type), false);
        }
        return definition.isAbstract() && definition.isSealed()
                ? unsupported(type + " is a static class.")
                : new TypeKind.Composite(definition);
    }

    public static String referenceAssemblyMessage(Assembly assembly) {
        return assembly.file() + " is a reference assembly: it has no code, and so no initial values or conditions."
                + " Use the assembly that the program runs with, from bin or publish and not from a ref folder.";
    }

    private TypeKind enumeration(TypeDefinition definition) {
        boolean wide = definition.underlyingType().fullName().endsWith("64");
        List<TypeKind.Constant> constants = new ArrayList<>();
        for (FieldDefinition field : definition.fields()) {
            if (field.isStatic() && field.constant().orElse(null) instanceof Long number) {
                String spelling = field.attribute(Mark.PREFIX + "XmlEnumAttribute")
                        .flatMap(attribute ->
                                attribute.named("Name", String.class).or(() -> attribute.first(String.class)))
                        .orElse(field.name());
                constants.add(new TypeKind.Constant(
                        field.name(), wide ? number.longValue() : number.intValue(), spelling, isLeftOut(field)));
            }
        }
        return new TypeKind.Enumeration(definition.has("System.FlagsAttribute"), wide, constants);
    }

    private static TypeKind unsupported(String reason) {
        return new TypeKind.Unsupported(new Refusal(reason), false);
    }
}
