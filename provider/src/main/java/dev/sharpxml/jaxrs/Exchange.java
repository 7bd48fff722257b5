package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.ResourceMethod.Entity;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.InterceptorContext;
import java.lang.System.Logger.Level;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One request on a server, kept among its properties. It remembers what the method returned, and from that decides the
 * type and the names of whatever entity is written in the end.
 */
final class Exchange {

    // Two copies of this library may serve one request, as with a forward from one WAR to another.
    private static final String PROPERTY = Exchange.class.getName() + "." + System.identityHashCode(Exchange.class);

    private static final int FIRST_ERROR_STATUS = 400;

    private final ContainerRequestContext request;
    private final ResourceMethod method;
    private final ContextResolver<XmlSerializerFactory> resolver;
    private final boolean reachedMethod;

    // A runtime hands a request from thread to thread safely.
    private @Nullable Object result;
    private @Nullable Type resultType;
    private @Nullable AutoCloseable unclosed;
    private boolean failed;

    private Exchange(ContainerRequestContext request, CurrentRequest current, boolean reachedMethod) {
        this.request = request;
        this.reachedMethod = reachedMethod;
        this.method = current.method(request);
        this.resolver = current.resolver();
    }

    /** Starts the exchange. A servlet request that is forwarded keeps its properties, so there may be an older one. */
    static Exchange start(ContainerRequestContext request, CurrentRequest current) {
        return new Exchange(request, current, true).stored();
    }

    /** The request's exchange, which starts here if the request ended before the last request filter. */
    static Exchange of(ContainerRequestContext request, CurrentRequest current) {
        return request.getProperty(PROPERTY) instanceof Exchange exchange
                ? exchange
                : new Exchange(request, current, false).stored();
    }

    static @Nullable Exchange of(InterceptorContext context) {
        return context.getProperty(PROPERTY) instanceof Exchange exchange ? exchange : null;
    }

    private Exchange stored() {
        request.setProperty(PROPERTY, this);
        return this;
    }

    /** False if a request filter ended the request. */
    boolean hasReachedMethod() {
        return reachedMethod;
    }

    ResourceMethod method() {
        return method;
    }

    boolean hasFailed() {
        return failed;
    }

    Binding bindRequest(Entity parameter) {
        return new Binding(ErrorPolicy.SERVER, parameter.annotations(), resolver);
    }

    /** Notes the response before any filter has seen it. It is a second one if a filter or a writer threw. */
    void beforeFilters(ContainerResponseContext response) {
        Object entity = response.getEntity();
        if (!isResult(entity)) {
            closeResult();
        }
        result = entity;
        resultType = entity == null ? null : response.getEntityType();
        boolean items = entity instanceof Stream || entity instanceof Iterator;
        if (items && entity instanceof AutoCloseable closeable && MediaTypes.isXml(response.getMediaType())) {
            unclosed = closeable;
        }
    }

    void afterFilters(ContainerResponseContext response) {
        failed = response.getStatus() >= FIRST_ERROR_STATUS;
    }

    /** Tells that the serializer has been given {@code entity}, which it closes. */
    void written(@Nullable Object entity) {
        if (isResult(entity)) {
            unclosed = null;
        }
    }

    boolean hasUnclosedResult() {
        return unclosed != null;
    }

    /** Closes the stream of items that the method returned, unless that has been done. */
    void closeResult() {
        AutoCloseable items = unclosed;
        unclosed = null;
        if (items != null) {
            try {
                items.close();
            } catch (Exception e) {
                System.getLogger(Exchange.class.getPackageName())
                        .log(Level.WARNING, "Cannot close what " + method.name() + " returned", e);
            }
        }
    }

    /**
     * The type that {@code entity} is written as.
     *
     * @param reported what the runtime says, which may be incomplete, or left over from an entity that was replaced
     */
    Type typeOf(Object entity, @Nullable Type reported) {
        boolean replaced = !isResult(entity);
        Predicate<Type> fits =
                type -> replaced ? EntityType.describesItems(type, entity) : EntityType.describes(type, entity);
        boolean givenByFilter = replaced && reported != null && !reported.equals(resultType);
        if (reported instanceof ParameterizedType
                && (givenByFilter ? EntityType.describes(reported, entity) : fits.test(reported))) {
            return reported;
        }
        Type declared = method.response().type();
        if (!failed && fits.test(declared)) {
            return declared;
        }
        return reported != null && fits.test(reported) ? reported : entity.getClass();
    }

    /** Each entity follows the method's profile. Only its own result takes its names: no error and no replacement. */
    Binding bindResponse(@Nullable Object entity, Annotation @Nullable [] annotations) {
        EntityAnnotations declared = method.response().annotations();
        EntityAnnotations own = EntityAnnotations.of(annotations).without(method.declared());
        EntityAnnotations all = own.over(isResult(entity) && !failed ? declared : declared.withoutNames());
        return new Binding(ErrorPolicy.SERVER, all, resolver, request);
    }

    /** Whether {@code entity} is what the response had before the application's filters. */
    @SuppressWarnings("ReferenceEquality") // An equal entity is still another.
    boolean isResult(@Nullable Object entity) {
        return WrappedEntity.unwrap(entity) == result;
    }
}
