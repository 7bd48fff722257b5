package dev.sharpxml.importer.internal.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A use of an annotation. An element with several values is an array. */
public record Annotation(JavaType.Named type, List<Element> elements) {
    public static final Annotation NULLABLE = of(Nullable.class);
    public static final Annotation NULL_MARKED = of(org.jspecify.annotations.NullMarked.class);
    public static final Annotation OVERRIDE = of(Override.class);

    public record Element(String name, List<Code> values) {}

    public static Annotation of(Class<? extends java.lang.annotation.Annotation> type) {
        return new Annotation(JavaType.named(type), List.of());
    }

    /**
     * Adds an element. Its value is a string, a boolean, an integer, an enum constant, a {@link JavaType} for its class
     * literal, {@link Code}, or a list of those.
     */
    public Annotation with(String name, Object value) {
        List<?> values = value instanceof List<?> list ? list : List.of(value);
        Element element =
                new Element(name, values.stream().map(Annotation::code).toList());
        return new Annotation(type, Lists.plus(elements, element));
    }

    public Annotation withIf(boolean condition, String name, Object value) {
        return condition ? with(name, value) : this;
    }

    private static Code code(Object value) {
        if (value instanceof JavaType type) {
            return Code.of("$T.class", type.erased());
        }
        if (value instanceof Enum<?> constant) {
            return Code.of("$T.$N", constant.getDeclaringClass(), constant.name());
        }
        return Code.of(value instanceof String ? "$S" : "$L", value);
    }
}
