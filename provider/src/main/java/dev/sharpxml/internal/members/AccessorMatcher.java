package dev.sharpxml.internal.members;

import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a property for the methods that the rules of JavaBeans leave over. */
final class AccessorMatcher {

    private final Declarations declarations;
    private final Context context;
    private final List<JavaProperty> properties;

    AccessorMatcher(Declarations declarations, Context context, List<JavaProperty> properties) {
        this.declarations = declarations;
        this.context = context;
        this.properties = properties;
    }

    /** Adds default getters, Kotlin's {@code String isNamed()}, annotated methods, and getters that a helper hid. */
    void matchGetters(ClassAccount.Mode mode, Findings findings) {
        Set<String> taken = new HashSet<>();
        for (JavaProperty property : properties) {
            if (property.getter != null) {
                taken.add(property.getter.getName());
            }
        }
        List<Method> left = new ArrayList<>();
        for (Method method : declarations.methods) {
            if (AccessorNames.givesValue(method)
                    && !taken.contains(method.getName())
                    && !Conditions.isCondition(method)
                    && (isPublicGetter(method) || Annotations.areOn(method))) {
                left.add(method);
            }
        }
        if (left.size() > 1) {
            left.sort(sourceOrder());
        }
        for (Method method : left) {
            if (taken.add(method.getName())) {
                matchGetter(nearest(method), mode, findings);
            }
        }
    }

    private static boolean isPublicGetter(Method method) {
        return Modifier.isPublic(method.getModifiers()) && AccessorNames.suffix(method.getName()) != null;
    }

    private Comparator<Method> sourceOrder() {
        return Comparator.comparing(
                        (Method method) -> method.getDeclaringClass().getName())
                .thenComparingInt(method -> declarations.position(method, method.getDeclaringClass()))
                .thenComparing(Method::getName);
    }

    /** The declaration that overrides the others. */
    private Method nearest(Method getter) {
        for (Method method : declarations.methods) {
            if (method.getName().equals(getter.getName()) && AccessorNames.givesValue(method)) {
                return method;
            }
        }
        return getter;
    }

    private void matchGetter(Method getter, ClassAccount.Mode mode, Findings findings) {
        JavaProperty property = propertyOf(getter);
        Method helper = property == null ? null : property.getter;
        if (property == null) {
            adopt(newProperty(getter), getter);
        } else if (helper == null) {
            if (completes(getter, property)) {
                adopt(property, getter);
            }
        } else if (hides(helper, getter, property)) {
            // Convention mode writes the helper's value, so documents have true or false where only text can take it.
            if (mode == ClassAccount.Mode.CONVENTION && property.isPublic() && getter.getReturnType() != String.class) {
                findings.add(
                        property.owner,
                        helper.getName() + "() is written in the place of " + getter.getName()
                                + "(). Mark it @XmlIgnore.");
                property.fields().forEach(findings::cover);
                new FieldUse(declarations, getter).fields().forEach(findings::cover);
            } else if (property.mayInfer(context)) {
                property.replacesHelper = property.isMember();
                property.annotations = property.annotations.without(helper);
                adopt(property, getter);
                property.needsAnnotation = false;
            }
        }
    }

    /** A field that is a member without the getter must stay the same member with it. */
    private boolean completes(Method getter, JavaProperty field) {
        if (!field.isReadable()) {
            return !isHelper(getter, field);
        }
        return isPublicGetter(getter)
                && !Annotations.areOn(getter)
                && !field.publicField
                && declarations.returnType(getter).equals(field.type)
                && field.mayInfer(context);
    }

    /** Whether the property's getter is a helper, as {@code boolean isError()} is beside {@code String getError()}. */
    private static boolean hides(Method helper, Method getter, JavaProperty property) {
        List<Field> fields = property.fields();
        return AccessorNames.isBoolean(property.raw())
                && !AccessorNames.isBoolean(getter.getReturnType())
                && (fields.isEmpty() || !AccessorNames.isBoolean(fields.get(0).getType()))
                && property.setter == null
                && property.component < 0
                && !Annotations.askToMap(helper)
                && isPublicGetter(getter);
    }

    private static boolean isHelper(Method getter, JavaProperty property) {
        return AccessorNames.isTestOf(getter.getReturnType(), property.raw());
    }

    /** The property that has the method's name, or the name that it is a getter or setter of. */
    private @Nullable JavaProperty propertyOf(Method method) {
        String derived = AccessorNames.propertyOf(method);
        JavaProperty best = null;
        for (JavaProperty property : properties) {
            if (property.name.equals(method.getName()) && method.getParameterCount() == 0) {
                return property;
            }
            if (AccessorNames.isSame(property.name, derived)
                    ? best == null || !best.name.equals(derived) || property.name.equals(derived)
                    : best == null && AccessorNames.isSameButForIs(property.name, derived) && isSetter(method)) {
                best = property;
            }
        }
        return best;
    }

    private static boolean isSetter(Method method) {
        return AccessorNames.takesValue(method) && AccessorNames.after("set", method.getName()) != null;
    }

    /** It stands after the others of its class. */
    private JavaProperty newProperty(Method getter) {
        Class<?> owner = declarations.levelOf(getter);
        JavaProperty property = new JavaProperty(AccessorNames.propertyOf(getter), owner, Object.class);
        int at = 0;
        while (at < properties.size() && properties.get(at).owner.isAssignableFrom(owner)) {
            at++;
        }
        properties.add(at, property);
        for (Type level : declarations.lineage) {
            BeanProperties.override(property, Types.raw(level), context);
        }
        property.claimed = false;
        return property;
    }

    private void adopt(JavaProperty property, Method getter) {
        property.getter = getter;
        property.type = declarations.returnType(getter);
        property.annotations = property.annotations.and(getter);
        boolean hasState = property.field != null || setterFor(property, false) != null;
        property.needsAnnotation =
                !isPublicGetter(getter) || !hasState || property.owner.isRecord() || !property.mayInfer(context);
    }

    /** The property that {@code method} gets or sets, or null if it is no accessor. */
    @Nullable
    JavaProperty accessedBy(Method method) {
        for (JavaProperty property : properties) {
            if (property.annotations.places().contains(method)
                    || (property.getter != null
                            && AccessorNames.givesValue(method)
                            && property.getter.getName().equals(method.getName()))) {
                return property;
            }
        }
        JavaProperty named = propertyOf(method);
        JavaProperty property = named == null && isSetter(method) ? fieldSetBy(method) : named;
        boolean fits = property != null
                && (AccessorNames.givesValue(method)
                        ? !isHelper(method, property)
                        : AccessorNames.takesValue(method) && takes(method, property.type));
        return fits ? property : null;
    }

    /** A setter with no getter goes with a field such as mName. */
    private @Nullable JavaProperty fieldSetBy(Method setter) {
        String name = AccessorNames.propertyOf(setter);
        String bare = Objects.requireNonNullElse(AccessorNames.after("is", name), name);
        for (JavaProperty property : properties) {
            if (property.getter == null && AccessorNames.isDecorated(property.name, bare)) {
                return property;
            }
        }
        return null;
    }

    /** Adds setters whose type or name differs a little from the getter's, and those that an annotation opens. */
    void matchSetters() {
        for (JavaProperty property : properties) {
            boolean annotated = !property.annotations.isEmpty();
            if (!property.isAssignable() && (property.getter != null || annotated) && !property.owner.isRecord()) {
                Method setter = property.needsAnnotation && !annotated ? null : setterFor(property, annotated);
                if (setter != null
                        && (annotated || !showsAnotherMember(property))
                        && (property.isLeftOut() || property.mayInfer(context))) {
                    property.setter = setter;
                }
            }
        }
    }

    /** Whether its getter gives a field that is written anyway. */
    private boolean showsAnotherMember(JavaProperty property) {
        if (property.field != null || property.getter == null) {
            return false;
        }
        FieldUse use = new FieldUse(declarations, property.getter);
        property.repeatsMember = properties.stream()
                .anyMatch(other -> other.field != null
                        && other.isMember()
                        && (use.justReturns(other.field) || AccessorNames.isDecorated(other.name, property.name)));
        return property.repeatsMember;
    }

    /** Of several, the one with the narrowest parameter. An {@code annotated} property's need not be public. */
    private @Nullable Method setterFor(JavaProperty property, boolean annotated) {
        Method best = null;
        for (Method method : declarations.methods) {
            boolean usable = annotated
                    ? AccessorNames.takesValue(method)
                            && (isSetter(method) || method.getName().equals(property.name))
                    : isSetter(method) && Modifier.isPublic(method.getModifiers());
            if (usable
                    && property.equals(propertyOf(method))
                    && takes(method, property.type)
                    && (best == null || isNarrower(method, best))) {
                best = method;
            }
        }
        return best;
    }

    private static boolean isNarrower(Method setter, Method other) {
        Class<?> taken = Types.boxed(setter.getParameterTypes()[0]);
        Class<?> rival = Types.boxed(other.getParameterTypes()[0]);
        return taken == rival ? isSetter(setter) && !isSetter(other) : rival.isAssignableFrom(taken);
    }

    /** Whether every value of {@code type}, or what it holds if it is optional, can be passed to {@code setter}. */
    private boolean takes(Method setter, Type type) {
        Type parameter = declarations.parameterType(setter);
        Type content = Optionals.content(type);
        return Types.accepts(parameter, type) || (content != null && Types.accepts(parameter, content));
    }
}
