package dev.sharpxml.jaxrs;

import dev.sharpxml.jaxrs.ResourceMethod.Entity;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the writer what one resource method declares about its response. */
final class ResponseBinder implements ContainerResponseFilter, WriterInterceptor {

    private static final int FIRST_ERROR_STATUS = 400;

    private final Entity declared;
    private final RequestBinder requests;

    private final Supplier<@Nullable Providers> providers;

    ResponseBinder(ResourceMethod method, RequestBinder requests, Supplier<@Nullable Providers> providers) {
        this.providers = providers;
        this.declared = method.response();
        this.requests = requests;
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        boolean failure = response.getStatus() >= FIRST_ERROR_STATUS;
        // Replacing the entity rewrites a header, which is slow on Jersey, so the usual case is left to the
        // interceptor.
        if (!failure && !declared.mediaTypes().isEmpty() && !Runtimes.isResteasy(response)) {
            return;
        }
        Object entity = response.getEntity();
        if (entity == null || !Jurisdiction.isXml(response.getMediaType())) {
            return;
        }
        Type type = typeOf(entity, response.getEntityType(), failure);
        if (Jurisdiction.covers(entity.getClass(), type)) {
            Annotation[] annotations = bind(response.getEntityAnnotations(), failure);
            response.setEntity(new GenericEntity<>(entity, type), annotations, mediaTypeOf(request, response));
        }
    }

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
        Object entity = context.getEntity();
        if (entity != null
                && Jurisdiction.isXml(context.getMediaType())
                && Binding.among(context.getAnnotations()) == null) {
            Type type = typeOf(entity, context.getGenericType(), false);
            if (Jurisdiction.covers(entity.getClass(), type)) {
                context.setGenericType(type);
                context.setAnnotations(bind(context.getAnnotations(), false));
            }
        }
        context.proceed();
    }

    private Annotation[] bind(Annotation @Nullable [] annotations, boolean failure) {
        return new Binding(Side.SERVER, shapeOf(annotations, failure), requests.resolver()).appendedTo(annotations);
    }

    private Type typeOf(Object entity, @Nullable Type reported, boolean failure) {
        if (reported instanceof ParameterizedType && EntityType.describes(reported, entity)) {
            return reported;
        }
        if (!failure && EntityType.describes(declared.type(), entity)) {
            return declared.type();
        }
        return reported != null && EntityType.describes(reported, entity) ? reported : entity.getClass();
    }

    /** An error's entity follows the method's profile, but not the names that the method gives its result. */
    private Shape shapeOf(Annotation @Nullable [] annotations, boolean failure) {
        Shape shape = Shape.of(annotations).over(declared.shape());
        if (!failure) {
            return shape;
        }
        List<Annotation> ofResult = declared.shape().naming();
        return new Shape(
                shape.profile(),
                shape.naming().stream().filter(own -> !ofResult.contains(own)).toList());
    }

    private MediaType mediaTypeOf(ContainerRequestContext request, ContainerResponseContext response) {
        MediaType chosen = response.getMediaType();
        if (declared.mediaTypes().isEmpty() && staysJson(request, chosen) && writesJson(response)) {
            return MediaType.APPLICATION_JSON_TYPE;
        }
        // RESTEasy adds this charset by itself, and would so overrule the writer settings.
        if ("UTF-8".equals(Charsets.parameterOf(chosen)) && Runtimes.isResteasy(response) && !asksForCharset(request)) {
            return Charsets.withoutParameter(chosen);
        }
        return chosen;
    }

    private boolean staysJson(ContainerRequestContext request, MediaType chosen) {
        // A method that builds its own Response may have chosen XML itself, which only a clear preference overrules.
        boolean mayBeExplicit = declared.type() == Response.class || declared.type() == void.class;
        return mayBeExplicit ? Negotiation.prefersJson(request, chosen) : Negotiation.acceptsJson(request);
    }

    private boolean writesJson(ContainerResponseContext response) {
        Providers runtime = providers.get();
        return runtime != null
                && runtime.getMessageBodyWriter(
                                response.getEntityClass(),
                                response.getEntityType(),
                                new Annotation[0],
                                MediaType.APPLICATION_JSON_TYPE)
                        != null;
    }

    private boolean asksForCharset(ContainerRequestContext request) {
        return Stream.concat(declared.mediaTypes().stream(), request.getAcceptableMediaTypes().stream())
                .anyMatch(mediaType -> Charsets.parameterOf(mediaType) != null);
    }
}
