package dev.sharpxml.internal.members;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Gives each flag such as {@code priceSpecified}, and each method such as {@code shouldSerializePrice}, its member. */
final class Conditions {

    private static final String FLAG = "Specified";
    private static final String CONDITION = "shouldSerialize";

    private final List<JavaProperty> properties;
    private final Findings findings;

    Conditions(List<JavaProperty> properties, Findings findings) {
        this.properties = properties;
        this.findings = findings;
    }

    static boolean isCondition(Method method) {
        String name = method.getName();
        return name.length() > CONDITION.length() && name.regionMatches(true, 0, CONDITION, 0, CONDITION.length());
    }

    private static boolean isFlag(String name) {
        return name.length() > FLAG.length() && name.endsWith(FLAG);
    }

    void match(List<Method> methods) {
        for (Method method : methods) {
            if (isCondition(method)) {
                matchCondition(method);
            } else if (isFlag(method.getName()) && isTest(method)) {
                matchFlagMethod(method);
            }
        }
        for (JavaProperty flag : properties) {
            if (isFlag(flag.name) && AccessorNames.isBoolean(flag.raw())) {
                matchFlag(flag);
            }
        }
    }

    private static boolean isTest(Method method) {
        return AccessorNames.givesValue(method) && AccessorNames.isBoolean(method.getReturnType());
    }

    private void matchCondition(Method method) {
        String subject = method.getName().substring(CONDITION.length());
        List<JavaProperty> members = named(subject);
        if (members.isEmpty()) {
            unmatched(method, method.getName() + "()", subject);
        } else if (!isTest(method)) {
            findings.add(
                    method.getDeclaringClass(),
                    method.getName() + " is not obeyed. Let it take nothing, return a boolean, and not be static.");
        } else {
            for (JavaProperty member : members) {
                Method earlier = member.shouldSerialize;
                if (earlier == null || (!earlier.getName().equals(method.getName()) && isExact(method, member))) {
                    member.shouldSerialize = method;
                }
            }
        }
    }

    private static boolean isExact(Method condition, JavaProperty member) {
        String subject = condition.getName().substring(CONDITION.length());
        return condition.getName().startsWith(CONDITION)
                && !Character.isLowerCase(subject.charAt(0))
                && AccessorNames.isSame(subject, member.name);
    }

    private void matchFlagMethod(Method method) {
        for (JavaProperty property : properties) {
            if (property.getter != null && property.getter.getName().equals(method.getName())) {
                return;
            }
        }
        String subject = subjectOf(AccessorNames.propertyOf(method));
        List<JavaProperty> members = named(subject);
        if (members.isEmpty() && !subject.isEmpty()) {
            unmatched(method, method.getName() + "()", subject);
        }
        for (JavaProperty member : members) {
            member.flagMethod = member.flagMethod != null ? member.flagMethod : method;
        }
    }

    private void matchFlag(JavaProperty flag) {
        String subject = subjectOf(flag.name);
        List<JavaProperty> members = named(subject);
        Member place = flag.field != null ? flag.field : flag.getter;
        if (place == null) {
            return;
        }
        if (members.isEmpty() && !flag.annotations.askToMap()) {
            unmatched(place, flag.name, subject);
        }
        for (JavaProperty member : members) {
            if (flag.isReadable()) {
                if (member.flag == null || subject.equals(member.name)) {
                    member.flag = flag;
                }
            } else if (member.flagMethod == null && member.isMember()) {
                findings.add(flag.owner, flag.name + " is not obeyed, as it is not public. Mark it @XmlIgnore.");
            }
            findings.cover(place);
        }
    }

    private static String subjectOf(String flag) {
        return isFlag(flag) ? flag.substring(0, flag.length() - FLAG.length()) : "";
    }

    /** The properties that have just this name or else, in any case, it or a field of it or it with an "is". */
    private List<JavaProperty> named(String subject) {
        List<JavaProperty> exact = new ArrayList<>();
        List<JavaProperty> alike = new ArrayList<>();
        for (JavaProperty property : properties) {
            if (AccessorNames.isSame(property.name, subject)) {
                exact.add(property);
            } else if (property.name.equalsIgnoreCase(subject)
                    || (property.field != null && property.field.getName().equalsIgnoreCase(subject))
                    || AccessorNames.isSameButForIs(property.name, AccessorNames.lowered(subject))) {
                alike.add(property);
            }
        }
        return exact.isEmpty() && alike.size() == 1 ? alike : exact;
    }

    private void unmatched(Member place, String label, String subject) {
        findings.cover(place);
        findings.add(
                place.getDeclaringClass(),
                label + " decides nothing, as there is no member " + AccessorNames.lowered(subject) + ". Rename it"
                        + (isFlag(label) ? " or, if it is data, annotate it with @XmlElement." : "."));
    }
}
