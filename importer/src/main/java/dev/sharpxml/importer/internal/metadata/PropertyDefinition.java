package dev.sharpxml.importer.internal.metadata;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A property. */
public final class PropertyDefinition extends Definition {

    private static final int SETTER = 0x1;
    private static final int GETTER = 0x2;

    private final MethodSignature signature;
    private final @Nullable MethodDefinition getter;
    private final @Nullable MethodDefinition setter;

    PropertyDefinition(Assembly assembly, Tables.Row row) {
        super(assembly, row, 1);
        this.signature = new Signatures(assembly, row.blob(2)).method();
        List<Tables.Row> semantics = assembly.tables.linkedTo(row.token(), Table.METHOD_SEMANTICS, 2);
        this.getter = accessor(semantics, GETTER);
        this.setter = accessor(semantics, SETTER);
    }

    public ClrType type() {
        return signature.returnType();
    }

    public boolean isStatic() {
        return !signature.hasThis();
    }

    boolean isIndexer() {
        return !signature.parameters().isEmpty();
    }

    public Optional<MethodDefinition> getter() {
        return Optional.ofNullable(getter);
    }

    public Optional<MethodDefinition> setter() {
        return Optional.ofNullable(setter);
    }

    private @Nullable MethodDefinition accessor(List<Tables.Row> semantics, int role) {
        for (Tables.Row each : semantics) {
            if ((each.number(0) & role) != 0) {
                return new MethodDefinition(assembly, assembly.tables.row(Table.METHOD_DEF, each.link(1)));
            }
        }
        return null;
    }
}
