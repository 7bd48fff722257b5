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
        for (JavaProperty property : properties) {
            account(property);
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

    private void account(JavaProperty property) {
        boolean member = members.contains(property);
        String sentence = null;
        if (property.objection != null && !property.isLeftOut()) {
            sentence = property.name
                    + (member ? " has only the annotations of its own field, getter and setter" : " is left out")
                    + ", because of this: " + property.objection;
        } else if (!member && property.annotations.askToMap()) {
            sentence = property.name + " is annotated, but " + whyNoMember(property) + ".";
        } else if (mode == Mode.DOT_NET && !member && !property.isLeftOut() && hasUnfitSetter(property)) {
            sentence = property.name
                    + " is left out, as its setter cannot take what its getter gives. Give both one type.";
        }
        if (sentence != null) {
            findings.add(property.owner, sentence);
        }
        if (property.annotations.ignore() && property.field == null) {
            reportWrittenField(property);
        }
        if (member || sentence != null || property.isLeftOut()) {
            List<Field> fields = new ArrayList<>(property.otherFields);
            if (property.field != null) {
                fields.add(property.field);
            }
            for (Field field : fields) {
                // All that isError() writes of a String is whether it is there.
                boolean onlyTested =
                        member && property.setter == null && AccessorNames.isTestOf(property.raw(), field.getType());
                if (!onlyTested) {
                    findings.cover(field);
                }
            }
        }
    }

    /** A public field such as mPin is a member of its own, whatever its accessors say. */
    private void reportWrittenField(JavaProperty ignored) {
        for (JavaProperty member : members) {
            if (member.getter == null
                    && member.annotations.isEmpty()
                    && AccessorNames.isDecorated(member.name, ignored.name)) {
                findings.add(
                        member.owner,
                        ignored.name + " is marked @XmlIgnore, but the field " + member.name
                                + " is written. Mark that @XmlIgnore too, or else @XmlElement.");
            }
        }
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
        if (property.getter == null || property.needsAnnotation) {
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
        } else if (!uncovered().isEmpty() || hasIgnoredBareField()) {
            for (JavaProperty member : members) {
                coverComputed(member);
            }
        }
        List<Field> lost = uncovered();
        for (Type level : declarations.lineage) {
            List<String> names = new ArrayList<>();
            for (Field field : lost) {
                if (field.getDeclaringClass() == Types.raw(level)) {
                    names.add(field.getName());
                }
            }
            if (!names.isEmpty()) {
                findings.add(Types.raw(level), unwritten(Types.raw(level), String.join(", ", names)));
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

    private String unwritten(Class<?> owner, String names) {
        String remedy = switch (mode) {
            case LIST -> "A list is written as its items alone: put it in a member of a class that has both";
            case CONVENTION -> "Make each public, or give it a public getter";
            case DOT_NET, WHOLE -> "Give each a public getter and setter, or annotate it with @XmlElement";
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
        Set<Field> used = new HashSet<>(new FieldUse(declarations, member.getter).fields());
        for (JavaProperty other : properties) {
            if (isIgnoredBareField(other) && used.contains(other.field) && member.annotations.isEmpty()) {
                findings.add(
                        member.owner,
                        other.name + " is marked @XmlIgnore, but " + member.getter.getName()
                                + "() uses it and is written. Mark that @XmlIgnore too, or else @XmlElement.");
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
