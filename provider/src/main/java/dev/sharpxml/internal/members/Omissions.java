package dev.sharpxml.internal.members;

import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.internal.members.ClassAccount.Mode;
import dev.sharpxml.internal.support.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reports the state that no member writes, and the annotations that no member has. */
record Omissions(
        Declarations declarations,
        Mode mode,
        List<JavaProperty> properties,
        List<JavaProperty> members,
        Findings findings) {

    /** The methods of a list whose fields hold its items. */
    private static final Set<String> ITEM_METHODS = Set.of("iterator", "entrySet", "size", "get", "add", "put");

    void report() {
        Set<JavaProperty> written = new HashSet<>(members);
        for (JavaProperty property : properties) {
            account(property, written.contains(property));
        }
        for (Field field : declarations.fields) {
            if (Declarations.isStatic(field) && !field.isEnumConstant() && Annotations.askToMap(field)) {
                findings.unusedAnnotation(field, "it is static. Remove the annotation, or make it an instance's");
            }
        }
        for (Type level : declarations.lineage) {
            if (!Types.raw(level).isRecord()) {
                reportParameters(Types.raw(level));
            }
        }
        if (mode != Mode.WHOLE && !Types.raw(declarations.type).isRecord()) {
            reportState();
        }
    }

    private void account(JavaProperty property, boolean member) {
        String sentence = property.isLeftOut() && !property.annotations.askToMap() ? null : complaint(property, member);
        if (sentence != null) {
            findings.add(property.owner, sentence);
        }
        if (property.annotations.ignore()) {
            reportOtherHalf(property);
        }
        if (member || sentence != null || property.isLeftOut()) {
            for (Field field : property.fields()) {
                // All that isError() writes of a String is whether it is there.
                boolean onlyTested =
                        member && property.setter == null && AccessorNames.isTestOf(property.raw(), field.getType());
                if (!onlyTested) {
                    findings.cover(field);
                }
            }
        }
    }

    private @Nullable String complaint(JavaProperty property, boolean member) {
        String name = property.name;
        if (property.objection != null && !property.isLeftOut()) {
            String effect = member ? " has only the annotations of its own field, getter and setter" : " is left out";
            return name + effect + ", because of this: " + property.objection;
        }
        if (member) {
            return property.annotations.isEmpty() && hasTransientField(property)
                    ? name
                            + " is written though its field is transient. Mark its getter @XmlIgnore, or else @XmlElement."
                    : null;
        }
        if (property.annotations.askToMap()) {
            return name + " is annotated, but " + whyNoMember(property) + ".";
        }
        return mode == Mode.DOT_NET && hasUnfitSetter(property)
                ? name + " is left out, as its setter cannot take what its getter gives. Give both one type."
                : null;
    }

    private static boolean hasTransientField(JavaProperty property) {
        Field field = property.field;
        return field != null
                && Modifier.isTransient(field.getModifiers())
                && AccessorNames.isDecorated(field.getName(), property.name);
    }

    /** A public field such as mPin is apart from its accessors, so ignoring the one leaves the other written. */
    private void reportOtherHalf(JavaProperty ignored) {
        for (JavaProperty member : members) {
            if (member.annotations.isEmpty() && (isFieldOf(member, ignored) || isFieldOf(ignored, member))) {
                findings.add(
                        member.owner,
                        ignored.name + " is marked @XmlIgnore, but " + member.name
                                + " is written. Mark that @XmlIgnore too, or else @XmlElement.");
            }
        }
    }

    private static boolean isFieldOf(JavaProperty bare, JavaProperty accessors) {
        return bare.publicField
                && bare.getter == null
                && accessors.getter != null
                && (accessors.field == null || accessors.field.equals(bare.field))
                && AccessorNames.isDecorated(bare.name, accessors.name);
    }

    private String whyNoMember(JavaProperty property) {
        return switch (mode) {
            case LIST -> "a list is written as its items alone. Put the list in a member of a class that has both";
            case WHOLE -> "this type is not written member by member. Remove the annotation";
            case CONVENTION, DOT_NET ->
                property.transientField
                        ? "it is transient, and so is left out. Remove one or the other"
                        : "it is left out. Give it a public getter";
        };
    }

    private boolean hasUnfitSetter(JavaProperty property) {
        if (property.getter == null || property.needsAnnotation || property.repeatsMember) {
            return false;
        }
        for (Method method : declarations.methods) {
            if (Modifier.isPublic(method.getModifiers())
                    && AccessorNames.takesValue(method)
                    && method.getName().startsWith("set")
                    && AccessorNames.isSame(AccessorNames.propertyOf(method), property.name)) {
                return true;
            }
        }
        return false;
    }

    /** Kotlin puts an annotation on the parameter where it can stand both there and on the field. */
    private void reportParameters(Class<?> owner) {
        for (Constructor<?> constructor : owner.getDeclaredConstructors()) {
            if (constructor.getParameterCount() == 0) {
                continue;
            }
            for (Annotation[] annotations : constructor.getParameterAnnotations()) {
                findings.unusedAnnotations(
                        owner,
                        annotations,
                        "a constructor's parameter",
                        "it belongs on the field or the getter, which in Kotlin is @field: or @get:");
            }
        }
    }

    private void reportState() {
        if (mode == Mode.LIST) {
            coverItems();
        } else if (uncovered().isEmpty() && !hasIgnoredBareField()) {
            return;
        } else {
            for (JavaProperty member : members) {
                coverComputed(member);
            }
        }
        List<Field> lost = uncovered();
        for (Type level : declarations.lineage) {
            List<Field> own = new ArrayList<>(lost);
            own.removeIf(field -> field.getDeclaringClass() != Types.raw(level));
            if (!own.isEmpty()) {
                findings.add(Types.raw(level), unwritten(Types.raw(level), own));
            }
        }
    }

    private List<Field> uncovered() {
        List<Field> fields = new ArrayList<>();
        for (Field field : declarations.fields) {
            if (!findings.covers(field)) {
                fields.add(field);
            }
        }
        return fields;
    }

    private String unwritten(Class<?> owner, List<Field> fields) {
        String names = fields.stream().map(Field::getName).collect(Collectors.joining(", "));
        boolean settable = fields.stream().noneMatch(field -> Modifier.isFinal(field.getModifiers()));
        String remedy = switch (mode) {
            case LIST -> "A list is written as its items alone: put it in a member of a class that has both";
            case CONVENTION -> "Make each public, or give it a public getter";
            case DOT_NET, WHOLE ->
                settable
                        ? "Give each a public getter and setter, or annotate it with @XmlElement"
                        : "Annotate each with @XmlElement";
        };
        boolean empty = members.isEmpty() && mode != Mode.LIST && owner == Types.raw(declarations.type);
        return (empty
                        ? owner.getSimpleName()
                                + " has state but no members, so it is written as an empty element, without "
                        : "These fields are not written: ")
                + names + ". " + remedy + ". To leave one out, mark it @XmlIgnore or transient.";
    }

    private boolean hasIgnoredBareField() {
        for (JavaProperty property : properties) {
            if (isIgnoredBareField(property)) {
                return true;
            }
        }
        return false;
    }

    /** Such a field would not be written anyway, so its annotation is likely meant for whatever shows its value. */
    private static boolean isIgnoredBareField(JavaProperty property) {
        return property.getter == null
                && property.field != null
                && !property.publicField
                && property.field.isAnnotationPresent(XmlIgnore.class)
                && !property.name.endsWith("Specified");
    }

    /** A member with no field of its own writes those that both its getter and its setter use. */
    private void coverComputed(JavaProperty member) {
        if (member.getter == null || member.field != null) {
            return;
        }
        FieldUse getting = new FieldUse(declarations, member.getter);
        Set<Field> used = new HashSet<>(getting.fields());
        for (JavaProperty other : properties) {
            boolean uses = getting.isKnown() ? used.contains(other.field) : other.type.equals(member.type);
            if (isIgnoredBareField(other) && uses && member.annotations.isEmpty()) {
                findings.add(
                        member.owner,
                        other.name + " is marked @XmlIgnore, but " + member.getter.getName()
                                + (getting.isKnown() ? "() uses" : "() may use")
                                + " it and is written. Mark that @XmlIgnore too, or else @XmlElement.");
            }
        }
        if (member.setter != null) {
            used.retainAll(new FieldUse(declarations, member.setter).fields());
            used.forEach(findings::cover);
        }
    }

    /** A list that cannot be made is filled in place, and so keeps what else it has. */
    private void coverItems() {
        boolean inPlace = true;
        for (Constructor<?> constructor : Types.raw(declarations.type).getDeclaredConstructors()) {
            inPlace &= constructor.getParameterCount() > 0;
        }
        Set<Field> used = new HashSet<>();
        boolean unknown = false;
        for (Method method : uncovered().isEmpty() ? List.<Method>of() : declarations.methods) {
            if (ITEM_METHODS.contains(method.getName()) && !Modifier.isAbstract(method.getModifiers())) {
                FieldUse use = new FieldUse(declarations, method);
                used.addAll(use.fields());
                unknown |= !use.isKnown();
            }
        }
        for (JavaProperty property : properties) {
            Field field = property.field;
            if (field != null && (!property.isMember() || holdsItems(field))) {
                if (inPlace || used.contains(field) || (unknown && holdsItems(field))) {
                    findings.cover(field);
                }
            }
        }
    }

    private static boolean holdsItems(Field field) {
        Class<?> type = field.getType();
        return type.isArray() || Iterable.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    }
}
