package dev.sharpxml.jaxrs;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlMappingException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The type that an entity is written as: the declared one, or for {@code Response.ok(list)} what its items show. */
final class EntityType {

    private EntityType() {}

    static Type of(Object entity, @Nullable Type declared) {
        if (declared != null && declared != entity.getClass() && describes(declared, entity)) {
            return declared;
        }
        Class<?> own = TypeRef.classOf(entity);
        if (Types.isComplete(own)) {
            return own;
        }
        Type inferred = commonType(List.of(entity));
        if (inferred == null) {
            throw untyped(entity, "its type arguments are lost at run time, and there is no item to tell them from");
        }
        if (!SupportedEntities.includes(own, inferred)) {
            throw untyped(entity, "its items belong to JAXB, which needs to be told their type");
        }
        return inferred;
    }

    static boolean describes(Type type, Object entity) {
        return type != Object.class && Types.isComplete(type) && Types.raw(type).isInstance(entity);
    }

    /** Like {@link #describes}, for a type that may be another entity's, so that a collection's items count too. */
    static boolean describesItems(Type type, Object entity) {
        if (!describes(type, entity)) {
            return false;
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Class<?> item = Types.raw(arguments[arguments.length - 1]);
            Object contents = entity instanceof Map<?, ?> map ? map.values() : entity;
            return !(contents instanceof Collection<?> items) || allAre(item, items);
        }
        return true;
    }

    private static XmlMappingException untyped(Object entity, String reason) {
        return new XmlMappingException(
                "The " + entity.getClass().getSimpleName() + " entity",
                List.of(reason + ". Declare the type as the method's return type, or wrap the value, as in"
                        + " new GenericEntity<List<City>>(cities) {}."));
    }

    /** The nearest type that all of {@code values} have, or null if they do not show one. */
    private static @Nullable Type commonType(Collection<?> values) {
        Class<?> common = commonClass(values);
        if (common == null) {
            return null;
        }
        if (Types.isComplete(common) && common != Object.class) {
            return common;
        } else if (allAre(Collection.class, values)) {
            Class<?> raw = allAre(EnumSet.class, values) ? EnumSet.class : Collection.class;
            return generic(allAre(List.class, values) ? List.class : raw, values, List.of(v -> (Collection<?>) v));
        } else if (allAre(Map.class, values)) {
            return generic(Map.class, values, List.of(v -> ((Map<?, ?>) v).keySet(), v -> ((Map<?, ?>) v).values()));
        } else if (common == Optional.class) {
            return generic(
                    common, values, List.of(v -> ((Optional<?>) v).stream().toList()));
        }
        return common == Object.class ? common : null;
    }

    /** The values inside a container that have one of its type arguments. */
    private interface Contents {
        Collection<?> of(Object container);
    }

    private static @Nullable Type generic(Class<?> raw, Collection<?> containers, List<Contents> arguments) {
        List<Type> types = new ArrayList<>();
        for (Contents argument : arguments) {
            List<Object> contents = new ArrayList<>();
            containers.stream().filter(Objects::nonNull).map(argument::of).forEach(contents::addAll);
            Type type = commonType(contents);
            if (type == null) {
                return null;
            }
            types.add(type);
        }
        return TypeRef.parameterized(raw, types.toArray(Type[]::new));
    }

    private static boolean allAre(Class<?> type, Collection<?> values) {
        return values.stream().allMatch(value -> value == null || type.isInstance(value));
    }

    private static @Nullable Class<?> commonClass(Collection<?> values) {
        Class<?> common = null;
        for (Object value : values) {
            // A proxy is no instance of the subclass that it may stand for.
            Class<?> own = value == null ? null : TypeRef.classOf(value);
            if (own != null && (common == null || !common.isAssignableFrom(own))) {
                common = common == null ? own : nearestSupertype(common, own);
            }
        }
        return common;
    }

    /** Passes over the JDK's supertypes, such as Number and Record, and open interfaces: none of them has a mapping. */
    private static Class<?> nearestSupertype(Class<?> type, Class<?> other) {
        return Types.hierarchy(type).stream()
                .filter(parent ->
                        parent.isAssignableFrom(other) && !parent.getName().startsWith("java."))
                .filter(parent -> !parent.isInterface() || parent.isSealed())
                .findFirst()
                .orElse(Object.class);
    }
}
