package dev.sharpxml.jaxrs;

import jakarta.ws.rs.container.CompletionCallback;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.ext.RuntimeDelegate;
import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import java.util.List;

/** The Jakarta REST runtimes, and each way in which one of them differs from the others. */
enum RestRuntime {
    JERSEY("org.glassfish.jersey."),
    // Before RESTEasy, whose package holds Quarkus's.
    QUARKUS("org.jboss.resteasy.reactive."),
    RESTEASY("org.jboss.resteasy."),
    CXF("org.apache.cxf."),
    UNKNOWN("");

    private static final List<RestRuntime> ALL = List.of(values());

    private final String packagePrefix;

    RestRuntime(String packagePrefix) {
        this.packagePrefix = packagePrefix;
    }

    /** The runtime that made {@code object}. One program may use several, such as a server's and a client's. */
    static RestRuntime of(Object object) {
        return declaring(object.getClass());
    }

    /** The runtime behind the API's static methods. */
    static RestRuntime installed() {
        return of(RuntimeDelegate.getInstance());
    }

    /** Whether {@code type} is a runtime's own class. */
    static boolean owns(Class<?> type) {
        return declaring(type) != UNKNOWN;
    }

    private static RestRuntime declaring(Class<?> type) {
        for (RestRuntime runtime : ALL) {
            if (type.getName().startsWith(runtime.packagePrefix)) {
                return runtime;
            }
        }
        return UNKNOWN;
    }

    /** Whether {@code ResourceInfo} may name the supertype that has {@code @Path}, and not the resource's own class. */
    boolean reportsAnnotatedSupertype() {
        return this == RESTEASY || this == QUARKUS;
    }

    /** Whether a request's {@code UriInfo} is its {@code ResourceInfo} too. */
    boolean hasMatchInUriInfo() {
        return this == JERSEY;
    }

    /** Whether a provider's {@code @Context} fields get their values only when the runtime hands that provider out. */
    boolean fillsContextOnLookUp() {
        return this == CXF;
    }

    /** Whether a response's writer is chosen before the writer interceptors run, so that a filter has to bind. */
    boolean choosesWriterBeforeInterceptors() {
        return this != JERSEY;
    }

    /** Whether XML types get {@code charset=UTF-8} unasked, which would overrule the writer settings. */
    boolean addsCharset() {
        return this == RESTEASY || this == QUARKUS;
    }

    /** Whether a writer that declines a media type makes the runtime try the caller's next. */
    boolean asksWritersInNegotiation() {
        return this != QUARKUS;
    }

    /** Whether {@code writer} is one that takes every entity and media type, and sends the entity's toString(). */
    boolean writesAnythingAsText(Object writer) {
        return this == QUARKUS && writer.getClass().getSimpleName().endsWith("StringMessageBodyHandler");
    }

    /** Whether the answer to HEAD is written and thrown away, which closes a stream of items. */
    boolean writesEntityForHead() {
        return this != QUARKUS;
    }

    /** Quarkus gets none of our interceptors, so nothing else there tells when a response has been written. */
    void afterResponseWithoutInterceptors(ContainerRequestContext request, Runnable action) {
        if (this != QUARKUS) {
            return;
        }
        try {
            Method getter = request.getClass().getMethod("getServerRequestContext");
            CompletionCallback callback = failure -> action.run();
            getter.getReturnType()
                    .getMethod("registerCompletionCallback", CompletionCallback.class)
                    .invoke(getter.invoke(request), callback);
        } catch (ReflectiveOperationException e) {
            System.getLogger(RestRuntime.class.getPackageName())
                    .log(Level.WARNING, "On this Quarkus, a filter that replaces a Stream must close it itself", e);
        }
    }

    /** Whether a feature can add a reader or a writer to a server. */
    boolean takesWritersFromFeatures() {
        return this != QUARKUS;
    }

    /** Whether a client closes its connection as soon as a reader returns. */
    boolean closesResponseAfterReading() {
        return this != JERSEY;
    }
}
