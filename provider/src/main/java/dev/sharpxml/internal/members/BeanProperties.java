package dev.sharpxml.internal.members;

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

/**
 * Finds the properties of a class by the plain rules of JavaBeans and records, in the order that they are written: bases
 * first, and public fields before the rest.
 */
final class BeanProperties {

    private final Declarations declarations;
    private final Type type;
    private final Class<?> owner;
    private final List<Field> fields = new ArrayList<>();

    private BeanProperties(Declarations declarations, Type level) {
        this.declarations = declarations;
        this.type = level;
        this.owner = Types.raw(level);
        for (Field field : declarations.fields) {
            if (field.getDeclaringClass() == owner && !Declarations.isStatic(field)) {
                fields.add(field);
            }
        }
    }

    static List<JavaProperty> of(Declarations declarations, Context context) {
        List<JavaProperty> all = new ArrayList<>();
        for (Type level : declarations.lineage) {
            BeanProperties finder = new BeanProperties(declarations, level);
            for (JavaProperty property : finder.owner.isRecord() ? finder.components() : finder.fieldsAndBeans()) {
                add(property, all);
            }
            for (JavaProperty property : all) {
                override(property, finder.owner, context);
            }
        }
        return all;
    }

    static void override(JavaProperty property, Class<?> level, Context context) {
        Context.Replacement replacement = context.replacement(level, property.name);
        if (replacement != null) {
            property.annotations = new Annotations(property.annotations.places(), replacement);
            property.claimed = true;
        }
    }

    /** A getter that overrides a member's keeps that member's place, and changes its annotations if it has any. */
    private static void add(JavaProperty property, List<JavaProperty> all) {
        for (int i = 0; i < all.size() && property.getter != null; i++) {
            JavaProperty inherited = all.get(i);
            if (!inherited.name.equals(property.name)) {
                continue;
            }
            if (inherited.getter != null && inherited.isAssignable()) {
                if (!property.annotations.isEmpty() && !isHelper(property, inherited)) {
                    inherited.annotations = property.annotations;
                }
                absorbFields(inherited, property);
                return;
            }
            if (property.field == null || inherited.getter != null) {
                if (property.annotations.isEmpty() && !inherited.annotations.isEmpty()) {
                    property.annotations = inherited.annotations;
                    property.claimed = true;
                }
                property.claimed |= inherited.isMember();
                absorbFields(property, inherited);
                all.remove(i);
                break;
            }
        }
        all.add(property);
    }

    /** As {@code @XmlIgnore boolean isError()} is beside {@code String getError()}. */
    private static boolean isHelper(JavaProperty property, JavaProperty inherited) {
        return property.annotations.ignore() && AccessorNames.isTestOf(property.raw(), inherited.raw());
    }

    private static void absorbFields(JavaProperty kept, JavaProperty dropped) {
        if (dropped.field != null) {
            kept.otherFields.add(dropped.field);
        }
        kept.otherFields.addAll(dropped.otherFields);
    }

    private List<JavaProperty> components() {
        List<JavaProperty> properties = new ArrayList<>();
        for (RecordComponent component : owner.getRecordComponents()) {
            JavaProperty property =
                    new JavaProperty(component.getName(), owner, Types.resolve(component.getGenericType(), type));
            property.getter = component.getAccessor();
            property.component = properties.size();
            property.annotations = Annotations.NONE.and(component).and(property.getter);
            properties.add(property);
        }
        return properties;
    }

    private List<JavaProperty> fieldsAndBeans() {
        Map<String, Method> getters = getters();
        Map<Field, JavaProperty> byField = new HashMap<>();
        List<JavaProperty> withoutField = new ArrayList<>();
        for (Map.Entry<String, Method> getter : getters.entrySet()) {
            Field field = fieldBehind(getter.getKey(), getter.getValue(), getters.keySet());
            JavaProperty property = bean(getter.getKey(), getter.getValue(), field);
            if (field == null || byField.putIfAbsent(field, property) != null) {
                withoutField.add(property);
            }
        }
        List<JavaProperty> properties = new ArrayList<>();
        int publicFields = 0;
        for (Field field : fields) {
            JavaProperty property = byField.containsKey(field) ? byField.get(field) : plain(field);
            properties.add(property.publicField ? publicFields++ : properties.size(), property);
        }
        if (withoutField.size() > 1) {
            withoutField.sort(Comparator.comparingInt(
                    property -> declarations.position(Objects.requireNonNull(property.getter), owner)));
        }
        properties.addAll(withoutField);
        return properties;
    }

    /** By suffix. A setter declared here brings in the getter that it completes. */
    private Map<String, Method> getters() {
        Map<String, Method> getters = new TreeMap<>();
        boolean inherits = owner.getSuperclass() != Object.class || owner.getInterfaces().length > 0;
        for (Method method : declarations.methods) {
            if (method.getDeclaringClass() != owner || !Modifier.isPublic(method.getModifiers())) {
                continue;
            }
            Method getter = method;
            if (inherits && method.getName().startsWith("set") && method.getParameterCount() == 1) {
                String suffix = method.getName().substring(3);
                Method get = publicMethod("get" + suffix);
                getter = get != null ? get : publicMethod("is" + suffix);
            }
            String suffix = getter == null || Types.isPlatform(getter.getDeclaringClass())
                    ? null
                    : AccessorNames.getterSuffix(getter);
            if (getter != null
                    && suffix != null
                    && (!getters.containsKey(suffix) || getter.getName().startsWith("is"))) {
                getters.put(suffix, getter);
            }
        }
        return getters;
    }

    private @Nullable Method publicMethod(String name, Class<?>... parameters) {
        try {
            Method method = owner.getMethod(name, parameters);
            return Modifier.isStatic(method.getModifiers()) ? null : method;
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    private @Nullable Field fieldBehind(String suffix, Method getter, Set<String> suffixes) {
        for (Field field : fields) {
            if (AccessorNames.isSame(field.getName(), suffix)) {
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

    private JavaProperty bean(String suffix, Method getter, @Nullable Field field) {
        Type declared = Types.resolve(getter.getGenericReturnType(), Types.as(type, getter.getDeclaringClass()));
        Method setter = publicMethod("set" + suffix, getter.getReturnType());
        Type content = Optionals.content(declared);
        if (setter == null && content != null) {
            setter = publicMethod("set" + suffix, Types.raw(content));
        }
        if (field != null
                && setter == null
                && field.getType() != getter.getReturnType()
                && (Annotations.areOn(field) || Modifier.isPublic(field.getModifiers()))) {
            return plain(field);
        }
        String name = field != null && AccessorNames.isSame(field.getName(), suffix)
                ? field.getName()
                : AccessorNames.lowered(suffix);
        JavaProperty property = new JavaProperty(name, owner, declared);
        if (field != null) {
            property.own(field);
        }
        property.getter = getter;
        property.setter = setter;
        property.annotations = property.annotations.and(getter).and(setter);
        return property;
    }

    private JavaProperty plain(Field field) {
        JavaProperty property = new JavaProperty(field.getName(), owner, Types.resolve(field.getGenericType(), type));
        property.own(field);
        return property;
    }
}
