package dev.sharpxml.internal.members;

import dev.sharpxml.annotation.XmlIgnore;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a property's mapping annotations come from.
 *
 * @param places the declarations that have any of ours
 * @param replacement the override that stands in for them all, if there is one
 */
public record Annotations(List<AnnotatedElement> places, Context.@Nullable Replacement replacement) {

    static final Annotations NONE = new Annotations(List.of(), null);

    private static final String OUR_PACKAGE = XmlIgnore.class.getPackageName();

    static boolean isOurs(Annotation annotation) {
        return annotation.annotationType().getPackageName().equals(OUR_PACKAGE);
    }

    static boolean areOn(@Nullable AnnotatedElement place) {
        if (place != null) {
            for (Annotation annotation : place.getDeclaredAnnotations()) {
                if (isOurs(annotation)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether {@code place} asks to be mapped, and not to be left out. */
    static boolean askToMap(AnnotatedElement place) {
        return areOn(place) && !place.isAnnotationPresent(XmlIgnore.class);
    }

    Annotations and(@Nullable AnnotatedElement place) {
        if (place == null || !areOn(place) || places.contains(place)) {
            return this;
        }
        List<AnnotatedElement> more = new ArrayList<>(places);
        more.add(place);
        return new Annotations(more, replacement);
    }

    Annotations without(AnnotatedElement place) {
        List<AnnotatedElement> rest = new ArrayList<>(places);
        rest.remove(place);
        return new Annotations(rest, replacement);
    }

    boolean isEmpty() {
        return replacement != null ? replacement.isEmpty() : places.isEmpty();
    }

    boolean ignore() {
        if (replacement != null) {
            return replacement.ignores();
        }
        for (AnnotatedElement place : places) {
            if (place.isAnnotationPresent(XmlIgnore.class)) {
                return true;
            }
        }
        return false;
    }

    boolean askToMap() {
        return !isEmpty() && !ignore();
    }
}
