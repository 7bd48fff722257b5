package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlSchemaForm;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One mapping annotation, or the override that says the same. Nothing that reads a mark knows which it was.
 *
 * @param values the elements that differ from their defaults, by name
 */
public record Mark(Class<? extends Annotation> kind, Map<String, Object> values) {

    /** The elements of each of our annotations, with their defaults, which reflection would parse anew each time. */
    private static final Map<Class<?>, Map<Method, Optional<Object>>> ELEMENTS = new ConcurrentHashMap<>();

    public Mark {
        values = Map.copyOf(values);
    }

    public static Mark of(Class<? extends Annotation> kind) {
        return new Mark(kind, Map.of());
    }

    static Mark of(Annotation annotation) {
        Map<String, Object> values = new HashMap<>();
        for (Map.Entry<Method, Optional<Object>> element :
                elements(annotation.annotationType()).entrySet()) {
            put(values, element.getKey().getName(), valueOf(element.getKey(), annotation), element.getValue());
        }
        return new Mark(annotation.annotationType(), values);
    }

    @SuppressWarnings("GetClassOnAnnotation") // The proxy's class is what is asked about.
    static Object valueOf(Method element, Annotation annotation) {
        try {
            // Asking the JDK's own annotations directly spares reflection from generating a class for each element.
            return Proxy.isProxyClass(annotation.getClass())
                    ? Proxy.getInvocationHandler(annotation).invoke(annotation, element, null)
                    : element.invoke(annotation);
        } catch (Throwable e) {
            throw new IllegalStateException("Cannot read " + annotation, e);
        }
    }

    private static Map<Method, Optional<Object>> elements(Class<?> kind) {
        Map<Method, Optional<Object>> elements = ELEMENTS.get(kind);
        if (elements == null) {
            elements = new HashMap<>();
            for (Method element : kind.getDeclaredMethods()) {
                elements.put(element, Optional.ofNullable(element.getDefaultValue()));
            }
            ELEMENTS.put(kind, elements);
        }
        return elements;
    }

    private static void put(Map<String, Object> values, String element, Object value, Optional<Object> byDefault) {
        if (Objects.deepEquals(value, byDefault.orElse(null))) {
            values.remove(element);
        } else {
            values.put(element, value instanceof Object[] array ? List.of(array) : value);
        }
    }

    /** This mark with one element set, which its annotation must have. */
    public Mark with(String element, Object value) {
        try {
            Map<String, Object> more = new HashMap<>(values);
            put(
                    more,
                    element,
                    value,
                    Optional.ofNullable(kind.getMethod(element).getDefaultValue()));
            return new Mark(kind, more);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("@" + kind.getSimpleName() + " has no " + element, e);
        }
    }

    /** The XML name given, or {@code fallback}; not yet encoded. */
    String name(String fallback) {
        return (String) values.getOrDefault("value", fallback);
    }

    @Nullable
    String namespace() {
        return (String) values.get("namespace");
    }

    String namespace(String inherited) {
        return (String) values.getOrDefault("namespace", inherited);
    }

    XmlSchemaForm form() {
        return (XmlSchemaForm) values.getOrDefault("form", XmlSchemaForm.NONE);
    }

    boolean nullable() {
        return (Boolean) values.getOrDefault("nullable", kind == XmlRoot.class || kind == XmlArrayItem.class);
    }

    boolean anonymous() {
        return values.containsKey("anonymous");
    }

    boolean any() {
        return values.containsKey("any");
    }

    boolean keepsSpace() {
        return values.containsKey("keepSpace");
    }

    String whenEmpty() {
        return (String) values.getOrDefault("whenEmpty", "");
    }

    long number() {
        return (Long) values.getOrDefault("value", 0L);
    }

    List<String> aliases() {
        List<String> aliases = new ArrayList<>();
        for (Object alias : (List<?>) values.getOrDefault("aliases", List.of())) {
            aliases.add((String) alias);
        }
        return aliases;
    }

    int order() {
        return (Integer) values.getOrDefault("order", -1);
    }

    int nestingLevel() {
        return (Integer) values.getOrDefault("nestingLevel", 0);
    }

    String dataType() {
        return (String) values.getOrDefault("dataType", "");
    }

    @Nullable
    Class<?> type() {
        return (Class<?>) values.get("type");
    }

    /** The class or classes that are the value. */
    List<Class<?>> classes() {
        Object value = values.getOrDefault("value", List.of());
        List<Class<?>> classes = new ArrayList<>();
        for (Object item : value instanceof List<?> several ? several : List.of(value)) {
            classes.add((Class<?>) item);
        }
        return classes;
    }

    XmlNaming.Style style() {
        return (XmlNaming.Style) values.getOrDefault("value", XmlNaming.Style.PASCAL_CASE);
    }

    String label() {
        return "@" + kind.getSimpleName();
    }

    // Written out, because linking a record's own takes some 20 ms of a first use.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mark that && kind == that.kind && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return kind.hashCode() * 31 + values.hashCode();
    }

    @Override
    public String toString() {
        return values.isEmpty() ? label() : label() + new TreeMap<>(values);
    }
}
