package dev.sharpxml.importer.internal.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decodes the signatures of fields, methods, properties and types (II.23.2). */
final class Signatures {

    static final int STRING = 0x0E;
    static final int VECTOR = 0x1D;

    private static final int POINTER = 0x0F;
    private static final int BY_REFERENCE = 0x10;
    private static final int VALUE_TYPE = 0x11;
    private static final int CLASS = 0x12;
    private static final int TYPE_PARAMETER = 0x13;
    private static final int ARRAY = 0x14;
    private static final int GENERIC_INSTANCE = 0x15;
    private static final int TYPED_REFERENCE = 0x16;
    private static final int NATIVE_INT = 0x18;
    private static final int NATIVE_UINT = 0x19;
    private static final int FUNCTION_POINTER = 0x1B;
    private static final int OBJECT = 0x1C;
    private static final int METHOD_PARAMETER = 0x1E;
    private static final int REQUIRED_MODIFIER = 0x1F;
    private static final int OPTIONAL_MODIFIER = 0x20;
    private static final int SENTINEL = 0x41;
    private static final int PINNED = 0x45;
    private static final int HAS_THIS = 0x20;
    private static final int IS_GENERIC = 0x10;
    private static final int MAX_RANK = 32;

    /** By element type, from 1. */
    private static final List<ClrType.Named> PRIMITIVES = Stream.of(
                    "Void", "Boolean", "Char", "SByte", "Byte", "Int16", "UInt16", "Int32", "UInt32", "Int64", "UInt64",
                    "Single", "Double", "String")
            .map(name -> ClrType.system(name, !name.equals("String")))
            .toList();

    private final Assembly assembly;
    private final Bytes bytes;
    private int parts;

    Signatures(Assembly assembly, Bytes bytes) {
        this.assembly = assembly;
        this.bytes = bytes;
    }

    /** The type with this element code, if it is a number, {@code bool}, {@code char}, {@code string} or void. */
    static ClrType.@Nullable Named primitive(int code) {
        return code >= 1 && code <= PRIMITIVES.size() ? PRIMITIVES.get(code - 1) : null;
    }

    ClrType field() {
        bytes.skip(1);
        return type();
    }

    /** A method's signature, or a property's. */
    MethodSignature method() {
        return method(0);
    }

    /** A method's locals, or a generic method's arguments. */
    List<ClrType> list() {
        return types(bytes.skip(1).compressed(), 0);
    }

    ClrType type() {
        return type(0);
    }

    private MethodSignature method(int depth) {
        int convention = bytes.u8();
        if ((convention & IS_GENERIC) != 0) {
            bytes.compressed();
        }
        int count = bytes.compressed();
        return new MethodSignature((convention & HAS_THIS) != 0, type(depth), types(count, depth));
    }

    private List<ClrType> types(int count, int depth) {
        List<ClrType> types = new ArrayList<>();
        while (types.size() < count) {
            types.add(type(depth));
        }
        return List.copyOf(types);
    }

    private ClrType type(int depth) {
        parts = depth == 0 ? 1 : parts + 1;
        if (depth > MetadataLimits.NESTING || parts > MetadataLimits.TYPE_PARTS) {
            throw bytes.damaged("a type is nested more than " + MetadataLimits.NESTING + " deep, or has more than "
                    + MetadataLimits.TYPE_PARTS + " parts");
        }
        int code = bytes.u8();
        ClrType primitive = primitive(code);
        if (primitive != null) {
            return primitive;
        }
        return switch (code) {
            case OBJECT -> ClrType.OBJECT;
            case NATIVE_INT -> ClrType.system("IntPtr", true);
            case NATIVE_UINT -> ClrType.system("UIntPtr", true);
            case TYPED_REFERENCE -> ClrType.system("TypedReference", true);
            case CLASS, VALUE_TYPE -> named(code);
            case GENERIC_INSTANCE -> named(bytes.u8()).withArguments(types(bytes.compressed(), depth + 1));
            case TYPE_PARAMETER, METHOD_PARAMETER ->
                new ClrType.Parameter(bytes.compressed(), code == METHOD_PARAMETER);
            case VECTOR -> new ClrType.Array(type(depth + 1), 1);
            case ARRAY -> array(type(depth + 1));
            case POINTER, BY_REFERENCE -> new ClrType.Address(type(depth + 1));
            case FUNCTION_POINTER -> new ClrType.Address(method(depth + 1).returnType());
            case SENTINEL, PINNED -> type(depth + 1);
            case REQUIRED_MODIFIER, OPTIONAL_MODIFIER -> {
                bytes.compressed();
                yield type(depth + 1);
            }
            default -> throw bytes.damaged("a signature has the unknown element type " + code);
        };
    }

    private ClrType.Named named(int kind) {
        int coded = bytes.compressed();
        if ((coded & 3) > 1) {
            throw bytes.damaged("a signature refers to another");
        }
        int token = ((coded & 3) == 0 ? Table.TYPE_DEF : Table.TYPE_REF).token(Table.row(coded >>> 2));
        return new ClrType.Named(assembly.reference(token), List.of(), kind == VALUE_TYPE);
    }

    private ClrType array(ClrType element) {
        int rank = bytes.compressed();
        if (rank < 1 || rank > MAX_RANK) {
            throw bytes.damaged("an array has " + rank + " dimensions");
        }
        for (int sizesThenBounds = 0; sizesThenBounds < 2; sizesThenBounds++) {
            for (int left = bytes.compressed(); left > 0; left--) {
                bytes.compressed();
            }
        }
        return new ClrType.Array(element, rank);
    }
}
