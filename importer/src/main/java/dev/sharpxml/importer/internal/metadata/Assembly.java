package dev.sharpxml.importer.internal.metadata;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One assembly: its types, and the meaning of the tokens in its code. */
public final class Assembly implements Annotated {

    /** An assembly that this one was compiled against. */
    public record Dependency(String name, int majorVersion) {}

    final PeImage image;
    final Tables tables;
    private final Path file;
    private final String name;
    private final AssemblySet neighbours;
    private final Map<Integer, TypeDefinition> definitions = new HashMap<>();
    private final Map<Integer, TypeReference> references = new HashMap<>();
    private final Map<Integer, MethodReference> methods = new HashMap<>();
    private final Map<Integer, FieldReference> fields = new HashMap<>();
    private @Nullable Map<String, TypeDefinition> byName;
    private @Nullable Map<String, String> forwarded;

    Assembly(Path file, byte[] content, AssemblySet neighbours) {
        this.file = file;
        this.neighbours = neighbours;
        this.image = new PeImage(file, content);
        this.tables = new Tables(image.metadata());
        this.name = tables.count(Table.ASSEMBLY) > 0
                ? tables.row(Table.ASSEMBLY, Table.ASSEMBLY.token(1)).string(7)
                : tables.row(Table.MODULE, Table.MODULE.token(1)).string(1);
    }

    public Path file() {
        return file;
    }

    public String name() {
        return name;
    }

    @Override
    public List<CustomAttribute> attributes() {
        return attributesOf(Table.ASSEMBLY.token(1));
    }

    /** Whether it only describes another assembly to compilers, and has none of its code. */
    public boolean isReferenceAssembly() {
        return has("System.Runtime.CompilerServices.ReferenceAssemblyAttribute");
    }

    public List<Dependency> dependencies() {
        return tables.rows(Table.ASSEMBLY_REF).stream()
                .map(row -> new Dependency(row.string(6), row.number(0)))
                .toList();
    }

    /** All that it defines, nested ones too, in the compiler's order. */
    public Collection<TypeDefinition> types() {
        return byName().values();
    }

    /** The full names of the types that it uses from other assemblies. */
    public List<String> usedTypeNames() {
        return tables.rows(Table.TYPE_REF).stream()
                .map(row -> reference(row.token()).fullName())
                .toList();
    }

    /** The names of the methods and fields that it uses from other assemblies. */
    public List<String> usedMemberNames() {
        return tables.rows(Table.MEMBER_REF).stream().map(row -> row.string(1)).toList();
    }

    /** The assembly to which each type that once was here has moved, by the type's full name. */
    public Map<String, String> forwardedTypes() {
        if (forwarded == null) {
            Map<String, String> found = new LinkedHashMap<>();
            for (Tables.Row row : tables.rows(Table.EXPORTED_TYPE)) {
                if (Table.ASSEMBLY_REF.owns(row.link(4))) {
                    found.put(TypeDefinition.qualified(row.string(3), row.string(2)), dependencyName(row.link(4)));
                }
            }
            forwarded = found;
        }
        return forwarded;
    }

    /** The type of this name in the named assembly; with none named, in this one, and else in the core library. */
    public TypeReference reference(String fullName, @Nullable String assemblyName) {
        TypeDefinition own = assemblyName == null || assemblyName.equals(name) ? byName().get(fullName) : null;
        if (own != null) {
            return own.reference();
        }
        String scope = assemblyName != null ? assemblyName : "mscorlib";
        return new TypeReference(fullName, scope, () -> neighbours.resolve(fullName, scope));
    }

    /** The type that a token in this assembly's code stands for. */
    public ClrType type(int token) {
        if (Table.TYPE_SPEC.owns(token)) {
            return new Signatures(this, tables.row(Table.TYPE_SPEC, token).blob(0)).type();
        }
        return new ClrType.Named(reference(token), List.of(), false);
    }

    /** Whether a token in this assembly's code stands for one of its own fields. */
    public boolean isOwnField(int token) {
        return Table.FIELD.owns(token);
    }

    public FieldReference field(int token) {
        return fields.computeIfAbsent(token, this::readField);
    }

    public MethodReference method(int token) {
        if (!Table.METHOD_SPEC.owns(token)) {
            return methods.computeIfAbsent(token, this::readMethod);
        }
        Tables.Row row = tables.row(Table.METHOD_SPEC, token);
        MethodReference generic = method(row.link(0));
        return new MethodReference(
                generic.owner(), generic.name(), generic.signature(), new Signatures(this, row.blob(1)).list());
    }

    public String string(int token) {
        return tables.userString(token);
    }

    @Override
    public String toString() {
        return name;
    }

    Map<String, TypeDefinition> byName() {
        if (byName == null) {
            Map<String, TypeDefinition> found = new LinkedHashMap<>();
            for (Tables.Row row : tables.rows(Table.TYPE_DEF)) {
                TypeDefinition type = definition(row.token(), 0);
                found.putIfAbsent(type.fullName(), type);
            }
            byName = found;
        }
        return byName;
    }

    List<CustomAttribute> attributesOf(int token) {
        return tables.linkedTo(token, Table.CUSTOM_ATTRIBUTE, 0).stream()
                .map(row -> new CustomAttribute(this, row))
                .toList();
    }

    ClrType.Named namedType(int token) {
        if (type(token) instanceof ClrType.Named named) {
            return named;
        }
        throw tables.damaged("a type extends something that is no class");
    }

    TypeReference reference(int token) {
        return Table.TYPE_DEF.owns(token) ? definition(token, 0).reference() : foreign(token, 0);
    }

    private TypeReference foreign(int token, int depth) {
        TypeReference known = references.get(token);
        if (known != null) {
            return known;
        }
        checkNesting(depth);
        Tables.Row row = tables.row(Table.TYPE_REF, token);
        int scope = row.link(0);
        TypeReference reference;
        if (Table.TYPE_REF.owns(scope)) {
            TypeReference enclosing = foreign(scope, depth + 1);
            checkNesting(nesting(enclosing.fullName()));
            reference = reference(enclosing.fullName() + "+" + row.string(1), enclosing.assemblyName());
        } else {
            String fullName = TypeDefinition.qualified(row.string(2), row.string(1));
            reference = reference(fullName, Table.ASSEMBLY_REF.owns(scope) ? dependencyName(scope) : name);
        }
        references.put(token, reference);
        return reference;
    }

    private TypeDefinition definition(int token, int depth) {
        TypeDefinition type = definitions.get(token);
        if (type == null) {
            checkNesting(depth);
            List<Tables.Row> nesting = tables.linkedTo(token, Table.NESTED_CLASS, 0);
            TypeDefinition enclosing =
                    nesting.isEmpty() ? null : definition(nesting.get(0).link(1), depth + 1);
            type = new TypeDefinition(this, tables.row(Table.TYPE_DEF, token), enclosing);
            checkNesting(nesting(type.fullName()));
            definitions.put(token, type);
        }
        return type;
    }

    private static long nesting(String fullName) {
        return fullName.chars().filter(c -> c == '+').count();
    }

    private void checkNesting(long depth) {
        if (depth > MetadataLimits.NESTING) {
            throw tables.damaged("a type is nested more than " + MetadataLimits.NESTING + " deep");
        }
    }

    private String dependencyName(int token) {
        return tables.row(Table.ASSEMBLY_REF, token).string(6);
    }

    private FieldReference readField(int token) {
        if (isOwnField(token)) {
            return new FieldDefinition(this, tables.row(Table.FIELD, token)).in(ownerOf(token, 4));
        }
        Tables.Row row = tables.row(Table.MEMBER_REF, token);
        return new FieldReference(parentOf(row), row.string(1), new Signatures(this, row.blob(2)).field());
    }

    private MethodReference readMethod(int token) {
        if (Table.METHOD_DEF.owns(token)) {
            return new MethodDefinition(this, tables.row(Table.METHOD_DEF, token)).in(ownerOf(token, 5));
        }
        Tables.Row row = tables.row(Table.MEMBER_REF, token);
        return new MethodReference(parentOf(row), row.string(1), new Signatures(this, row.blob(2)).method(), List.of());
    }

    private ClrType.Named ownerOf(int member, int listColumn) {
        return definition(tables.ownerOf(member, Table.TYPE_DEF, listColumn).token(), 0)
                .asType();
    }

    private ClrType.Named parentOf(Tables.Row member) {
        int parent = member.link(0);
        if (Table.METHOD_DEF.owns(parent)) {
            return ownerOf(parent, 5);
        }
        if (Table.MODULE_REF.owns(parent)) {
            return ClrType.OBJECT;
        }
        // The runtime supplies the methods of arrays with several dimensions.
        return type(parent) instanceof ClrType.Named named ? named : ClrType.system("Array", false);
    }
}
