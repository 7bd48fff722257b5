package dev.sharpxml.internal.members;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives each property the annotations on the other declarations of its accessors: a second getter, a setter that is not
 * public, or an interface's. Those of a class beat an interface's.
 */
final class AnnotationMatcher {

    private final Declarations declarations;
    private final Context context;
    private final Findings findings;
    private final List<JavaProperty> annotatedByInterface = new ArrayList<>();

    AnnotationMatcher(Declarations declarations, Context context, Findings findings) {
        this.declarations = declarations;
        this.context = context;
        this.findings = findings;
    }

    void match(List<JavaProperty> properties, AccessorMatcher accessors) {
        for (Class<?> face : declarations.interfaces) {
            for (JavaProperty property : properties) {
                if (property.annotations.replacement() == null) {
                    BeanProperties.override(property, face, context);
                }
            }
        }
        for (Method method : declarations.methods) {
            JavaProperty property = Annotations.areOn(method) ? accessors.accessedBy(method) : null;
            if (property == null) {
                if (Annotations.askToMap(method)) {
                    findings.unusedAnnotation(
                            method,
                            "it gets or sets no property of an instance. Move the annotation to a field or a getter");
                }
            } else if (property.annotations.replacement() == null && !isOverridden(method, property)) {
                add(method, property);
            }
        }
    }

    private void add(Method method, JavaProperty property) {
        boolean inInterface = method.getDeclaringClass().isInterface();
        if (inInterface && property.annotations.isEmpty()) {
            annotatedByInterface.add(property);
        }
        Annotations more = property.annotations.and(method);
        if (!inInterface || annotatedByInterface.contains(property)) {
            if (more.ignore() || property.mayInfer(context)) {
                property.annotate(more);
            }
        } else if (more.ignore() && !property.isLeftOut()) {
            findings.unusedAnnotation(
                    method, "the annotations in " + property.owner.getName() + " win. Remove one or the other");
        }
    }

    /** Whether the property has the annotations of this declaration, or of one that takes its place in a subtype. */
    private static boolean isOverridden(Method method, JavaProperty property) {
        Class<?> owner = method.getDeclaringClass();
        for (AnnotatedElement place : property.annotations.places()) {
            Class<?> other = place instanceof Member member ? member.getDeclaringClass() : owner;
            boolean inSubtype =
                    other != owner && other.isInterface() == owner.isInterface() && owner.isAssignableFrom(other);
            if (place.equals(method) || inSubtype) {
                return true;
            }
        }
        return false;
    }
}
