package dev.sharpxml.importer.internal.metadata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type or a member that an assembly defines. */
public abstract sealed class Definition implements Annotated
        permits TypeDefinition, FieldDefinition, MethodDefinition, PropertyDefinition {

    final Assembly assembly;
    final Tables.Row row;
    private final String name;
    private @Nullable List<CustomAttribute> attributes;

    Definition(Assembly assembly, Tables.Row row, int nameColumn) {
        this.assembly = assembly;
        this.row = row;
        this.name = row.string(nameColumn);
    }

    public Assembly assembly() {
        return assembly;
    }

    public String name() {
        return name;
    }

    @Override
    public List<CustomAttribute> attributes() {
        if (attributes == null) {
            attributes = assembly.attributesOf(row.token());
        }
        return attributes;
    }

    @Override
    public String toString() {
        return name;
    }
}
