package dev.sharpxml.importer.internal.print;

import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Chooses the imports of one file, and gives each class the shortest name that means it where it is used. */
final class FileScope {
    private final Hierarchy hierarchy;
    private final JavaType.Named topLevel;
    private final Map<String, Set<JavaType.Named>> inheritedTypes = new HashMap<>();
    private final Set<String> fieldsAndTypeVariables = new HashSet<>();

    /** What is nested in each class whose body is open, the innermost first. */
    private final Deque<Map<String, JavaType.Named>> bodies = new ArrayDeque<>();

    /** The package of each imported class, by its simple name. */
    private final Map<String, String> imports = new HashMap<>();

    /** The classes of the file's own package that it names. No import may hide them. */
    private final Set<String> neighbours = new HashSet<>();

    FileScope(JavaClass topLevel, Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        this.topLevel = topLevel.name();
        declare(topLevel);
    }

    private void declare(JavaClass type) {
        for (JavaType.Named inherited : hierarchy.inheritedTypes(type)) {
            inheritedTypes
                    .computeIfAbsent(inherited.simpleName(), name -> new HashSet<>())
                    .add(inherited);
        }
        type.typeParameters().forEach(parameter -> fieldsAndTypeVariables.add(parameter.name()));
        type.properties().forEach(property -> fieldsAndTypeVariables.add(property.field()));
        type.nested().forEach(this::declare);
    }

    void enterBody(JavaClass type) {
        Map<String, JavaType.Named> nested = new HashMap<>();
        type.nested().forEach(inner -> nested.put(inner.name().simpleName(), inner.name()));
        bodies.push(nested);
    }

    void leaveBody() {
        bodies.pop();
    }

    /** The name for here. It imports the class, if that makes the name shorter. */
    String name(JavaType.Named type) {
        List<String> names = type.simpleNames();
        if (isHidden(type)) {
            return qualified(type);
        }
        for (int first = names.size() - 1; first >= 0; first--) {
            JavaType.Named declared = declaredInFile(names.get(first));
            if (declared != null && isOrEncloses(declared, type, first)) {
                return dotted(names, first);
            }
            if (declared != null && first == 0) {
                return qualified(type);
            }
        }
        return makeVisible(type.packageName(), names.get(0)) ? dotted(names, 0) : qualified(type);
    }

    /**
     * Takes back each import that hides a class of the package which was named after it. If there was one, the file must
     * be printed again.
     */
    boolean dropHidingImports() {
        boolean hiding = !Collections.disjoint(imports.keySet(), neighbours);
        if (hiding) {
            imports.clear();
        }
        return hiding;
    }

    /** The classes that need an import statement. */
    SortedSet<String> imports() {
        SortedSet<String> names = new TreeSet<>();
        imports.forEach((name, packageName) -> {
            if (!packageName.equals("java.lang")) {
                names.add(packageName + "." + name);
            }
        });
        return names;
    }

    private boolean makeVisible(String packageName, String simpleName) {
        if (packageName.equals(topLevel.packageName())) {
            neighbours.add(simpleName);
            return true;
        }
        if (neighbours.contains(simpleName)) {
            return false;
        }
        String first = imports.putIfAbsent(simpleName, packageName);
        return first == null || first.equals(packageName);
    }

    private JavaType.@Nullable Named declaredInFile(String simpleName) {
        for (Map<String, JavaType.Named> body : bodies) {
            JavaType.Named nested = body.get(simpleName);
            if (nested != null) {
                return nested;
            }
        }
        return topLevel.simpleName().equals(simpleName) ? topLevel : null;
    }

    /** By a field, a type variable or an inherited type anywhere in the file, or by a class of the package. */
    private boolean isHidden(JavaType.Named type) {
        List<String> names = type.simpleNames();
        for (int i = 0; i < names.size(); i++) {
            if (fieldsAndTypeVariables.contains(names.get(i))) {
                return true;
            }
            for (JavaType.Named inherited : inheritedTypes.getOrDefault(names.get(i), Set.of())) {
                if (!isOrEncloses(inherited, type, i)) {
                    return true;
                }
            }
        }
        return type.packageName().equals("java.lang")
                && hierarchy.has(JavaType.named(topLevel.packageName(), names.get(0)));
    }

    /** Whether {@code candidate} is what the type's simple name at {@code index} stands for. */
    private static boolean isOrEncloses(JavaType.Named candidate, JavaType.Named type, int index) {
        return candidate.packageName().equals(type.packageName())
                && candidate.simpleNames().equals(type.simpleNames().subList(0, index + 1));
    }

    private static String qualified(JavaType.Named type) {
        return type.packageName() + "." + dotted(type.simpleNames(), 0);
    }

    private static String dotted(List<String> names, int first) {
        return first == names.size() - 1 ? names.get(first) : String.join(".", names.subList(first, names.size()));
    }
}
