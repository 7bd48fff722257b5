package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds each entity's serializer. Once an entity has been seen, that takes no lock and maps nothing. */
final class Serializers {

    @SuppressWarnings("NullAway") // A resolver answers null for "none".
    static final ContextResolver<XmlSerializerFactory> NO_RESOLVER = type -> null;

    private record Use(Type type, Shape shape) {}

    /** A resolver may change its answer, so an entry remembers its factory and is replaced when that differs. */
    private record Named(XmlSerializerFactory factory, XmlSerializer<Object> serializer) {}

    private final @Nullable XmlSerializerFactory explicit;
    private final Map<String, XmlSerializerFactory> profiles;
    private final FactorySource container;
    private final Map<Use, Named> named = new ConcurrentHashMap<>();

    Serializers(
            @Nullable XmlSerializerFactory explicit,
            Map<String, XmlSerializerFactory> profiles,
            FactorySource container) {
        this.explicit = explicit;
        this.profiles = profiles;
        this.container = container;
    }

    static Serializers discovered() {
        return new Serializers(null, Map.of(), FactorySource.cdi());
    }

    static ContextResolver<XmlSerializerFactory> resolverIn(@Nullable Providers providers) {
        ContextResolver<XmlSerializerFactory> resolver = providers == null
                ? null
                : providers.getContextResolver(XmlSerializerFactory.class, MediaType.APPLICATION_XML_TYPE);
        return resolver != null ? resolver : NO_RESOLVER;
    }

    static Serializers of(XmlSerializerFactory factory) {
        return new Serializers(Objects.requireNonNull(factory, "factory"), Map.of(), FactorySource.cdi());
    }

    boolean checkedAtDeployment() {
        return container.checksDeployment();
    }

    XmlSerializer<Object> find(Type type, Annotation @Nullable [] annotations, @Nullable Providers providers) {
        Binding binding = Binding.among(annotations);
        if (binding != null) {
            return find(type, binding.shape(), binding.resolver());
        }

        return find(type, Shape.of(annotations), explicit != null ? NO_RESOLVER : resolverIn(providers));
    }

    XmlSerializer<Object> find(Type type, Shape shape, ContextResolver<XmlSerializerFactory> resolver) {
        XmlProfile profile = shape.profile();
        XmlSerializerFactory factory = profile != null ? profile(profile.value()) : unnamed(type, resolver);
        if (shape.naming().isEmpty()) {
            return factory.serializer(type);
        }
        Use use = new Use(type, shape);
        Named entry = named.get(use);
        if (entry == null || !entry.factory().equals(factory)) {
            XmlAttributes naming = XmlAttributes.of(shape.naming().toArray(Annotation[]::new));
            entry = new Named(factory, factory.serializer(type).withAttributes(naming));
            named.put(use, entry);
        }
        return entry.serializer();
    }

    XmlSerializerFactory profile(String name) {
        XmlSerializerFactory factory = profiles.get(name);
        if (factory == null) {
            factory = container.find(name);
        }
        if (factory == null) {
            throw new XmlMappingException(
                    "The entity",
                    List.of("the profile \"" + name + "\" is unknown. Put @XmlProfile(\"" + name
                            + "\") on a mix-in or a producer, or call XmlSerializerFeature.withProfile."));
        }
        return factory;
    }

    private XmlSerializerFactory unnamed(Type type, ContextResolver<XmlSerializerFactory> resolver) {
        XmlSerializerFactory factory = explicit;
        if (factory == null) {
            factory = resolver.getContext(Types.itemClass(type));
        }
        if (factory == null) {
            factory = container.find(null);
        }
        return factory != null ? factory : XmlSerializerFactory.defaults();
    }
}
