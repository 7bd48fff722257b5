package dev.sharpxml.importer.internal.verify;

import dev.sharpxml.importer.internal.result.ImportException;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Loads a type that is spelt as in Java source, as {@code import} prints its roots: {@code java.util.List<a.B>}. */
public final class TypeParser {
    private static final Pattern TOKEN = Pattern.compile("\\[]|[<>,]|[^<>,\\[\\s]+|\\S");
    private static final List<Class<?>> PRIMITIVES = List.of(
            boolean.class, byte.class, char.class, short.class, int.class, long.class, float.class, double.class);

    private final String text;
    private final ClassLoader loader;
    private final Deque<String> tokens = new ArrayDeque<>();

    private TypeParser(String text, ClassLoader loader) {
        this.text = text;
        this.loader = loader;
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    }

    public static Type parse(String text, ClassLoader loader) {
        TypeParser parser = new TypeParser(text, loader);
        Type type = parser.type();
        parser.require(parser.tokens.isEmpty());
        return type;
    }

    private Type type() {
        require(!tokens.isEmpty());
        Class<?> raw = load(tokens.remove());
        Type type = raw;
        if (take("<")) {
            List<Type> arguments = new ArrayList<>();
            do {
                arguments.add(type());
            } while (take(","));
            require(take(">") && arguments.size() == raw.getTypeParameters().length);
            type = new Parameterized(raw, arguments);
        }
        while (take("[]")) {
            type = type instanceof Class<?> component ? component.arrayType() : new GenericArray(type);
        }
        return type;
    }

    /** The last dots of a name may stand before nested classes. */
    private Class<?> load(String name) {
        for (Class<?> primitive : PRIMITIVES) {
            if (primitive.getName().equals(name)) {
                return primitive;
            }
        }
        StringBuilder binaryName = new StringBuilder(name);
        while (true) {
            try {
                return Class.forName(binaryName.toString(), false, loader);
            } catch (ClassNotFoundException e) {
                int dot = binaryName.lastIndexOf(".");
                if (dot < 0) {
                    throw new ImportException(
                            "Cannot find the class " + name
                                    + ". Give its full name, and the folder or jar that it was compiled into with --classpath.",
                            e);
                }
                binaryName.setCharAt(dot, '$');
            }
        }
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.poll() != null;
    }

    private void require(boolean holds) {
        if (!holds) {
            throw new ImportException(
                    text + " is not a Java type. Give one such as com.acme.Order or java.util.List<com.acme.Order>.");
        }
    }

    private record Parameterized(Class<?> raw, List<Type> arguments) implements ParameterizedType {
        @Override
        public Type[] getActualTypeArguments() {
            return arguments.toArray(Type[]::new);
        }

        @Override
        public Type getRawType() {
            return raw;
        }

        @Override
        public @Nullable Type getOwnerType() {
            return raw.getDeclaringClass();
        }
    }

    private record GenericArray(Type component) implements GenericArrayType {
        @Override
        public Type getGenericComponentType() {
            return component;
        }
    }
}
