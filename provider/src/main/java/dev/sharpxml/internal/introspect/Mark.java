package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlSchemaForm;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One mapping annotation, or the override that says the same. Nothing that reads a mark knows which it was.
 *
 * @param values the elements that differ from their defaults, by name
 */
public record Mark(Class<? extends Annotation> kind, Map<String, Object> values) {

    public Mark {
        values = Map.copyOf(values);
    }

    public static Mark of(Class<? extends Annotation> kind) {
        return new Mark(kind, Map.of());
    }

    static Mark of(Annotation annotation) {
        Map<String, Object> values = new HashMap<>();
        for (Method element : annotation.annotationType().getDeclaredMethods()) {
            put(values, element, valueOf(element, annotation));
        }
        return new Mark(annotation.annotationType(), values);
    }

    static Object valueOf(Method element, Annotation annotation) {
        try {
            return element.invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + annotation, e);
        }
    }

    private static void put(Map<String, Object> values, Method element, Object value) {
        if (Objects.deepEquals(value, element.getDefaultValue())) {
            values.remove(element.getName());
        } else {
            values.put(element.getName(), value instanceof Object[] array ? List.of(array) : value);
        }
    }

    /** This mark with one element set, which its annotation must have. */
    public Mark with(String element, Object value) {
        try {
            Map<String, Object> more = new HashMap<>(values);
            put(more, kind.getMethod(element), value);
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

    @Override
    public String toString() {
        return values.isEmpty() ? label() : label() + new TreeMap<>(values);
    }
}
