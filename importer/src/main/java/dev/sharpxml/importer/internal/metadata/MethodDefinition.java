package dev.sharpxml.importer.internal.metadata;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A method, an accessor or a constructor. */
public final class MethodDefinition extends Definition {

    private static final int ACCESS = 0x7;
    private static final int PUBLIC = 0x6;
    private static final int FINAL = 0x20;
    private static final int VIRTUAL = 0x40;
    private static final int NEW_SLOT = 0x100;
    private static final int ABSTRACT = 0x400;
    private static final int SPECIAL_NAME = 0x800;
    private static final int CODE_TYPE = 0x3;

    private @Nullable MethodSignature signature;

    MethodDefinition(Assembly assembly, Tables.Row row) {
        super(assembly, row, 3);
    }

    public MethodSignature signature() {
        if (signature == null) {
            signature = new Signatures(assembly, row.blob(4)).method();
        }
        return signature;
    }

    /** This method, in one instantiation of the type that declares it. */
    public MethodReference in(ClrType.Named owner) {
        return new MethodReference(owner, name(), signature(), List.of());
    }

    public boolean isPublic() {
        return (row.number(2) & ACCESS) == PUBLIC;
    }

    public boolean isAbstract() {
        return (row.number(2) & ABSTRACT) != 0;
    }

    public boolean isOverridable() {
        return (row.number(2) & (VIRTUAL | FINAL)) == VIRTUAL;
    }

    public boolean isOverride() {
        return (row.number(2) & (VIRTUAL | NEW_SLOT)) == VIRTUAL;
    }

    /** Whether it is an accessor, an operator or a constructor. */
    public boolean isSpecial() {
        return (row.number(2) & SPECIAL_NAME) != 0;
    }

    /** The attributes of a parameter, counted from 0. */
    public Annotated parameter(int index) {
        List<CustomAttribute> attributes = assembly.tables.run(Table.METHOD_DEF, row, 5, Table.PARAM).stream()
                .filter(parameter -> parameter.number(1) == index + 1)
                .flatMap(parameter -> assembly.attributesOf(parameter.token()).stream())
                .toList();
        return () -> attributes;
    }

    /** Empty unless it is written in IL. */
    public Optional<MethodBody> body() {
        return row.number(0) == 0 || (row.number(1) & CODE_TYPE) != 0
                ? Optional.empty()
                : Optional.of(new MethodBody(assembly, assembly.image.at(Integer.toUnsignedLong(row.number(0)))));
    }
}
