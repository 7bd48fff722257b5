package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.access.Creator;
import dev.sharpxml.internal.access.Filler;
import dev.sharpxml.internal.access.Filling;
import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.access.WovenFields;
import dev.sharpxml.internal.members.JavaProperty;
import dev.sharpxml.internal.model.MemberMapping;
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
final class AccessorFactory {

    private final Problems problems;

    AccessorFactory(Problems problems) {
        this.problems = problems;
    }

    /** The Java side of a member by .NET's rules, with its conditions. */
    MemberMapping.Source source(Property member) {
        JavaProperty conditioned =
                Objects.requireNonNullElse(member.aliasOf(), member).declared();
        JavaProperty flag = conditioned.flag();
        return new MemberMapping.Source(
                member.owner(),
                accessor(member.declared()),
                flag != null ? accessor(flag) : condition(conditioned.flagMethod()),
                condition(conditioned.shouldSerialize()),
                member.aliasOf() != null);
    }

    /** The accessor of the value, which is inside the optional if the property is one. */
    Accessor accessor(JavaProperty property) {
        return accessor(property, true);
    }

    /** Unless {@code fillAll}, a collection that has no setter and cannot be filled is read-only, not an error. */
    Accessor accessor(JavaProperty property, boolean fillAll) {
        String name = problems.nameOf(property.owner()) + "." + property.name();
        Field field = property.field();
        Method method = property.getter();
        Member getter = open(method != null ? method : WovenFields.reader(Objects.requireNonNull(field)));
        Member setter = setter(property);
        Accessor accessor = property.component() >= 0
                ? Accessor.ofComponent(name, property.raw(), getter, property.component())
                : Accessor.of(name, property.raw(), getter, setter);
        if (isFilledInPlace(property)
                || (property.isFillable() && !accessor.isWritable() && (fillAll || field != null))) {
            boolean usable = field != null && property.fieldHoldsItems() && field.trySetAccessible();
            Filler filler = Objects.requireNonNull(Filler.of(property.type()));
            return accessor.filled(new Filling(filler, usable ? field : null, property.mayReplaceField(), fillAll));
        }
        if (Optionals.content(property.type()) == null) {
            return accessor;
        }
        return accessor.unwrapped(Types.raw(property.valueType()), takesOptional(property));
    }

    /** Whether an optional is set as such, and not as its content. */
    private static boolean takesOptional(JavaProperty property) {
        Method getter = property.getter();
        Method setter = property.setter();
        Field field = property.field();
        Class<?> taken = setter != null ? setter.getParameterTypes()[0] : field != null ? field.getType() : null;
        return getter == null || taken == null || taken == property.raw() || taken == getter.getReturnType();
    }

    private @Nullable Member setter(JavaProperty property) {
        Method setter = property.setter();
        Field field = property.field();
        if (setter != null) {
            return open(setter);
        }
        boolean byField =
                field != null && property.isAssignable() && (property.getter() == null || property.fieldTakesValue());
        return field != null && byField ? open(WovenFields.writer(field)) : null;
    }

    /** Whether the property is a collection of which no new one can be made, so that only its own can be read into. */
    static boolean isFilledInPlace(JavaProperty property) {
        return property.component() < 0 && Containers.cannotBeMade(property.type());
    }

    private @Nullable Accessor condition(@Nullable Method method) {
        if (method == null) {
            return null;
        }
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

    /** How a class that has no {@link #creator} can get one, in a way that compiles. */
    static String constructorRemedy(Class<?> type, boolean mayBeRecord) {
        if (type.isAnonymousClass() || type.isLocalClass()) {
            return "It is declared inside a method: make it a static nested class that has one.";
        } else if (type.isMemberClass() && !Modifier.isStatic(type.getModifiers())) {
            return "It is an inner class: make it static.";
        } else if (Modifier.isAbstract(type.getModifiers()) || Types.isPlatform(type)) {
            return "Use a concrete class that has one.";
        }
        return mayBeRecord && type.getSuperclass() == Object.class
                ? "Add one, or make " + type.getSimpleName() + " a record."
                : "Add one.";
    }

    private <T extends Member> T open(T member) {
        Class<?> type = member.getDeclaringClass();
        if (!((AccessibleObject) member).trySetAccessible()) {
            String ours = AccessorFactory.class.getModule().getName();
            String opens = "opens " + type.getPackageName() + (ours == null ? "" : " to " + ours) + ";";
            problems.add(
                    problems.nameOf(type),
                    "its package is not open. Add \"" + opens + "\" to the module-info.java of "
                            + type.getModule().getName() + ".");
        }
        return member;
    }
}
