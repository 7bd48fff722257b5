package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.model.MemberMapping;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Warns of models that are legal, but unlikely to be what their author meant. */
final class Slips {

    /** The annotations that JAXB and we both have. */
    private static final Set<String> NAMESAKES =
            Set.of("XmlElement", "XmlAttribute", "XmlType", "XmlEnum", "XmlAnyElement", "XmlAnyAttribute");

    private Slips() {}

    static void check(Class<?> type, List<Property> properties, List<MemberMapping> members, Rules rules) {
        checkAnnotations(type, rules);
        if (members.isEmpty()
                && properties.stream().anyMatch(property -> property.field() != null && !property.isLeftOut())) {
            rules.warnOnce(type.getName() + " has state but no members, so it is written as an empty element."
                    + " Make its fields public, give them getters and setters, annotate them, or make it a record.");
        }
    }

    static void checkAnnotations(Class<?> type, Rules rules) {
        if (rules.overrides().entries().keySet().stream().anyMatch(target -> target.type() == type)) {
            return;
        }
        List<AnnotatedElement> places = new ArrayList<>(List.of(type.getDeclaredFields()));
        places.addAll(List.of(type.getDeclaredMethods()));
        places.add(type);
        Set<String> found = new TreeSet<>();
        for (AnnotatedElement place : places) {
            for (Annotation annotation : place.getDeclaredAnnotations()) {
                Class<?> kind = annotation.annotationType();
                if (kind.getPackageName().endsWith(".xml.bind.annotation")
                        && NAMESAKES.contains(kind.getSimpleName())) {
                    String where = place instanceof Member member ? member.getName() : type.getSimpleName();
                    found.add("@" + kind.getName() + " on " + where);
                }
            }
        }
        if (!found.isEmpty()) {
            rules.warnOnce(type.getName() + " has JAXB's " + String.join(", ", found)
                    + ", which is ignored. Import it from dev.sharpxml.annotation instead.");
        }
    }
}
