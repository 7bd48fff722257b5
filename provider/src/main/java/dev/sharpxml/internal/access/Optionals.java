package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** {@link Optional} and its three primitive kin, treated alike. */
public final class Optionals {

    private static final Map<Class<?>, Class<?>> PRIMITIVE = Map.of(
            OptionalInt.class, Integer.class, OptionalLong.class, Long.class, OptionalDouble.class, Double.class);

    private Optionals() {}

    /** The type inside an optional type, or null for any other type. */
    public static @Nullable Type content(Type type) {
        Class<?> raw = Types.raw(type);
        return raw == Optional.class ? Types.argument(type, raw, 0) : PRIMITIVE.get(raw);
    }

    public static @Nullable Object unwrap(@Nullable Object optional) {
        if (optional instanceof OptionalInt value) {
            return value.isPresent() ? value.getAsInt() : null;
        } else if (optional instanceof OptionalLong value) {
            return value.isPresent() ? value.getAsLong() : null;
        } else if (optional instanceof OptionalDouble value) {
            return value.isPresent() ? value.getAsDouble() : null;
        }
        return optional instanceof Optional<?> value && value.isPresent() ? value.get() : null;
    }

    public static Object wrap(Class<?> type, @Nullable Object value) {
        if (type == OptionalInt.class) {
            return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
        } else if (type == OptionalLong.class) {
            return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
        } else if (type == OptionalDouble.class) {
            return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
        }
        return Optional.ofNullable(value);
    }
}
