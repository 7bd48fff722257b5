package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the properties of a class in the order that they are written: bases first, and fields before the rest. */
final class Properties {

    private final Type type;
    private final Class<?> owner;
    private final List<Field> fields = new ArrayList<>();

    private Properties(Type type) {
        this.type = type;
        this.owner = Types.raw(type);
        for (Field field : owner.getDeclaredFields()) {
            if (!field.isSynthetic() && !Modifier.isStatic(field.getModifiers())) {
                fields.add(field);
            }
        }
    }

    static List<Property> of(Type type, Overrides overrides) {
        List<Property> all = new ArrayList<>();
        for (Type level : lineage(type)) {
            Class<?> owner = Types.raw(level);
            for (Property property : new Properties(level).declared()) {
                add(property, all);
            }
            for (int i = 0; i < all.size(); i++) {
                Marks override = overrides.of(owner, all.get(i).name());
                if (override != null) {
                    all.set(i, all.get(i).with(override, all.get(i).owner() != owner));
                }
            }
        }
        return all;
    }

    /** The type and its superclasses outside the JDK, the topmost first. */
    static List<Type> lineage(Type type) {
        List<Type> levels = new ArrayList<>();
        Type level = type;
        while (level != null
                && !Types.isPlatform(Types.raw(level))
                && !Types.raw(level).isInterface()) {
            levels.add(0, level);
            Type parent = Types.raw(level).getGenericSuperclass();
            level = parent == null ? null : Types.resolve(parent, level);
        }
        return levels;
    }

    /** A getter that overrides a member's keeps that member's place, and changes its marks if it has any. */
    private static void add(Property property, List<Property> all) {
        for (int i = 0; i < all.size(); i++) {
            Property inherited = all.get(i);
            if (!inherited.name().equals(property.name()) || property.getter() == null) {
                continue;
            }
            if (inherited.getter() != null && inherited.isAssignable()) {
                if (!property.marks().isEmpty() && !property.marks().equals(inherited.marks())) {
                    all.set(i, inherited.with(property.marks(), true));
                }
                return;
            }
            if (property.field() == null || inherited.getter() != null) {
                all.remove(i);
                all.add(
                        property.marks().isEmpty() && !inherited.marks().isEmpty()
                                ? property.with(inherited.marks(), inherited.isMember())
                                : inherited.isMember() ? property.with(property.marks(), true) : property);
                return;
            }
        }
        all.add(property);
    }

    private List<Property> declared() {
        return owner.isRecord() ? components() : fieldsAndBeans();
    }

    private List<Property> components() {
        List<Property> properties = new ArrayList<>();
        for (RecordComponent component : owner.getRecordComponents()) {
            Method accessor = component.getAccessor();
            Marks marks = Marks.on(component).and(Marks.on(accessor));
            Type declared = Types.resolve(component.getGenericType(), type);
            properties.add(new Property(
                    component.getName(),
                    owner,
                    declared,
                    marks,
                    null,
                    accessor,
                    null,
                    properties.size(),
                    false,
                    false));
        }
        return properties;
    }

    private List<Property> fieldsAndBeans() {
        Map<String, Method> getters = getters();
        Map<Field, Property> byField = new HashMap<>();
        List<Property> withoutField = new ArrayList<>();
        for (Map.Entry<String, Method> getter : getters.entrySet()) {
            Field field = fieldBehind(getter.getKey(), getter.getValue(), getters.keySet());
            Property property = bean(getter.getKey(), getter.getValue(), field);
            if (field == null || byField.putIfAbsent(field, property) != null) {
                withoutField.add(property);
            }
        }
        List<Property> properties = new ArrayList<>();
        int publicFields = 0;
        for (Field field : fields) {
            Property property = byField.containsKey(field) ? byField.get(field) : plain(field);
            properties.add(property.isPublicField() ? publicFields++ : properties.size(), property);
        }
        if (withoutField.size() > 1) {
            List<String> order = MethodOrder.of(owner);
            withoutField.sort(Comparator.comparingInt(property -> {
                int index =
                        order.indexOf(Objects.requireNonNull(property.getter()).getName());
                return index < 0 ? order.size() : index;
            }));
        }
        properties.addAll(withoutField);
        return properties;
    }

    /** By suffix. A setter declared here brings in the getter that it completes. */
    private Map<String, Method> getters() {
        Map<String, Method> getters = new TreeMap<>();
        boolean inherits = owner.getSuperclass() != Object.class || owner.getInterfaces().length > 0;
        for (Method method : owner.getDeclaredMethods()) {
            if (!Modifier.isPublic(method.getModifiers()) || method.isSynthetic()) {
                continue;
            }
            Method getter = method;
            if (inherits && method.getName().startsWith("set") && method.getParameterCount() == 1) {
                String suffix = method.getName().substring(3);
                Method get = Beans.publicMethod(owner, "get" + suffix);
                getter = get != null ? get : Beans.publicMethod(owner, "is" + suffix);
            }
            String suffix =
                    getter == null || Types.isPlatform(getter.getDeclaringClass()) ? null : Beans.getterSuffix(getter);
            if (getter != null
                    && suffix != null
                    && (!getters.containsKey(suffix) || getter.getName().startsWith("is"))) {
                getters.put(suffix, getter);
            }
        }
        return getters;
    }

    private @Nullable Field fieldBehind(String suffix, Method getter, Set<String> suffixes) {
        for (Field field : fields) {
            if (isSameName(field.getName(), suffix)) {
                return field;
            }
        }
        Field alike = null;
        for (Field field : fields) {
            String name = field.getName();
            boolean similar = name.equalsIgnoreCase(suffix)
                    || name.equals(getter.getName())
                    || name.equalsIgnoreCase("_" + suffix);
            if (similar && !suffixes.contains(XmlNames.raised(name))) {
                alike = field;
            }
        }
        return alike;
    }

    /** Whether they differ at most in the case of the first letter. */
    private static boolean isSameName(String field, String suffix) {
        return field.length() == suffix.length()
                && Character.toUpperCase(field.charAt(0)) == Character.toUpperCase(suffix.charAt(0))
                && field.regionMatches(1, suffix, 1, field.length() - 1);
    }

    private Property bean(String suffix, Method getter, @Nullable Field field) {
        Type declaredIn = Types.as(type, getter.getDeclaringClass());
        Type declared = Types.resolve(getter.getGenericReturnType(), declaredIn);
        Method setter = Beans.publicMethod(owner, "set" + suffix, getter.getReturnType());
        Type content = Optionals.content(declared);
        if (setter == null && content != null) {
            setter = Beans.publicMethod(owner, "set" + suffix, Types.raw(content));
        }
        boolean sameName = field != null && isSameName(field.getName(), suffix);
        String name = field != null && sameName ? field.getName() : Beans.lowered(suffix);
        Marks onField = Marks.on(field);
        Marks marks = onField.and(Marks.on(getter)).and(Marks.on(setter));
        if (field != null
                && setter == null
                && field.getType() != getter.getReturnType()
                && (!onField.isEmpty() || Modifier.isPublic(field.getModifiers()))) {
            return plain(field);
        }
        return new Property(name, owner, declared, marks, field, getter, setter, -1, !onField.isEmpty(), false);
    }

    private Property plain(Field field) {
        Marks marks = Marks.on(field);
        Type declared = Types.resolve(field.getGenericType(), type);
        return new Property(field.getName(), owner, declared, marks, field, null, null, -1, !marks.isEmpty(), false);
    }
}
