package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlException;
import dev.sharpxml.XmlSerializerFactory;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.lang.System.Logger.Level;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What Quarkus instantiates. It ignores {@code META-INF/services}, and takes no reader or writer from a feature, so these
 * are found by {@link Provider}. Other runtimes may find them too, and there they decline everything.
 */
final class QuarkusDiscovery {

    private QuarkusDiscovery() {}

    private static boolean isQuarkus() {
        return RestRuntime.installed() == RestRuntime.QUARKUS;
    }

    /** Adds no interceptor: with one, Quarkus would write JSON in a way that passes over Jackson's views. */
    @Provider
    @ConstrainedTo(RuntimeType.SERVER)
    public static class Filters extends CurrentRequest implements Feature, ContextResolver<CurrentRequest> {

        /** Called by the runtime. */
        public Filters() {}

        @Override
        public boolean configure(FeatureContext context) {
            boolean active = isQuarkus();
            if (active) {
                ServerProviders.addFilters(context, this);
            }
            return active;
        }
    }

    /** Quarkus matches {@code +xml} types against these by their suffix. */
    @Provider
    @ConstrainedTo(RuntimeType.SERVER)
    @Consumes({MediaType.APPLICATION_XML, MediaType.TEXT_XML})
    public static non-sealed class Reader extends XmlSerializerReader implements MessageBodyReader<Object> {

        private final boolean active = isQuarkus();

        /** Called by the runtime. */
        public Reader() {
            super(isQuarkus() ? Serializers.discovered() : Serializers.withoutContainer());
        }

        @Override
        public boolean isReadable(
                Class<?> type, @Nullable Type genericType, Annotation @Nullable [] annotations, MediaType mediaType) {
            return active && super.isReadable(type, genericType, annotations, mediaType);
        }
    }

    /** With a wildcard, Quarkus would give it JSON to write, unasked, after an interceptor has changed a type. */
    @Provider
    @ConstrainedTo(RuntimeType.SERVER)
    @Produces({MediaType.APPLICATION_XML, MediaType.TEXT_XML})
    public static non-sealed class Writer extends XmlSerializerWriter implements MessageBodyWriter<Object> {

        private final boolean active = isQuarkus();

        /** Called by the runtime. */
        public Writer() {
            super(isQuarkus() ? Serializers.discovered() : Serializers.withoutContainer());
        }

        @Override
        public boolean isWriteable(
                Class<?> type, @Nullable Type genericType, Annotation @Nullable [] annotations, MediaType mediaType) {
            return active && super.isWriteable(type, genericType, annotations, mediaType);
        }
    }

    /** Where another runtime finds it, it answers as the feature's own mapper does. */
    @Provider
    @ConstrainedTo(RuntimeType.SERVER)
    @Priority(Discovery.BELOW_THE_APPLICATION)
    public static class Mapper extends XmlExceptionMapper implements ExceptionMapper<XmlException> {

        /** Called by the runtime. */
        public Mapper() {}
    }

    /** Quarkus removes a producer that nothing injects. It keeps a bean that observes, and all that it could inject. */
    @Dependent
    static class FactoryUse {

        void keep(@Observes FactoryUse neverFired, @Any Instance<XmlSerializerFactory> factories) {}
    }

    /** Quarkus leaves out all the providers above if the application lists its classes, and then sends toString(). */
    @Dependent
    static class ListedClassesCheck {
        void check(@Observes Startup event) {
            Set<Class<?>> listed = listedClasses();
            if (!listed.isEmpty()) {
                ResourceCheck.runWithoutDiscovery(listed);
            }
        }

        /** The application is no bean, and outside a request only Quarkus's own classes lead to it. */
        @SuppressWarnings("deprecation") // Singletons are deprecated, but they too turn discovery off.
        private static Set<Class<?>> listedClasses() {
            try {
                Object deployment = Class.forName(
                                "io.quarkus.resteasy.reactive.server.runtime.ResteasyReactiveRecorder")
                        .getMethod("getCurrentDeployment")
                        .invoke(null);
                if (deployment != null
                        && deployment
                                        .getClass()
                                        .getMethod("getApplicationSupplier")
                                        .invoke(deployment)
                                instanceof Supplier<?> supplier
                        && supplier.get() instanceof Application application) {
                    Set<Class<?>> classes =
                            new HashSet<>(Objects.requireNonNullElse(application.getClasses(), Set.of()));
                    Objects.requireNonNullElse(application.getSingletons(), Set.of())
                            .forEach(singleton -> classes.add(singleton.getClass()));
                    return classes;
                }
            } catch (ReflectiveOperationException e) {
                System.getLogger(QuarkusDiscovery.class.getPackageName())
                        .log(Level.DEBUG, "No REST application was found to check", e);
            }
            return Set.of();
        }
    }
}
