package dev.sharpxml.jaxrs;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlRoot;
import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What annotations ask of an entity's XML.
 *
 * @param names the annotations that name the root and its items
 */
record EntityAnnotations(@Nullable XmlProfile profile, List<Annotation> names) {

    static final EntityAnnotations NONE = new EntityAnnotations(null, List.of());

    private static final Class<?> REPEATED_ITEMS =
            XmlArrayItem.class.getAnnotation(Repeatable.class).value();

    /** Of two annotations of one type the later counts: runtimes put an entity's own after its method's. */
    static EntityAnnotations of(Annotation @Nullable [] annotations) {
        EntityAnnotations all = NONE;
        if (annotations != null) {
            for (Annotation annotation : annotations) {
                all = of(annotation).over(all);
            }
        }
        return all;
    }

    /** Of two annotations of one type the earlier counts. */
    static EntityAnnotations nearestOf(List<Annotation> nearestFirst) {
        return nearestFirst.stream().map(EntityAnnotations::of).reduce(NONE, EntityAnnotations::over);
    }

    private static EntityAnnotations of(Annotation annotation) {
        if (annotation instanceof XmlProfile selected) {
            return new EntityAnnotations(selected, List.of());
        }
        boolean isName = annotation instanceof XmlRoot
                || annotation instanceof XmlArray
                || annotation instanceof XmlArrayItem
                || REPEATED_ITEMS.isInstance(annotation);
        return isName ? new EntityAnnotations(null, List.of(annotation)) : NONE;
    }

    /** These annotations, with whatever they leave unsaid taken from {@code outer}. */
    EntityAnnotations over(EntityAnnotations outer) {
        if (profile == null && names.isEmpty()) {
            return outer;
        }
        List<Annotation> all = new ArrayList<>(outer.names);
        for (Annotation own : names) {
            all.removeIf(own.annotationType()::isInstance);
            all.add(own);
        }
        return new EntityAnnotations(profile != null ? profile : outer.profile, List.copyOf(all));
    }

    /** These annotations, but for those that are among {@code others}. */
    EntityAnnotations without(List<Annotation> others) {
        if (profile == null && names.isEmpty()) {
            return this;
        }
        return new EntityAnnotations(
                profile == null || others.contains(profile) ? null : profile,
                names.stream().filter(name -> !others.contains(name)).toList());
    }

    EntityAnnotations withoutNames() {
        return names.isEmpty() ? this : new EntityAnnotations(profile, List.of());
    }
}
