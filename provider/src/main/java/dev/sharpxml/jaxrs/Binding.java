package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlSerializerFactory;
import jakarta.ws.rs.ext.ContextResolver;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a binder settled about an entity. It reaches the reader or writer among the entity's annotations:
 * no other way works on every runtime and on whichever thread completes the response, and none tells a request's entity
 * from that of a client called during the request.
 */
@SuppressWarnings("ImmutableAnnotationChecker") // It cannot see that a shape and a resolver are only read.
record Binding(Side side, Shape shape, ContextResolver<XmlSerializerFactory> resolver) implements Annotation {

    /** The type that other providers see. */
    @interface Bound {}

    static @Nullable Binding among(Annotation @Nullable [] annotations) {
        if (annotations != null) {
            for (Annotation annotation : annotations) {
                if (annotation instanceof Binding binding) {
                    return binding;
                }
            }
        }
        return null;
    }

    Annotation[] appendedTo(Annotation @Nullable [] annotations) {
        Annotation[] all = annotations == null ? new Annotation[1] : Arrays.copyOf(annotations, annotations.length + 1);
        all[all.length - 1] = this;
        return all;
    }

    @Override
    public Class<? extends Annotation> annotationType() {
        return Bound.class;
    }
}
