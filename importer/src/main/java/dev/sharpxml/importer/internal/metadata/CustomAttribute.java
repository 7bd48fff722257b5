package dev.sharpxml.importer.internal.metadata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An attribute with its arguments (II.23.3), which are decoded when they are first asked for. */
public final class CustomAttribute {

    private static final int NULL_STRING = 0xFF;
    private static final int SYSTEM_TYPE = 0x50;
    private static final int BOXED = 0x51;
    private static final int ENUM = 0x55;

    /**
     * An argument, with the type that it has at run time.
     *
     * @param value a {@code Boolean}, a {@code Long} for any integer, {@code char} or enum, a {@code Float}, a {@code
     *     Double}, a {@code String}, a {@link ClrType}, a list of arguments, or null
     */
    public record Argument(ClrType type, @Nullable Object value) {}

    private record Arguments(List<Argument> positional, Map<String, Argument> named) {}

    private final Assembly assembly;
    private final MethodReference constructor;
    private final Tables.Row row;
    private @Nullable Arguments arguments;

    CustomAttribute(Assembly assembly, Tables.Row row) {
        this.assembly = assembly;
        this.constructor = assembly.method(row.link(1));
        this.row = row;
    }

    public ClrType.Named type() {
        return constructor.owner();
    }

    public List<Argument> positional() {
        return arguments().positional();
    }

    /** The value given to a property or a field, if it is of this kind. */
    public <T> Optional<T> named(String name, Class<T> kind) {
        return Optional.ofNullable(arguments().named().get(name))
                .map(Argument::value)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** The first of the constructor's arguments that is of this kind. */
    public <T> Optional<T> first(Class<T> kind) {
        for (Argument argument : positional()) {
            if (kind.isInstance(argument.value())) {
                return Optional.of(kind.cast(argument.value()));
            }
        }
        return Optional.empty();
    }

    private Arguments arguments() {
        if (arguments == null) {
            arguments = decode(row.blob(2));
        }
        return arguments;
    }

    private Arguments decode(Bytes bytes) {
        if (bytes.length() == 0) {
            return new Arguments(List.of(), Map.of());
        }
        bytes.skip(2);
        List<Argument> positional = constructor.parameters().stream()
                .map(type -> argument(type, bytes, 0))
                .toList();
        Map<String, Argument> named = new HashMap<>();
        for (int left = bytes.u16(); left > 0; left--) {
            ClrType type = taggedType(bytes.skip(1));
            named.put(requiredString(bytes), argument(type, bytes, 0));
        }
        return new Arguments(positional, named);
    }

    private Argument argument(ClrType type, Bytes bytes, int depth) {
        if (depth > MetadataLimits.NESTING) {
            throw bytes.damaged("an attribute's argument is nested more than " + MetadataLimits.NESTING + " deep");
        }
        if (type instanceof ClrType.Array array) {
            int count = bytes.i32();
            List<Argument> items = new ArrayList<>();
            while (items.size() < count) {
                items.add(argument(array.element(), bytes, depth + 1));
            }
            return new Argument(type, count < 0 ? null : items);
        }
        return switch (type.fullName()) {
            case "System.Object" -> argument(taggedType(bytes), bytes, depth + 1);
            case "System.String" -> new Argument(type, string(bytes));
            case "System.Type" -> {
                String name = string(bytes);
                yield new Argument(type, name == null ? null : ReflectionName.parse(name, assembly));
            }
            default -> new Argument(type, Primitives.read(type, bytes));
        };
    }

    private ClrType taggedType(Bytes bytes) {
        int code = bytes.u8();
        return code == Signatures.VECTOR
                ? new ClrType.Array(scalarType(bytes.u8(), bytes), 1)
                : scalarType(code, bytes);
    }

    private ClrType scalarType(int code, Bytes bytes) {
        ClrType type = switch (code) {
            case SYSTEM_TYPE -> ClrType.system("Type", false);
            case BOXED -> ClrType.OBJECT;
            case ENUM -> ReflectionName.parse(requiredString(bytes), assembly);
            default -> Signatures.primitive(code);
        };
        if (type == null) {
            throw bytes.damaged("an attribute's argument has the unknown type " + code);
        }
        return type;
    }

    private static String requiredString(Bytes bytes) {
        Bytes text = bytes.take(bytes.compressed());
        if (text.length() > MetadataLimits.ATTRIBUTE_TEXT_BYTES) {
            throw bytes.damaged(
                    "an attribute has a string of more than " + MetadataLimits.ATTRIBUTE_TEXT_BYTES + " bytes");
        }
        return text.restAsUtf8();
    }

    private static @Nullable String string(Bytes bytes) {
        if (bytes.peek() == NULL_STRING) {
            bytes.skip(1);
            return null;
        }
        return requiredString(bytes);
    }
}
