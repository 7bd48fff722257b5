package dev.sharpxml.internal.members;

import dev.sharpxml.internal.support.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** What is legal in a class but unlikely to be meant, gathered into one warning for each class that declares any of it. */
public final class Findings {

    private final Map<Class<?>, Set<String>> sentences = new LinkedHashMap<>();
    private final Set<Member> covered = new HashSet<>();

    /** {@code sentence} says what is wrong with something that {@code owner} declares, and what to do. */
    public void add(Class<?> owner, String sentence) {
        sentences.computeIfAbsent(owner, first -> new TreeSet<>()).add(sentence);
    }

    /** {@code why} ends with the remedy, and has no full stop. */
    <T extends Member & AnnotatedElement> void unusedAnnotation(T place, String why) {
        String name = place instanceof Field ? place.getName() : place.getName() + "()";
        unusedAnnotations(place.getDeclaringClass(), place.getDeclaredAnnotations(), name, why);
    }

    void unusedAnnotations(Class<?> owner, Annotation[] annotations, String place, String why) {
        StringJoiner ours = new StringJoiner(" and ");
        for (Annotation annotation : annotations) {
            if (Annotations.isOurs(annotation)) {
                Class<?> kind = annotation.annotationType();
                // A repeated annotation comes in a container that is nested in it.
                ours.add("@" + (kind.getEnclosingClass() != null ? kind.getEnclosingClass() : kind).getSimpleName());
            }
        }
        if (ours.length() > 0) {
            add(owner, ours + " on " + place + " has no effect: " + why + ".");
        }
    }

    /** Notes that a field is written, is left out on purpose, or has a sentence of its own. */
    void cover(Member field) {
        covered.add(field);
    }

    boolean covers(Field field) {
        // A name that starts so is a code generator's, as Lombok's $lock is.
        return !Types.holdsState(field) || field.getName().startsWith("$") || covered.contains(field);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<Class<?>, Set<String>> entry : sentences.entrySet()) {
            warnings.add(entry.getKey().getName() + ": " + String.join(" ", entry.getValue()));
        }
        return warnings;
    }
}
