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
 * @param naming the annotations that name the root and its items
 */
record Shape(@Nullable XmlProfile profile, List<Annotation> naming) {

    static final Shape PLAIN = new Shape(null, List.of());

    private static final Class<?> REPEATED_ITEMS =
            XmlArrayItem.class.getAnnotation(Repeatable.class).value();

    /** Of two annotations of one type the later counts: runtimes put an entity's own after its method's. */
    static Shape of(Annotation @Nullable [] annotations) {
        Shape shape = PLAIN;
        if (annotations != null) {
            for (Annotation annotation : annotations) {
                if (annotation instanceof XmlProfile selected) {
                    shape = new Shape(selected, shape.naming);
                } else if (isNaming(annotation)) {
                    shape = new Shape(null, List.of(annotation)).over(shape);
                }
            }
        }
        return shape;
    }

    private static boolean isNaming(Annotation annotation) {
        return annotation instanceof XmlRoot
                || annotation instanceof XmlArray
                || annotation instanceof XmlArrayItem
                || REPEATED_ITEMS.isInstance(annotation);
    }

    /** This shape, with whatever it leaves unsaid taken from {@code outer}. */
    Shape over(Shape outer) {
        if (profile == null && naming.isEmpty()) {
            return outer;
        }
        List<Annotation> all = new ArrayList<>(outer.naming);
        for (Annotation own : naming) {
            all.removeIf(own.annotationType()::isInstance);
            all.add(own);
        }
        return new Shape(profile != null ? profile : outer.profile, List.copyOf(all));
    }

    Shape withoutNaming() {
        return naming.isEmpty() ? this : new Shape(profile, List.of());
    }
}
