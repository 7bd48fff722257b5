package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Log;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sees through the subclasses that stand for another class: anonymous ones, and those that Hibernate and Weld generate.
 * A generated one is known by the name of its marker interface, so neither library is needed.
 */
public final class Proxies {

    /**
     * One sort of generated class.
     *
     * @param namePart what its name has in it
     * @param marker an interface that it implements
     * @param pathToTarget the methods and fields that lead to the object with the state; none if it has that itself
     */
    private record Kind(String namePart, String marker, List<String> pathToTarget) {}

    /** The first that fits counts. */
    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "Proxy",
                    "org.hibernate.proxy.HibernateProxy",
                    List.of("getHibernateLazyInitializer()", "getImplementation()")),
            new Kind(
                    "Weld",
                    "org.jboss.weld.proxy.WeldClientProxy",
                    List.of("getMetadata()", "getContextualInstance()")),
            new Kind(
                    "WeldInterceptedProxy",
                    "org.jboss.weld.bean.proxy.ProxyObject",
                    List.of("weld_getHandler()", "instance")),
            new Kind("Weld", "org.jboss.weld.proxy.WeldConstruct", List.of()));

    /** Its values are the JDK's, so it keeps no class loader alive. */
    private static final ClassValue<AtomicBoolean> WARNED = new ClassValue<>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
            return new AtomicBoolean();
        }
    };

    private Proxies() {}

    /**
     * The object that has the state of {@code value}, which is the value itself unless it is a proxy. A proxy's own
     * fields are empty. The result may be of a subclass of what the proxy stands for, or of an anonymous one.
     *
     * @throws ValueException if the target cannot be loaded
     */
    public static Object target(Object value) {
        Kind kind = kindOf(value.getClass());
        return kind == null || kind.pathToTarget().isEmpty() ? value : target(load(value, kind));
    }

    /** Whether instances of {@code type} have a {@link #target} other than themselves. */
    public static boolean delegates(Class<?> type) {
        Kind kind = kindOf(type);
        return kind != null && !kind.pathToTarget().isEmpty();
    }

    /** The class that {@code type} stands for, which for most is itself. */
    public static Class<?> mappedClass(Class<?> type) {
        Class<?> written = withoutGenerated(type);
        return written.isAnonymousClass() && written.getSuperclass() != Object.class
                ? written.getSuperclass()
                : written;
    }

    /** Like {@link #mappedClass}, but an anonymous class stays. */
    public static Class<?> withoutGenerated(Class<?> type) {
        if (kindOf(type) == null) {
            return type;
        }
        if (type.getSuperclass() != Object.class) {
            return withoutGenerated(type.getSuperclass());
        }
        // The proxy of an interface is named after it.
        for (Class<?> face : type.getInterfaces()) {
            if (type.getSimpleName()
                    .startsWith(face.getName().substring(face.getName().lastIndexOf('.') + 1) + "$")) {
                return face;
            }
        }
        return Object.class;
    }

    /** Warns, once for each class, of the fields that an anonymous class loses by being written as its base. */
    public static void warnOfOwnState(Class<?> anonymous) {
        if (WARNED.get(anonymous).getAndSet(true)) {
            return;
        }
        List<String> fields = Stream.of(anonymous.getDeclaredFields())
                .filter(Types::holdsState)
                .map(Field::getName)
                .toList();
        if (anonymous.isAnonymousClass() && !fields.isEmpty()) {
            Log.warn(anonymous.getName() + " is anonymous, so it is written as the class that it extends, without "
                    + String.join(", ", fields) + ". Make it a named subclass, or mark its fields transient.");
        }
    }

    private static @Nullable Kind kindOf(Class<?> type) {
        // All have this word in their names, and looking for it spares other classes the reflection.
        String name = type.getName();
        if (name.contains("Proxy")) {
            for (Kind kind : KINDS) {
                if (name.contains(kind.namePart()) && marker(type, kind) != null) {
                    return kind;
                }
            }
        }
        return null;
    }

    private static @Nullable Class<?> marker(Class<?> type, Kind kind) {
        for (Class<?> face : type.getInterfaces()) {
            Class<?> found = face.getName().equals(kind.marker()) ? face : marker(face, kind);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static Object load(Object proxy, Kind kind) {
        Class<?> face = Objects.requireNonNull(marker(proxy.getClass(), kind));
        Object reached = proxy;
        try {
            for (String step : kind.pathToTarget()) {
                if (step.endsWith("()")) {
                    Method method = face.getMethod(step.replace("()", ""));
                    reached = Objects.requireNonNull(method.invoke(reached));
                    face = method.getReturnType();
                } else {
                    Field field = reached.getClass().getDeclaredField(step);
                    field.setAccessible(true);
                    reached = Objects.requireNonNull(field.get(reached));
                }
            }
            return reached;
        } catch (ReflectiveOperationException | RuntimeException e) {
            String name = Types.simpleName(mappedClass(proxy.getClass()));
            throw ValueException.thrownBy("the " + name + " behind this proxy cannot be loaded", e);
        }
    }
}
