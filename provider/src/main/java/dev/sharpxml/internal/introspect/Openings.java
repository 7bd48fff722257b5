package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.access.Creator;
import dev.sharpxml.internal.access.Filler;
import dev.sharpxml.internal.access.Filling;
import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the accessors and creators of the user's classes, and reports those that the module system keeps shut. */
final class Openings {

    private final Problems problems;

    Openings(Problems problems) {
        this.problems = problems;
    }

    /** The accessor of the value, which is inside the optional if the property is one. */
    Accessor accessor(Property property) {
        return accessor(property, true);
    }

    /** Unless {@code fillAll}, a collection that has no setter and cannot be filled is read-only, not an error. */
    Accessor accessor(Property property, boolean fillAll) {
        Accessor accessor = direct(property, fillAll);
        if (Optionals.content(property.type()) == null) {
            return accessor;
        }
        Method setter = property.setter();
        boolean wraps = setter == null || setter.getParameterTypes()[0] == property.raw();
        return accessor.unwrapped(Types.raw(property.valueType()), wraps);
    }

    private Accessor direct(Property property, boolean fillAll) {
        Field field = property.field();
        Member getter = property.getter() != null ? open(property.getter()) : open(Objects.requireNonNull(field));
        String name = property.label();
        if (property.component() >= 0) {
            return Accessor.ofComponent(name, property.raw(), getter, property.component());
        }
        if (property.isAssignable()) {
            Member setter = property.setter() != null ? open(property.setter()) : open(Objects.requireNonNull(field));
            return Accessor.of(name, property.raw(), getter, setter);
        }
        if (property.isFillable() && (fillAll || field != null)) {
            boolean usable = field != null && field.trySetAccessible();
            Filler filler = Objects.requireNonNull(Filler.of(property.type()));
            boolean assigns = field != null && !Modifier.isFinal(field.getModifiers());
            return Accessor.of(name, property.raw(), getter, null)
                    .filled(new Filling(filler, usable ? field : null, assigns, fillAll));
        }
        return Accessor.of(name, property.raw(), getter, null);
    }

    Accessor condition(Method method) {
        String name = Types.simpleName(method.getDeclaringClass()) + "." + method.getName();
        return Accessor.of(name, method.getReturnType(), open(method), null);
    }

    /** Null if the class has no constructor without arguments. */
    @Nullable
    Creator creator(Class<?> type) {
        try {
            return Modifier.isAbstract(type.getModifiers()) ? null : new Creator(open(type.getDeclaredConstructor()));
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    /** {@code defaults} has, by name, what components get if the document lacks them. */
    Creator recordCreator(Class<?> type, Map<String, Object> defaults) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        List<@Nullable Object> absent = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            types[i] = components[i].getType();
            Object value = defaults.get(components[i].getName());
            absent.add(Optionals.content(types[i]) != null ? Optionals.wrap(types[i], value) : value);
        }
        try {
            return new Creator(open(type.getDeclaredConstructor(types)), absent);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(type + " has no canonical constructor", e);
        }
    }

    static String noConstructor(Class<?> type) {
        boolean inner = type.getEnclosingClass() != null && !Modifier.isStatic(type.getModifiers());
        String remedy = inner
                ? "It is an inner class: make it static."
                : "Add one, or make " + type.getSimpleName() + " a record.";
        return "no constructor without arguments. " + remedy;
    }

    private <T extends AccessibleObject & Member> T open(T member) {
        Class<?> type = member.getDeclaringClass();
        if (!member.trySetAccessible()) {
            String ours = Openings.class.getModule().getName();
            String opens = "opens " + type.getPackageName() + (ours == null ? "" : " to " + ours) + ";";
            problems.add(
                    Types.simpleName(type),
                    "its package is not open. Add \"" + opens + "\" to the module-info.java of "
                            + type.getModule().getName() + ".");
        }
        return member;
    }
}
