package dev.sharpxml.jaxrs;

import dev.sharpxml.TypeRef;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The generic types that resources declare. */
final class Types {

    private Types() {}

    static Class<?> raw(Type type) {
        if (type instanceof Class<?> plain) {
            return plain;
        } else if (type instanceof ParameterizedType generic) {
            return raw(generic.getRawType());
        } else if (type instanceof GenericArrayType array) {
            return raw(array.getGenericComponentType()).arrayType();
        } else if (type instanceof WildcardType wildcard) {
            return raw(wildcard.getUpperBounds()[0]);
        }
        return type instanceof TypeVariable<?> variable ? raw(variable.getBounds()[0]) : Object.class;
    }

    /** The class of an array's or a collection's items or of a map's values, and of anything else its own. */
    static Class<?> itemClass(Type type) {
        Class<?> raw = raw(type);
        if (raw.isArray()) {
            return itemClass(raw.getComponentType());
        }
        if (type instanceof ParameterizedType generic && Iterable.class.isAssignableFrom(raw)) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments.length == 1 ? itemClass(arguments[0]) : raw;
        } else if (type instanceof ParameterizedType generic && Map.class.isAssignableFrom(raw)) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments.length == 2 ? itemClass(arguments[1]) : raw;
        }
        return raw;
    }

    /** Whether {@code type} leaves nothing open: it has no raw type, type variable or unbounded wildcard in it. */
    static boolean isComplete(@Nullable Type type) {
        if (type instanceof Class<?> plain) {
            return plain.getTypeParameters().length == 0;
        } else if (type instanceof ParameterizedType generic) {
            for (Type argument : generic.getActualTypeArguments()) {
                if (!isComplete(argument)) {
                    return false;
                }
            }
            return true;
        } else if (type instanceof WildcardType wildcard) {
            Type bound = wildcard.getUpperBounds()[0];
            return bound != Object.class && isComplete(bound);
        }
        return type instanceof GenericArrayType array && isComplete(array.getGenericComponentType());
    }

    /** {@code type} with the variables that {@code subclass} binds filled in. */
    static Type resolve(Type type, Class<?> subclass) {
        if (type instanceof TypeVariable<?> variable) {
            return valueOf(variable, subclass);
        } else if (type instanceof ParameterizedType generic && !isComplete(type)) {
            Type[] arguments = Arrays.stream(generic.getActualTypeArguments())
                    .map(argument -> resolve(argument, subclass))
                    .toArray(Type[]::new);
            return TypeRef.parameterized(raw(type), arguments);
        } else if (type instanceof WildcardType wildcard && wildcard.getUpperBounds()[0] != Object.class) {
            return resolve(wildcard.getUpperBounds()[0], subclass);
        } else if (type instanceof GenericArrayType array
                && resolve(array.getGenericComponentType(), subclass) instanceof Class<?> component) {
            return component.arrayType();
        }
        return type;
    }

    private static Type valueOf(TypeVariable<?> variable, Class<?> subclass) {
        for (Class<?> type : hierarchy(subclass)) {
            Type[] parents = Arrays.copyOf(type.getGenericInterfaces(), type.getInterfaces().length + 1);
            parents[parents.length - 1] = type.getGenericSuperclass();
            for (Type parent : parents) {
                if (parent instanceof ParameterizedType generic) {
                    int index = Arrays.asList(raw(parent).getTypeParameters()).indexOf(variable);
                    // An inner class that extends its outer class binds a variable to itself.
                    if (index >= 0 && !generic.getActualTypeArguments()[index].equals(variable)) {
                        return resolve(generic.getActualTypeArguments()[index], subclass);
                    }
                }
            }
        }
        return variable;
    }

    static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    /** Whether a container made {@code type}, as a proxy or to intercept calls. */
    static boolean isGenerated(Class<?> type) {
        return type.isSynthetic() || Proxy.isProxyClass(type) || type.getName().contains("$$");
    }

    /** The class that a generated one extends, else the interface that it stands for; any other class itself. */
    static Class<?> withoutGenerated(Class<?> type) {
        return hierarchy(type).stream()
                .filter(parent -> !isGenerated(parent) && !parent.getName().startsWith("java."))
                .findFirst()
                .orElse(type);
    }

    /** {@code type} and its superclasses, then their interfaces: the order in which annotations are inherited. */
    static Set<Class<?>> hierarchy(Class<?> type) {
        Set<Class<?>> all = new LinkedHashSet<>();
        for (Class<?> current = type; current != null; current = current.getSuperclass()) {
            all.add(current);
        }
        for (Class<?> current : all.toArray(Class<?>[]::new)) {
            for (Class<?> implemented : current.getInterfaces()) {
                all.addAll(hierarchy(implemented));
            }
        }
        return all;
    }
}
