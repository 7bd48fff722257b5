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
import org.jspecify.annotations.Nullable;

/** The application's {@link XmlSerializerFactory} beans, each looked up once. */
final class CdiFactories implements FactorySource {

    private final BeanManager beans;
    private final Map<Optional<String>, Optional<XmlSerializerFactory>> found = new ConcurrentHashMap<>();

    private CdiFactories(BeanManager beans) {
        this.beans = beans;
    }

    static FactorySource current() {
        return new CdiFactories(CDI.current().getBeanManager());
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
        return Optional.of((XmlSerializerFactory)
                beans.getReference(bean, XmlSerializerFactory.class, beans.createCreationalContext(bean)));
    }

    private static boolean selects(Annotation qualifier, @Nullable String profile) {
        return profile == null
                ? qualifier instanceof Default
                : qualifier instanceof XmlProfile named && named.value().equals(profile);
    }
}
