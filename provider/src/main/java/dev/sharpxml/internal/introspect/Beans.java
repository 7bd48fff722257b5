package dev.sharpxml.internal.introspect;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** The naming rules of getters and setters. */
final class Beans {

    private Beans() {}

    /** What follows {@code get} or {@code is}, or null if the method is no getter. */
    static @Nullable String getterSuffix(Method method) {
        String name = method.getName();
        Class<?> type = method.getReturnType();
        if (method.getParameterCount() > 0 || type == void.class || Modifier.isStatic(method.getModifiers())) {
            return null;
        }
        int prefix = name.startsWith("get") ? 3 : name.startsWith("is") && isBoolean(type) ? 2 : name.length();
        if (prefix == name.length()) {
            return null;
        }
        // getxAxis is how JavaBeans spells the getter of xAxis; getaway and issued are plain words.
        boolean word = Character.isLowerCase(name.charAt(prefix))
                && (name.length() == prefix + 1 || !Character.isUpperCase(name.charAt(prefix + 1)));
        return word ? null : name.substring(prefix);
    }

    static boolean isBoolean(Class<?> type) {
        return type == boolean.class || type == Boolean.class;
    }

    /** {@code Name} is {@code name}, but {@code URL} stays. */
    static String lowered(String suffix) {
        boolean acronym = suffix.length() > 1 && Character.isUpperCase(suffix.charAt(1));
        return acronym || suffix.isEmpty() ? suffix : Character.toLowerCase(suffix.charAt(0)) + suffix.substring(1);
    }

    static @Nullable Method publicMethod(Class<?> owner, String name, Class<?>... parameters) {
        try {
            Method method = owner.getMethod(name, parameters);
            return Modifier.isStatic(method.getModifiers()) ? null : method;
        } catch (NoSuchMethodException e) {
            return null;
        }
    }
}
