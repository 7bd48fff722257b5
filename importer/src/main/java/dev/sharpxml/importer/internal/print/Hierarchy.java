package dev.sharpxml.importer.internal.print;

import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What all the classes of one import inherit, from each other and from the JDK. */
final class Hierarchy {
    private final Map<JavaType.Named, JavaClass> classes = new HashMap<>();
    private final Map<JavaType.Named, Optional<Class<?>>> loaded = new HashMap<>();

    Hierarchy(List<JavaClass> topLevel) {
        topLevel.stream().flatMap(JavaClass::withNested).forEach(type -> classes.put(type.name(), type));
    }

    boolean has(JavaType.Named name) {
        return classes.containsKey(name);
    }

    boolean hasSealedSupertype(JavaClass type) {
        return type.supertypes().stream()
                .map(classes::get)
                .anyMatch(parent -> parent != null && !parent.permitted().isEmpty());
    }

    boolean isSerializable(JavaClass type) {
        return ancestors(type).stream()
                .anyMatch(name ->
                        load(name).filter(Serializable.class::isAssignableFrom).isPresent());
    }

    /** The nested types that a class inherits. In its body they hide all others of their names. */
    List<JavaType.Named> inheritedTypes(JavaClass type) {
        List<JavaType.Named> inherited = new ArrayList<>();
        for (JavaType.Named ancestor : ancestors(type)) {
            JavaClass described = classes.get(ancestor);
            if (described != null) {
                described.nested().forEach(nested -> inherited.add(nested.name()));
            }
            load(ancestor).ifPresent(known -> addNested(known, inherited));
        }
        return inherited;
    }

    private static void addNested(Class<?> type, List<JavaType.Named> found) {
        for (Class<?> nested : type.getDeclaredClasses()) {
            found.add(JavaType.named(nested));
        }
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .forEach(parent -> addNested(parent, found));
    }

    private Set<JavaType.Named> ancestors(JavaClass type) {
        Set<JavaType.Named> found = new LinkedHashSet<>();
        Deque<JavaType.Named> waiting = new ArrayDeque<>(type.supertypes());
        if (type.kind() == JavaClass.Kind.ENUM) {
            waiting.add(JavaType.named(Enum.class));
        }
        while (!waiting.isEmpty()) {
            JavaType.Named next = waiting.remove();
            JavaClass described = classes.get(next);
            if (found.add(next) && described != null) {
                waiting.addAll(described.supertypes());
            }
        }
        return found;
    }

    private Optional<Class<?>> load(JavaType.Named name) {
        return has(name) ? Optional.empty() : loaded.computeIfAbsent(name, Hierarchy::find);
    }

    private static Optional<Class<?>> find(JavaType.Named name) {
        try {
            return Optional.of(Class.forName(name.binaryName(), false, Hierarchy.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
