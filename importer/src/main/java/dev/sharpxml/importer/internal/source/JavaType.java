package dev.sharpxml.importer.internal.source;

import java.util.List;
import java.util.stream.Collectors;

/** A type as Java source uses it, with the annotations that stand on that use. */
public sealed interface JavaType {
    JavaType VOID = of(void.class);
    JavaType BOOLEAN = of(boolean.class);
    JavaType INT = of(int.class);
    Named OBJECT = named(Object.class);
    Named STRING = named(String.class);

    List<Annotation> annotations();

    JavaType withAnnotations(List<Annotation> annotations);

    /** A primitive, an array or a class that the importer can load. */
    static JavaType of(Class<?> type) {
        if (type.isArray()) {
            return of(type.getComponentType()).array();
        }
        return type.isPrimitive() ? new Primitive(type, List.of()) : named(type);
    }

    static Named named(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return outer == null
                ? named(type.getPackageName(), type.getSimpleName())
                : named(outer).nested(type.getSimpleName());
    }

    static Named named(String packageName, String simpleName) {
        return new Named(packageName, List.of(simpleName), List.of(), List.of());
    }

    static Variable variable(String name) {
        return new Variable(name, List.of());
    }

    static Named listOf(JavaType item) {
        return named(List.class).withArguments(item);
    }

    default JavaType array() {
        return new Array(this, List.of());
    }

    default JavaType annotated(Annotation annotation) {
        return annotations().contains(annotation) ? this : withAnnotations(Lists.plus(annotations(), annotation));
    }

    /** With JSpecify's {@code @Nullable}, and boxed if it must be. */
    default JavaType nullable() {
        return boxed().annotated(Annotation.NULLABLE);
    }

    default JavaType boxed() {
        return this instanceof Primitive primitive
                ? named(java.lang.invoke.MethodType.methodType(primitive.type())
                                .wrap()
                                .returnType())
                        .withAnnotations(annotations())
                : this;
    }

    /** Without type arguments and annotations, as a class literal needs it. */
    default JavaType erased() {
        if (this instanceof Named named) {
            return named.raw();
        }
        if (this instanceof Array array) {
            return array.component().erased().array();
        }
        return this instanceof Primitive ? withAnnotations(List.of()) : OBJECT;
    }

    record Primitive(Class<?> type, List<Annotation> annotations) implements JavaType {
        @Override
        public Primitive withAnnotations(List<Annotation> annotations) {
            return new Primitive(type, annotations);
        }

        @Override
        public String toString() {
            return type.getName();
        }
    }

    /** A class, an interface or an enum. {@code simpleNames} leads from the top-level type to this one. */
    record Named(String packageName, List<String> simpleNames, List<JavaType> arguments, List<Annotation> annotations)
            implements JavaType {
        public Named {
            simpleNames.forEach(JavaNames::requireIdentifier);
        }

        public String simpleName() {
            return simpleNames.get(simpleNames.size() - 1);
        }

        public Named nested(String simpleName) {
            return new Named(packageName, Lists.plus(simpleNames, simpleName), List.of(), List.of());
        }

        public Named raw() {
            return new Named(packageName, simpleNames, List.of(), List.of());
        }

        /** Boxes the primitives among them. */
        public Named withArguments(List<? extends JavaType> types) {
            return new Named(
                    packageName,
                    simpleNames,
                    types.stream().map(JavaType::boxed).toList(),
                    annotations);
        }

        public Named withArguments(JavaType... types) {
            return withArguments(List.of(types));
        }

        /** The name that {@code Class.forName} takes. */
        public String binaryName() {
            return packageName + "." + String.join("$", simpleNames);
        }

        @Override
        public Named withAnnotations(List<Annotation> annotations) {
            return new Named(packageName, simpleNames, arguments, annotations);
        }

        @Override
        public String toString() {
            String name = packageName + "." + String.join(".", simpleNames);
            return arguments.isEmpty()
                    ? name
                    : arguments.stream().map(JavaType::toString).collect(Collectors.joining(",", name + "<", ">"));
        }
    }

    record Array(JavaType component, List<Annotation> annotations) implements JavaType {
        @Override
        public Array withAnnotations(List<Annotation> annotations) {
            return new Array(component, annotations);
        }

        @Override
        public String toString() {
            return component + "[]";
        }
    }

    record Variable(String name, List<Annotation> annotations) implements JavaType {
        public Variable {
            JavaNames.requireIdentifier(name);
        }

        @Override
        public Variable withAnnotations(List<Annotation> annotations) {
            return new Variable(name, annotations);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** {@code ? extends bound}, which is {@code ?} for {@code Object}. */
    record Wildcard(JavaType bound, List<Annotation> annotations) implements JavaType {
        @Override
        public Wildcard withAnnotations(List<Annotation> annotations) {
            return new Wildcard(bound, annotations);
        }

        @Override
        public String toString() {
            return bound.equals(OBJECT) ? "?" : "? extends " + bound;
        }
    }
}
