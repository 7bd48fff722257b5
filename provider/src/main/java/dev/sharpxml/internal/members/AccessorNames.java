package dev.sharpxml.internal.members;

import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The naming rules of getters, setters and the fields behind them. */
public final class AccessorNames {

    private AccessorNames() {}

    /** What follows {@code get} or {@code is}, or null if the method is no getter by the rules of JavaBeans. */
    static @Nullable String getterSuffix(Method method) {
        boolean misfit = method.getName().startsWith("is") && !isBoolean(method.getReturnType());
        return givesValue(method) && !misfit ? suffix(method.getName()) : null;
    }

    /** The property that a method is named after: {@code name} for getName, isName, setName, and else its own name. */
    public static String propertyOf(Method method) {
        String name = method.getName();
        String suffix = takesValue(method) ? after("set", name) : givesValue(method) ? suffix(name) : null;
        return suffix == null ? name : lowered(suffix);
    }

    static @Nullable String suffix(String getter) {
        return after(getter.startsWith("is") ? "is" : "get", getter);
    }

    static @Nullable String after(String prefix, String name) {
        int start = prefix.length();
        if (!name.startsWith(prefix) || name.length() == start) {
            return null;
        }
        // getxAxis is how JavaBeans spells the getter of xAxis; getaway and issued are plain words.
        boolean word = Character.isLowerCase(name.charAt(start))
                && (name.length() == start + 1 || !Character.isUpperCase(name.charAt(start + 1)));
        return word ? null : name.substring(start);
    }

    public static boolean isGetter(Method method) {
        return getterSuffix(method) != null;
    }

    static boolean givesValue(Method method) {
        return method.getParameterCount() == 0
                && method.getReturnType() != void.class
                && !Modifier.isStatic(method.getModifiers());
    }

    static boolean takesValue(Method method) {
        return method.getParameterCount() == 1 && !Modifier.isStatic(method.getModifiers());
    }

    static boolean isBoolean(Class<?> type) {
        return type == boolean.class || type == Boolean.class;
    }

    /** Whether a getter of the type {@code given} can only be a test of a value of the type {@code held}. */
    static boolean isTestOf(Class<?> given, Class<?> held) {
        return isBoolean(given) && held != boolean.class && !held.isAssignableFrom(Boolean.class);
    }

    /** {@code Name} is {@code name}, but {@code URL} stays. */
    static String lowered(String suffix) {
        boolean acronym = suffix.length() > 1 && Character.isUpperCase(suffix.charAt(1));
        return acronym || suffix.isEmpty() ? suffix : Character.toLowerCase(suffix.charAt(0)) + suffix.substring(1);
    }

    /** Whether they differ at most in the case of the first letter. */
    static boolean isSame(String one, String other) {
        return one.length() == other.length()
                && Character.toUpperCase(one.charAt(0)) == Character.toUpperCase(other.charAt(0))
                && one.regionMatches(1, other, 1, one.length() - 1);
    }

    /** Whether they are the same but for an {@code is} before one of them. */
    static boolean isSameButForIs(String one, String other) {
        return one.equals("is" + XmlNames.raised(other)) || other.equals("is" + XmlNames.raised(one));
    }

    /** Whether a field has a property's name in a house style: mPin, m_pin, fPin, pin_, pinField, pin$delegate. */
    static boolean isDecorated(String field, String property) {
        String bare = field.replace("_", "");
        String raised = XmlNames.raised(property);
        boolean prefixed = field.length() > 1 && (field.charAt(1) == '_' || Character.isUpperCase(field.charAt(1)));
        for (String form : List.of(raised, "Is" + raised, raised + "Field", raised + "$delegate")) {
            if (bare.equalsIgnoreCase(form)
                    || (prefixed && (bare.equalsIgnoreCase("m" + form) || bare.equalsIgnoreCase("f" + form)))) {
                return true;
            }
        }
        return false;
    }
}
