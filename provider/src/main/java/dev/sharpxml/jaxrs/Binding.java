package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlSerializerFactory;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.ext.ContextResolver;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a filter or an interceptor has settled about an entity. It reaches the reader or writer among the entity's
 * annotations: no other way works on every runtime and on whichever thread completes the response, and none tells a
 * request's entity from that of a client called during the request.
 *
 * @param request the request that the entity answers; null for any other entity
 */
@SuppressWarnings("ImmutableAnnotationChecker") // It cannot see that the components are only read.
record Binding(
        ErrorPolicy errors,
        EntityAnnotations annotations,
        ContextResolver<XmlSerializerFactory> resolver,
        @Nullable ContainerRequestContext request)
        implements Annotation {

    /** The type that other providers see. */
    @interface Bound {}

    Binding(ErrorPolicy errors, EntityAnnotations annotations, ContextResolver<XmlSerializerFactory> resolver) {
        this(errors, annotations, resolver, null);
    }

    /** The last binding among {@code annotations}: an entity that was replaced is bound again. */
    static @Nullable Binding among(Annotation @Nullable [] annotations) {
        if (annotations != null) {
            for (int i = annotations.length - 1; i >= 0; i--) {
                if (annotations[i] instanceof Binding binding) {
                    return binding;
                }
            }
        }
        return null;
    }

    Annotation[] appendedTo(Annotation @Nullable [] others) {
        Annotation[] all = others == null ? new Annotation[1] : Arrays.copyOf(others, others.length + 1);
        all[all.length - 1] = this;
        return all;
    }

    @Override
    public Class<? extends Annotation> annotationType() {
        return Bound.class;
    }
}
