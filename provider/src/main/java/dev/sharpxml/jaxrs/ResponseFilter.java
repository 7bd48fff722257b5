package dev.sharpxml.jaxrs;

import dev.sharpxml.jaxrs.ResourceMethod.Entity;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response.Status;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The last response filter. It settles the media type where the runtime could not, and binds the entity. */
final class ResponseFilter implements ContainerResponseFilter {

    private static final Annotation[] NO_ANNOTATIONS = {};

    private final CurrentRequest current;

    ResponseFilter(CurrentRequest current) {
        this.current = current;
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        Exchange exchange = Exchange.of(request, current);
        exchange.afterFilters(response);
        wrapForDotNet(request, response, exchange);
        Object entity = response.getEntity();
        RestRuntime runtime = current.runtime();
        if (entity == null
                || (!runtime.writesEntityForHead() && request.getMethod().equals(HttpMethod.HEAD))) {
            exchange.closeResult();
            return;
        } else if (exchange.hasUnclosedResult() && !exchange.isResult(entity)) {
            runtime.afterResponseWithoutInterceptors(request, exchange::closeResult);
        }
        // Replacing the entity rewrites a header, which is slow on Jersey, so there the interceptor does the usual
        // case.
        if (exchange.method().response().leavesMediaTypeOpen()
                || (runtime.choosesWriterBeforeInterceptors() && mayBeXml(response.getMediaType()))) {
            bind(request, response, exchange, entity);
        }
    }

    private static boolean mayBeXml(@Nullable MediaType mediaType) {
        return mediaType == null || MediaTypes.isXml(mediaType);
    }

    private void bind(
            ContainerRequestContext request, ContainerResponseContext response, Exchange exchange, Object entity) {
        Entity declared = exchange.method().response();
        Type type = exchange.typeOf(entity, response.getEntityType());
        if (!SupportedEntities.includes(entity.getClass(), type)) {
            return;
        }
        AcceptHeader accept = AcceptHeader.of(request::getAcceptableMediaTypes);
        Negotiation negotiation = new Negotiation(response, declared, accept, current.providers());
        MediaType mediaType = negotiation.mediaType(exchange.hasFailed());
        if (mediaType != null && MediaTypes.isXml(mediaType)) {
            Binding binding = exchange.bindResponse(entity, response.getEntityAnnotations());
            Annotation[] annotations = binding.appendedTo(response.getEntityAnnotations());
            if (exchange.hasFailed() && negotiation.mayHaveChosen(mediaType) && !canMap(type, binding, mediaType)) {
                // An error that was never meant to be XML keeps its status.
                return;
            }
            response.setEntity(
                    new GenericEntity<>(entity, type), annotations, withoutAddedCharset(mediaType, declared, accept));
        } else if (mediaType != null && !mediaType.equals(response.getMediaType())) {
            response.setEntity(new GenericEntity<>(entity, type), response.getEntityAnnotations(), mediaType);
        }
    }

    /** Makes XML of a method's String or null, where the .NET that it is like would. */
    private void wrapForDotNet(ContainerRequestContext request, ContainerResponseContext response, Exchange exchange) {
        Entity declared = exchange.method().response();
        Type type = declared.type();
        Object entity = response.getEntity();
        boolean isNull = entity == null && response.getStatus() == Status.NO_CONTENT.getStatusCode();
        boolean candidate = type == String.class
                ? isNull || (entity instanceof String && !exchange.hasFailed())
                : isNull && Types.isComplete(type) && SupportedEntities.includes(Types.raw(type), type);
        if (!candidate || !exchange.hasReachedMethod() || !exchange.isResult(entity)) {
            return;
        }
        MediaType mediaType = isNull
                ? AcceptHeader.of(request::getAcceptableMediaTypes).xmlFor(declared.mediaTypes())
                : response.getMediaType();
        if (mediaType == null || !MediaTypes.isXml(mediaType)) {
            return;
        }
        WebConventions conventions = current.conventions(type, exchange.bindResponse(entity, null), mediaType);
        if (conventions != null && (!isNull || conventions.writesNullAsNil())) {
            if (isNull) {
                response.setStatusInfo(Status.OK);
            }
            response.setEntity(new WrappedEntity(entity, type), NO_ANNOTATIONS, mediaType);
        }
    }

    private boolean canMap(Type type, Binding binding, MediaType mediaType) {
        Serializers serializers = current.serializers(binding, mediaType);
        return serializers == null || serializers.canMap(type, binding);
    }

    private MediaType withoutAddedCharset(MediaType mediaType, Entity declared, AcceptHeader accept) {
        boolean added = current.runtime().addsCharset()
                && "UTF-8".equals(Charsets.parameterOf(mediaType))
                && Stream.concat(declared.mediaTypes().stream(), accept.ranges().stream())
                        .allMatch(asked -> Charsets.parameterOf(asked) == null);
        return added ? Charsets.withoutParameter(mediaType) : mediaType;
    }
}
