package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.CustomAttribute;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;

/** The values that need no code to make them. */
public final class Values {

    public static final Value NULL = new Value.Null();
    public static final Value TRUE = new Value.Constant(1);
    public static final Value FALSE = new Value.Constant(0);

    private Values() {}

    public static Value of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    /** A constant as metadata holds it: see {@link CustomAttribute.Argument}. */
    public static Value constantOf(Object value) {
        if (value instanceof Boolean truth) {
            return of(truth);
        }
        return new Value.Constant(value instanceof Float number ? Double.valueOf(number.doubleValue()) : value);
    }

    /** C#'s {@code default}. */
    public static Value zeroOf(ClrType type) {
        return switch (type.fullName()) {
            case "System.Boolean",
                    "System.Char",
                    "System.SByte",
                    "System.Byte",
                    "System.Int16",
                    "System.UInt16",
                    "System.Int32",
                    "System.UInt32" -> new Value.Constant(0);
            case "System.Int64", "System.UInt64" -> new Value.Constant(0L);
            case "System.Single", "System.Double" -> new Value.Constant(0d);
            default -> {
                if (!type.isValueType()) {
                    yield type instanceof ClrType.Parameter ? new Value.Zero(type) : NULL;
                }
                TypeDefinition definition = type.definition();
                if (definition != null && definition.isEnum()) {
                    yield new Value.Constant(0);
                }
                yield type instanceof ClrType.Named struct && definition != null && !Library.owns(struct)
                        ? new Instance(struct)
                        : new Value.Zero(type);
            }
        };
    }
}
