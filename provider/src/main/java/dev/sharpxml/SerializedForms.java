package dev.sharpxml;

import dev.sharpxml.internal.support.Types;
import java.io.Serial;
import java.io.Serializable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What Java's serialization writes in place of a factory or a serializer: the way to get it again. */
final class SerializedForms {
    private SerializedForms() {}

    /** {@code source} is a {@code Supplier} of the factory, or null for the default one. */
    record Factory(@Nullable Serializable source) implements Serializable {
        @Serial
        private Object readResolve() {
            return source == null ? XmlSerializerFactory.defaults() : ((Supplier<?>) source).get();
        }
    }

    record Serializer(XmlSerializerFactory factory, GenericType type) implements Serializable {
        @Serial
        private Object readResolve() {
            return factory.serializer(type.toType());
        }
    }

    /** The JDK's own generic types cannot be serialized. An array's one argument is its component. */
    record GenericType(Class<?> raw, List<GenericType> arguments) implements Serializable {
        static GenericType of(Type type) {
            List<Type> arguments =
                    type instanceof GenericArrayType ? List.of(Types.component(type)) : Types.arguments(type);
            return new GenericType(
                    Types.raw(type), arguments.stream().map(GenericType::of).toList());
        }

        Type toType() {
            Type[] given = arguments.stream().map(GenericType::toType).toArray(Type[]::new);
            return raw.isArray() && given.length > 0
                    ? (GenericArrayType) () -> given[0]
                    : Types.parameterized(raw, given);
        }
    }
}
