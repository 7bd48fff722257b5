package dev.sharpxml.importer.internal.metadata;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A field, or an enum's constant. */
public final class FieldDefinition extends Definition {

    private static final int ACCESS = 0x7;
    private static final int PUBLIC = 0x6;
    private static final int STATIC = 0x10;
    private static final int INIT_ONLY = 0x20;

    private @Nullable ClrType type;

    FieldDefinition(Assembly assembly, Tables.Row row) {
        super(assembly, row, 1);
    }

    public ClrType type() {
        if (type == null) {
            type = new Signatures(assembly, row.blob(2)).field();
        }
        return type;
    }

    /** This field, in one instantiation of the type that declares it. */
    public FieldReference in(ClrType.Named owner) {
        return new FieldReference(owner, name(), type());
    }

    public boolean isPublic() {
        return (row.number(0) & ACCESS) == PUBLIC;
    }

    public boolean isStatic() {
        return (row.number(0) & STATIC) != 0;
    }

    public boolean isReadOnly() {
        return (row.number(0) & INIT_ONLY) != 0;
    }

    /** The value of a {@code const}, as {@link CustomAttribute.Argument} would hold it. */
    public Optional<Object> constant() {
        return assembly.tables.linkedTo(row.token(), Table.CONSTANT, 1).stream()
                .findFirst()
                .map(constant -> {
                    int code = constant.number(0) & 0xFF;
                    ClrType primitive = Signatures.primitive(code);
                    if (primitive == null) {
                        return null;
                    }
                    return code == Signatures.STRING
                            ? constant.blob(2).restAsUtf16()
                            : Primitives.read(primitive, constant.blob(2));
                });
    }

    /** The first numbers in the block of data that a compiler laid out for an array's initializer. */
    public List<Object> data(ClrType element, int count) {
        Tables.Row location = assembly.tables.linkedTo(row.token(), Table.FIELD_RVA, 1).stream()
                .findFirst()
                .orElseThrow(() -> assembly.tables.damaged("the field " + name() + " has no data"));
        Bytes bytes = assembly.image.at(Integer.toUnsignedLong(location.number(0)));
        return IntStream.range(0, count)
                .mapToObj(index -> Primitives.read(element, bytes))
                .toList();
    }
}
