package dev.sharpxml.internal.access;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hibernate and EclipseLink rewrite an entity so that its code reaches each field through methods, which load it when
 * it is first used. Reflection must go the same way, or a lazy field would pass for null.
 */
public final class WovenFields {

    private record Weaver(String packagePrefix, String memberPrefix, String read, String write) {}

    private static final List<Weaver> WEAVERS = List.of(
            new Weaver("org.hibernate.", "$$_hibernate_", "$$_hibernate_read_", "$$_hibernate_write_"),
            new Weaver("org.eclipse.persistence.", "_persistence_", "_persistence_get_", "_persistence_set_"));

    private WovenFields() {}

    /** Whether a weaver added the field or method of this name. */
    public static boolean isAdded(String name) {
        for (Weaver weaver : WEAVERS) {
            if (name.startsWith(weaver.memberPrefix())) {
                return true;
            }
        }
        return false;
    }

    /** The name of the field that a weaver's method reads or writes, or null for any other method. */
    public static @Nullable String fieldOf(String method) {
        for (Weaver weaver : WEAVERS) {
            for (String prefix : List.of(weaver.read(), weaver.write())) {
                if (method.startsWith(prefix)) {
                    return method.substring(prefix.length());
                }
            }
        }
        return null;
    }

    /** The method that reads the field, or else the field. */
    public static Member reader(Field field) {
        Weaver weaver = weaverOf(field.getDeclaringClass());
        return weaver == null ? field : method(field, weaver.read());
    }

    /** The method that writes the field, or else the field. */
    public static Member writer(Field field) {
        Weaver weaver = weaverOf(field.getDeclaringClass());
        return weaver == null ? field : method(field, weaver.write(), field.getType());
    }

    private static @Nullable Weaver weaverOf(Class<?> type) {
        for (Class<?> face : type.getInterfaces()) {
            for (Weaver weaver : WEAVERS) {
                if (face.getName().startsWith(weaver.packagePrefix())) {
                    return weaver;
                }
            }
        }
        return null;
    }

    private static Member method(Field field, String prefix, Class<?>... parameters) {
        try {
            return field.getDeclaringClass().getDeclaredMethod(prefix + field.getName(), parameters);
        } catch (NoSuchMethodException notPersistent) {
            return field;
        }
    }
}
