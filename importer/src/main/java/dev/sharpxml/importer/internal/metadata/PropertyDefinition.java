package dev.sharpxml.importer.internal.metadata;

import java.util.Optional;

/** A property. */
public final class PropertyDefinition extends Definition {

    private static final int SETTER = 0x1;
    private static final int GETTER = 0x2;

    private final MethodSignature signature;

    PropertyDefinition(Assembly assembly, Tables.Row row) {
        super(assembly, row, 1);
        this.signature = new Signatures(assembly, row.blob(2)).method();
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
        return accessor(GETTER);
    }

    public Optional<MethodDefinition> setter() {
        return accessor(SETTER);
    }

    private Optional<MethodDefinition> accessor(int role) {
        return assembly.tables.linkedTo(row.token(), Table.METHOD_SEMANTICS, 2).stream()
                .filter(semantics -> (semantics.number(0) & role) != 0)
                .findFirst()
                .map(semantics ->
                        new MethodDefinition(assembly, assembly.tables.row(Table.METHOD_DEF, semantics.link(1))));
    }
}
