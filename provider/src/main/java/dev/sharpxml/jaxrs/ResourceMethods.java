package dev.sharpxml.jaxrs;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Reads each method's declarations once. */
final class ResourceMethods {

    private record Key(Class<?> resource, Method method) {}

    private final Map<Key, ResourceMethod> known = new ConcurrentHashMap<>();
    private final UnaryOperator<Class<?>> annotatedClass;

    /** {@code annotatedClass} gives the class whose annotations count for an instance of its argument. */
    ResourceMethods(UnaryOperator<Class<?>> annotatedClass) {
        this.annotatedClass = annotatedClass;
    }

    ResourceMethod of(Class<?> resource, Method method) {
        Key key = new Key(resource, method);
        ResourceMethod found = known.get(key);
        return found != null
                ? found
                : known.computeIfAbsent(key, unused -> ResourceMethod.of(annotatedClass.apply(resource), method));
    }
}
