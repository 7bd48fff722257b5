package dev.sharpxml.internal.support;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on Java's generic types. A canonical type has no wildcards and no variables, and equals every other
 * canonical type that means the same.
 */
public final class Types {

    private Types() {}

    public static Class<?> raw(Type type) {
        if (type instanceof Class<?> plain) {
            return plain;
        }
        if (type instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        }
        if (type instanceof GenericArrayType array) {
            return raw(array.getGenericComponentType()).arrayType();
        }
        return raw(
                type instanceof WildcardType wildcard
                        ? wildcard.getUpperBounds()[0]
                        : ((TypeVariable<?>) type).getBounds()[0]);
    }

    /** The class that {@code value} is mapped as. An enum constant with a body has a class of its own besides. */
    public static Class<?> classOf(Object value) {
        return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    }

    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    public static Type parameterized(Class<?> raw, Type... arguments) {
        return arguments.length == 0 ? raw : new Parameterized(raw, List.of(arguments));
    }

    public static List<Type> arguments(Type type) {
        return type instanceof ParameterizedType generic ? List.of(generic.getActualTypeArguments()) : List.of();
    }

    public static Type component(Type array) {
        return array instanceof GenericArrayType generic
                ? generic.getGenericComponentType()
                : raw(array).getComponentType();
    }

    public static Type canonical(Type type) {
        return resolve(type, Object.class);
    }

    /** The canonical form of {@code type} as it is declared inside {@code owner}. What is unknown becomes its bound. */
    public static Type resolve(Type type, Type owner) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments().clone();
            for (int i = 0; i < arguments.length; i++) {
                Type argument = resolve(arguments[i], owner);
                // In Box<?>, the parameter's own bound says more than the wildcard does.
                arguments[i] = argument == Object.class ? raw(raw(generic).getTypeParameters()[i]) : argument;
            }
            return parameterized(raw(generic), arguments);
        }
        if (type instanceof GenericArrayType array) {
            Type component = resolve(array.getGenericComponentType(), owner);
            return component instanceof Class<?> plain ? plain.arrayType() : new GenericArray(component);
        }
        if (type instanceof WildcardType wildcard) {
            return resolve(wildcard.getUpperBounds()[0], owner);
        }
        if (type instanceof TypeVariable<?> variable) {
            int index = List.of(raw(owner).getTypeParameters()).indexOf(variable);
            return index >= 0 && owner instanceof ParameterizedType
                    ? arguments(owner).get(index)
                    : raw(variable);
        }
        return type;
    }

    /** {@code type} seen as its {@code ancestor}: {@code ArrayList<String>} as {@code List} is {@code List<String>}. */
    public static Type as(Type type, Class<?> ancestor) {
        Class<?> raw = raw(type);
        if (raw == ancestor) {
            return type;
        }
        for (Type parent : parents(raw)) {
            if (ancestor.isAssignableFrom(raw(parent))) {
                return as(resolve(parent, type), ancestor);
            }
        }
        return ancestor;
    }

    /** One type argument that {@code type} gives its {@code ancestor}. */
    public static Type argument(Type type, Class<?> ancestor, int index) {
        return resolve(ancestor.getTypeParameters()[index], as(type, ancestor));
    }

    /** {@code subclass} with the arguments that {@code base} implies: {@code Ok<City>} for {@code Result<City>}. */
    public static Type specialize(Class<?> subclass, Type base) {
        TypeVariable<?>[] variables = subclass.getTypeParameters();
        List<Type> declared = arguments(as(parameterized(subclass, variables), raw(base)));
        Type[] arguments = new Type[variables.length];
        for (int i = 0; i < variables.length; i++) {
            int index = declared.indexOf(variables[i]);
            arguments[i] = index >= 0 && base instanceof ParameterizedType
                    ? arguments(base).get(index)
                    : raw(variables[i]);
        }
        return parameterized(subclass, arguments);
    }

    /** Whether a variable of the type {@code declared} takes every {@code value}, with boxing. */
    public static boolean accepts(Type declared, Type value) {
        if (!boxed(raw(declared)).isAssignableFrom(boxed(raw(value)))) {
            return false;
        }
        List<Type> wanted = arguments(declared);
        List<Type> given = wanted.isEmpty() ? wanted : arguments(as(value, raw(declared)));
        for (int i = 0; i < given.size(); i++) {
            if (!accepts(wanted.get(i), given.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The type and its superclasses outside the JDK, the topmost first. An interface has none. */
    public static List<Type> lineage(Type type) {
        List<Type> levels = new ArrayList<>();
        Type level = type;
        while (level != null && !isPlatform(raw(level)) && !raw(level).isInterface()) {
            levels.add(0, level);
            Type parent = raw(level).getGenericSuperclass();
            level = parent == null ? null : resolve(parent, level);
        }
        return levels;
    }

    /** Whether the class is the JDK's, and so has no members that are ours to map. */
    public static boolean isPlatform(Class<?> type) {
        String name = type.getName();
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader() || name.startsWith("java.");
    }

    /** Whether the field belongs to an instance, and is neither the compiler's nor transient. */
    public static boolean holdsState(Field field) {
        return !field.isSynthetic() && (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
    }

    /** The type's name for a message that also speaks of {@code other}: in full if their simple names are the same. */
    public static String nameBeside(Type type, Type other) {
        boolean namesakes = raw(type) != raw(other) && simpleName(type).equals(simpleName(other));
        return namesakes ? fullName(raw(type)) : simpleName(type);
    }

    /** With its package and its outer classes. */
    public static String fullName(Class<?> type) {
        return Objects.requireNonNullElse(type.getCanonicalName(), type.getName());
    }

    /**
     * How an annotation on {@code place} can name the class, such as {@code Shapes.Circle.class}. Null if it cannot: the
     * class is anonymous or local, or is hidden from there.
     */
    public static @Nullable String classLiteral(Class<?> type, Class<?> place) {
        String name = type.getCanonicalName();
        Class<?> element = type;
        while (element.isArray()) {
            element = element.getComponentType();
        }
        if (name == null || !isVisible(element, place)) {
            return null;
        }
        boolean samePackage = element.getPackageName().equals(place.getPackageName())
                || element.getPackageName().equals("java.lang");
        boolean sibling = element.getDeclaringClass() != null
                && (element.getDeclaringClass() == place.getDeclaringClass()
                        && !element.getSimpleName().equals(place.getSimpleName()));
        if (sibling || element.isPrimitive()) {
            return type.getSimpleName() + ".class";
        }
        boolean needsPackage = !samePackage || element.getPackageName().isEmpty();
        return name.substring(needsPackage ? 0 : element.getPackageName().length() + 1) + ".class";
    }

    private static boolean isVisible(Class<?> type, Class<?> place) {
        for (Class<?> level = type; level != null; level = level.getDeclaringClass()) {
            int modifiers = level.getModifiers();
            boolean visible = Modifier.isPrivate(modifiers)
                    ? level.getNestHost() == place.getNestHost() && place.getEnclosingClass() != null
                    : Modifier.isPublic(modifiers) || level.getPackageName().equals(place.getPackageName());
            if (!visible) {
                return false;
            }
        }
        return true;
    }

    /** The type as source code names it after its imports. */
    public static String simpleName(Type type) {
        Class<?> raw = raw(type);
        if (raw.isArray()) {
            return simpleName(component(type)) + "[]";
        }
        if (type instanceof Class<?> && !raw.getSimpleName().isEmpty()) {
            return raw.getSimpleName();
        }
        StringJoiner arguments = new StringJoiner(", ", "<", ">").setEmptyValue("");
        for (Type argument : arguments(type)) {
            arguments.add(simpleName(argument));
        }
        return (raw.isAnonymousClass() ? raw.getName() : raw.getSimpleName()) + arguments;
    }

    private static List<Type> parents(Class<?> type) {
        List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getGenericSuperclass() != null) {
            parents.add(0, type.getGenericSuperclass());
        }
        return parents;
    }

    /** Equal to the JDK's own implementation, as the interface demands. */
    private record Parameterized(Class<?> raw, List<Type> arguments) implements ParameterizedType {

        @Override
        public Type[] getActualTypeArguments() {
            return arguments.toArray(new Type[0]);
        }

        @Override
        public Type getRawType() {
            return raw;
        }

        @Override
        public @Nullable Type getOwnerType() {
            return raw.getDeclaringClass();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (other instanceof Parameterized that) {
                return raw == that.raw && arguments.equals(that.arguments);
            }
            return other instanceof ParameterizedType that
                    && raw.equals(that.getRawType())
                    && Objects.equals(getOwnerType(), that.getOwnerType())
                    && arguments.equals(Types.arguments(that));
        }

        @Override
        public int hashCode() {
            return arguments.hashCode() ^ Objects.hashCode(getOwnerType()) ^ raw.hashCode();
        }

        @Override
        public String toString() {
            return raw.getName()
                    + arguments.stream().map(Type::getTypeName).collect(Collectors.joining(", ", "<", ">"));
        }
    }

    private record GenericArray(Type component) implements GenericArrayType {

        @Override
        public Type getGenericComponentType() {
            return component;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof GenericArrayType that && component.equals(that.getGenericComponentType());
        }

        @Override
        public int hashCode() {
            return component.hashCode();
        }

        @Override
        public String toString() {
            return component.getTypeName() + "[]";
        }
    }
}
