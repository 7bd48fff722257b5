package dev.sharpxml.importer.internal.metadata;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A class, a struct, an enum or an interface. Its members are read when they are first asked for. */
public final class TypeDefinition extends Definition {

    private static final int VISIBILITY = 0x7;
    private static final int PUBLIC = 0x1;
    private static final int NESTED_PUBLIC = 0x2;
    private static final int INTERFACE = 0x20;
    private static final int ABSTRACT = 0x80;
    private static final int SEALED = 0x100;

    private final @Nullable TypeDefinition enclosing;
    private final TypeReference reference;
    private ClrType.@Nullable Named asType;
    private ClrType.@Nullable Named base;
    private @Nullable Map<String, FieldDefinition> fields;
    private @Nullable Map<String, List<MethodDefinition>> methods;
    private @Nullable Map<String, PropertyDefinition> properties;

    TypeDefinition(Assembly assembly, Tables.Row row, @Nullable TypeDefinition enclosing) {
        super(assembly, row, 1);
        this.enclosing = enclosing;
        String fullName = enclosing == null ? qualified(row.string(2), name()) : enclosing.fullName() + "+" + name();
        this.reference = new TypeReference(fullName, assembly.name(), () -> this);
    }

    static String qualified(String namespace, String name) {
        return namespace.isEmpty() ? name : namespace + "." + name;
    }

    public String fullName() {
        return reference.fullName();
    }

    public TypeReference reference() {
        return reference;
    }

    public @Nullable TypeDefinition enclosing() {
        return enclosing;
    }

    /** This type, with its own parameters for arguments. */
    public ClrType.Named asType() {
        if (asType == null) {
            asType = new ClrType.Named(
                    reference, ClrType.parameters(parameterNames().size()), isValueType());
        }
        return asType;
    }

    public List<String> parameterNames() {
        return assembly.tables.linkedTo(row.token(), Table.GENERIC_PARAM, 2).stream()
                .map(parameter -> parameter.string(3))
                .toList();
    }

    /** Whether code in any assembly can name it. */
    public boolean isVisible() {
        int visibility = row.number(0) & VISIBILITY;
        return enclosing == null ? visibility == PUBLIC : visibility == NESTED_PUBLIC && enclosing.isVisible();
    }

    public boolean isInterface() {
        return (row.number(0) & INTERFACE) != 0;
    }

    public boolean isAbstract() {
        return (row.number(0) & ABSTRACT) != 0;
    }

    public boolean isSealed() {
        return (row.number(0) & SEALED) != 0;
    }

    public boolean isEnum() {
        return extendsDirectly("System.Enum");
    }

    public boolean isValueType() {
        return isEnum() || (extendsDirectly("System.ValueType") && !fullName().equals("System.Enum"));
    }

    /** The integer type behind an enum. */
    public ClrType underlyingType() {
        return fields().stream()
                .filter(field -> !field.isStatic())
                .findFirst()
                .map(FieldDefinition::type)
                .orElse(ClrType.INT32);
    }

    public ClrType.@Nullable Named base() {
        if (base == null && Table.row(row.link(3)) != 0) {
            base = assembly.namedType(row.link(3));
        }
        return base;
    }

    /** Those that it lists itself, in terms of its own parameters. */
    public List<ClrType.Named> interfaces() {
        return assembly.tables.linkedTo(row.token(), Table.INTERFACE_IMPL, 0).stream()
                .map(implementation -> assembly.namedType(implementation.link(1)))
                .toList();
    }

    /** In the order of the source, as are the properties. */
    public Collection<FieldDefinition> fields() {
        return fieldsByName().values();
    }

    public Optional<FieldDefinition> field(String name) {
        return Optional.ofNullable(fieldsByName().get(name));
    }

    public List<MethodDefinition> methods() {
        return methodsByName().values().stream().flatMap(List::stream).toList();
    }

    public List<MethodDefinition> methods(String name) {
        return methodsByName().getOrDefault(name, List.of());
    }

    /** The instance method or constructor of this name that takes nothing. */
    public Optional<MethodDefinition> parameterless(String name) {
        return methods(name).stream()
                .filter(method -> method.signature().hasThis()
                        && method.signature().parameters().isEmpty())
                .findFirst();
    }

    /** Without indexers. */
    public Collection<PropertyDefinition> properties() {
        return propertiesByName().values();
    }

    public Optional<PropertyDefinition> property(String name) {
        return Optional.ofNullable(propertiesByName().get(name));
    }

    @Override
    public String toString() {
        return fullName();
    }

    private boolean extendsDirectly(String fullName) {
        ClrType.Named parent = base();
        return parent != null && parent.is(fullName);
    }

    private Map<String, FieldDefinition> fieldsByName() {
        if (fields == null) {
            Map<String, FieldDefinition> found = new LinkedHashMap<>();
            for (Tables.Row member : assembly.tables.run(Table.TYPE_DEF, row, 4, Table.FIELD)) {
                FieldDefinition field = new FieldDefinition(assembly, member);
                found.putIfAbsent(field.name(), field);
            }
            fields = found;
        }
        return fields;
    }

    private Map<String, List<MethodDefinition>> methodsByName() {
        if (methods == null) {
            methods = assembly.tables.run(Table.TYPE_DEF, row, 5, Table.METHOD_DEF).stream()
                    .map(member -> new MethodDefinition(assembly, member))
                    .collect(Collectors.groupingBy(Definition::name, LinkedHashMap::new, Collectors.toList()));
        }
        return methods;
    }

    private Map<String, PropertyDefinition> propertiesByName() {
        if (properties == null) {
            Map<String, PropertyDefinition> found = new LinkedHashMap<>();
            for (Tables.Row map : assembly.tables.linkedTo(row.token(), Table.PROPERTY_MAP, 0)) {
                assembly.tables.run(Table.PROPERTY_MAP, map, 1, Table.PROPERTY).stream()
                        .map(member -> new PropertyDefinition(assembly, member))
                        .filter(property -> !property.isIndexer())
                        .forEach(property -> found.putIfAbsent(property.name(), property));
            }
            properties = found;
        }
        return properties;
    }
}
