package dev.sharpxml.internal.access;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.List;

/**
 * Copies a class as a hidden one with constants of its own, which the JIT folds into its code. The copy is unloaded with the
 * mapping that uses it.
 */
public final class Templates {
    private Templates() {}

    /** An instance of a new copy of the class {@code simpleName}, in the package of {@code lookup}. */
    public static Object copy(MethodHandles.Lookup lookup, String simpleName, List<?> constants)
            throws IOException, ReflectiveOperationException {
        try (InputStream template = lookup.lookupClass().getResourceAsStream(simpleName + ".class")) {
            if (template == null) {
                throw new ClassNotFoundException(simpleName);
            }
            MethodHandles.Lookup copy = lookup.defineHiddenClassWithClassData(template.readAllBytes(), constants, true);
            Constructor<?> constructor = copy.lookupClass().getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        }
    }

    /** One of the constants of the copy whose own {@code lookup} this is. */
    public static <T> T constant(MethodHandles.Lookup lookup, Class<T> type, int index) {
        try {
            return MethodHandles.classDataAt(lookup, "_", type, index);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
