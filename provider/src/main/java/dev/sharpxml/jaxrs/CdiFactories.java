package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlSerializerFactory;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import javax.naming.InitialContext;
import org.jspecify.annotations.Nullable;

/** The application's {@link XmlSerializerFactory} beans, each looked up once. */
final class CdiFactories implements FactorySource {

    private final BeanManager beans;
    private final Map<Optional<String>, Optional<XmlSerializerFactory>> found = new ConcurrentHashMap<>();

    /** Tells the extension which WAR of an EAR is asking, on whichever thread. */
    private final @Nullable ClassLoader module = Thread.currentThread().getContextClassLoader();

    private CdiFactories(BeanManager beans) {
        this.beans = beans;
    }

    static FactorySource current() {
        BeanManager ofModule = ofCurrentModule();
        return new CdiFactories(ofModule != null ? ofModule : CDI.current().getBeanManager());
    }

    /** {@code CDI.current()} answers for the jar that calls it, and from an EAR's lib folder sees no bean of a WAR. */
    @SuppressWarnings("BanJNDI") // The name is fixed, and is the server's own.
    private static @Nullable BeanManager ofCurrentModule() {
        try {
            return InitialContext.doLookup("java:comp/BeanManager");
        } catch (Exception | LinkageError outsideAServer) {
            return null;
        }
    }

    @Override
    public @Nullable XmlSerializerFactory find(@Nullable String profile) {
        Optional<String> key = Optional.ofNullable(profile);
        Optional<XmlSerializerFactory> factory = found.get(key);
        if (factory == null) {
            // Not computeIfAbsent: a producer is the application's code, and may itself call a REST client.
            factory = lookUp(profile);
            found.putIfAbsent(key, factory);
        }
        return factory.orElse(null);
    }

    @Override
    public boolean checksDeployment() {
        return beans.isQualifier(XmlProfile.class);
    }

    private Optional<XmlSerializerFactory> lookUp(@Nullable String profile) {
        Set<Bean<?>> candidates = beans.getBeans(XmlSerializerFactory.class, Any.Literal.INSTANCE).stream()
                .filter(bean -> bean.getQualifiers().stream().anyMatch(qualifier -> selects(qualifier, profile)))
                .collect(Collectors.toSet());
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Bean<?> bean = beans.resolve(candidates);
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(module);
        try {
            return Optional.of((XmlSerializerFactory)
                    beans.getReference(bean, XmlSerializerFactory.class, beans.createCreationalContext(bean)));
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    private static boolean selects(Annotation qualifier, @Nullable String profile) {
        return profile == null
                ? qualifier instanceof Default
                : qualifier instanceof XmlProfile named && named.value().equals(profile);
    }
}
