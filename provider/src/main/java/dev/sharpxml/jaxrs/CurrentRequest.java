package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.ResourceMethod.Entity;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The request that a server's thread is serving. It is a context resolver so that the reader and the writer can find it
 * for an entity that no interceptor sees: a part, an event, or one whose media type is being negotiated.
 */
class CurrentRequest implements ContextResolver<CurrentRequest> {

    private final ResourceMethods methods = new ResourceMethods(this::implementationOf);
    private final RestRuntime runtime = RestRuntime.installed();

    private volatile @Nullable ContextResolver<XmlSerializerFactory> resolver;

    @Context
    private @Nullable Providers providers;

    @Context
    private @Nullable Configuration configuration;

    @Context
    private @Nullable ResourceInfo resourceInfo;

    @Context
    private @Nullable UriInfo uriInfo;

    @Context
    private @Nullable HttpHeaders headers;

    /** Null in a client, and on a server that has the reader or the writer without the feature. */
    static @Nullable CurrentRequest in(@Nullable Providers providers) {
        try {
            ContextResolver<CurrentRequest> resolver = providers == null
                    ? null
                    : providers.getContextResolver(CurrentRequest.class, MediaType.APPLICATION_XML_TYPE);
            return resolver == null ? null : resolver.getContext(CurrentRequest.class);
        } catch (RuntimeException outsideAnyRequest) {
            return null;
        }
    }

    @Override
    public CurrentRequest getContext(Class<?> type) {
        return this;
    }

    RestRuntime runtime() {
        return runtime;
    }

    Providers providers() {
        return Objects.requireNonNull(providers, "The runtime has not injected the providers");
    }

    /** The application's resolver. It is kept, because a look-up can fail on a thread that completes a response. */
    ContextResolver<XmlSerializerFactory> resolver() {
        ContextResolver<XmlSerializerFactory> known = resolver;
        if (known == null) {
            known = Serializers.resolverIn(providers);
            resolver = known;
        }
        return known;
    }

    /** The serializers of whichever of our writers the runtime prefers, or null if it prefers the application's own. */
    @Nullable
    Serializers serializers(Binding binding, MediaType mediaType) {
        Object chosen = providers()
                .getMessageBodyWriter(WrappedEntity.class, WrappedEntity.class, binding.appendedTo(null), mediaType);
        return chosen instanceof XmlSerializerWriter writer ? writer.serializers() : null;
    }

    @Nullable
    WebConventions conventions(Type type, Binding binding, MediaType mediaType) {
        Serializers serializers = serializers(binding, mediaType);
        return serializers == null ? null : serializers.conventions(type, binding);
    }

    /** The method that the request has matched, or {@link ResourceMethod#NONE}. */
    ResourceMethod method() {
        if (runtime.fillsContextOnLookUp()) {
            in(providers);
        }
        return methodOf(resourceInfo);
    }

    /** As {@link #method()}. The injected proxy can take longer than writing a document. */
    ResourceMethod method(ContainerRequestContext request) {
        return runtime.hasMatchInUriInfo() && request.getUriInfo() instanceof ResourceInfo routing
                ? methodOf(routing)
                : method();
    }

    private ResourceMethod methodOf(@Nullable ResourceInfo matched) {
        Method method = matchedMethod(matched);
        return method == null || matched == null
                ? ResourceMethod.NONE
                : methods.of(matchedClass(matched.getResourceClass()), method);
    }

    /**
     * Whether the runtime may be asking about {@code xml} in order to choose the response's media type. It has then
     * taken that type from the Accept header, since the writer declares none.
     */
    boolean isNegotiating(MediaType xml) {
        return runtime.asksWritersInNegotiation() && method().response().leavesMediaTypeOpen() && accept().names(xml);
    }

    AcceptHeader accept() {
        return AcceptHeader.of(() -> headers == null ? List.of() : headers.getAcceptableMediaTypes());
    }

    /** The binding of a request's entity that no interceptor has seen, or of one of its parts. */
    Binding bindRequest(Class<?> type, Annotation @Nullable [] annotations) {
        ResourceMethod method = method();
        Entity parameter = method.requestReadAs(type);
        return parameter != null
                ? new Binding(ErrorPolicy.SERVER, parameter.annotations(), resolver())
                : new Binding(
                        ErrorPolicy.SERVER_WITHOUT_MAPPER,
                        EntityAnnotations.of(annotations).over(method.parts()),
                        resolver());
    }

    /** The binding of an entity inside a response. A part takes the method's profile, and an event its names too. */
    Binding bindNested(Annotation @Nullable [] annotations) {
        ResourceMethod method = method();
        Entity response = method.response();
        boolean events = response.mediaTypes().stream().anyMatch(MediaTypes::isEventStream);
        EntityAnnotations inherited =
                events ? response.annotations() : response.annotations().withoutNames();
        EntityAnnotations own = EntityAnnotations.of(annotations).without(method.declared());
        return new Binding(ErrorPolicy.SERVER, own.over(inherited), resolver());
    }

    private static @Nullable Method matchedMethod(@Nullable ResourceInfo matched) {
        try {
            return matched == null ? null : matched.getResourceMethod();
        } catch (RuntimeException noMatchOrNoRequest) {
            return null;
        }
    }

    private Class<?> matchedClass(Class<?> reported) {
        if (runtime.reportsAnnotatedSupertype() && uriInfo != null) {
            List<Object> resources = uriInfo.getMatchedResources();
            if (!resources.isEmpty() && reported.isInstance(resources.get(0))) {
                return resources.get(0).getClass();
            }
        }
        return reported;
    }

    /** An EJB's view implements the bean's interface without extending its class, which the application lists. */
    private Class<?> implementationOf(Class<?> resource) {
        Class<?> own = Types.withoutGenerated(resource);
        if (!own.isInterface() || configuration == null) {
            return own;
        }
        List<Class<?>> implementations = configuration.getClasses().stream()
                .filter(type -> own.isAssignableFrom(type) && !type.isInterface())
                .toList();
        return implementations.size() == 1 ? implementations.get(0) : own;
    }
}
