package dev.sharpxml.importer.internal.metadata;

/** Reads the numbers in constants, attributes and array data. */
final class Primitives {

    private Primitives() {}

    /**
     * A {@code Boolean}, a {@code Float}, a {@code Double}, or a {@code Long} for each integer type and {@code char}.
     * An enum whose assembly is absent is taken to be an {@code int}, as nearly all are.
     */
    static Object read(ClrType type, Bytes bytes) {
        TypeDefinition definition = type.definition();
        ClrType underlying = definition != null && definition.isEnum() ? definition.underlyingType() : type;
        return switch (underlying.fullName()) {
            case "System.Boolean" -> Boolean.valueOf(bytes.u8() != 0);
            case "System.Single" -> Float.valueOf(Float.intBitsToFloat(bytes.i32()));
            case "System.Double" -> Double.valueOf(Double.longBitsToDouble(bytes.i64()));
            default -> Long.valueOf(integer(underlying, bytes));
        };
    }

    private static long integer(ClrType type, Bytes bytes) {
        return switch (type.fullName()) {
            case "System.SByte" -> (byte) bytes.u8();
            case "System.Byte" -> bytes.u8();
            case "System.Int16" -> (short) bytes.u16();
            case "System.UInt16", "System.Char" -> bytes.u16();
            case "System.UInt32" -> bytes.u32();
            case "System.Int64", "System.UInt64" -> bytes.i64();
            default -> bytes.i32();
        };
    }
}
