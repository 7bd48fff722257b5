package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.lang.System.Logger.Level;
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

    private record EntityKey(Type type, EntityAnnotations annotations) {}

    /** A resolver may change its answer, so an entry remembers its factory and is replaced when that differs. */
    private record Named(XmlSerializerFactory factory, XmlSerializer<Object> serializer) {}

    private final @Nullable XmlSerializerFactory explicit;
    private final Map<String, XmlSerializerFactory> profiles;
    private final FactorySource container;
    private final Map<EntityKey, Named> named = new ConcurrentHashMap<>();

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

    static Serializers withoutContainer() {
        return new Serializers(null, Map.of(), FactorySource.NONE);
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

    /** Asks the container for its factory, so that checks which had to wait for the application's EJBs run now. */
    void startContainer() {
        container.find(null);
    }

    XmlSerializer<Object> find(Type type, Binding binding) {
        return find(type, binding.annotations(), binding.resolver());
    }

    /** The binding of an entity about which nothing is known but the annotations that came with it. */
    Binding bindAlone(ErrorPolicy errors, Annotation @Nullable [] annotations, @Nullable Providers providers) {
        return new Binding(
                errors, EntityAnnotations.of(annotations), explicit != null ? NO_RESOLVER : resolverIn(providers));
    }

    XmlSerializer<Object> find(
            Type type, EntityAnnotations annotations, ContextResolver<XmlSerializerFactory> resolver) {
        XmlSerializerFactory factory = factory(type, annotations, resolver);
        if (annotations.names().isEmpty()) {
            return factory.serializer(type);
        }
        EntityKey key = new EntityKey(type, annotations);
        Named entry = named.get(key);
        if (entry == null || !entry.factory().equals(factory)) {
            XmlAttributes naming = XmlAttributes.of(annotations.names().toArray(Annotation[]::new));
            entry = new Named(factory, factory.serializer(type).withAttributes(naming));
            named.put(key, entry);
        }
        return entry.serializer();
    }

    /** The conventions that hold for an entity of {@code type}, or null. An unknown profile has none. */
    @Nullable
    WebConventions conventions(Type type, Binding binding) {
        try {
            return WebConventions.of(
                    factory(type, binding.annotations(), binding.resolver()).like());
        } catch (XmlMappingException reportedOnlyForXml) {
            return null;
        }
    }

    private XmlSerializerFactory factory(
            Type type, EntityAnnotations annotations, ContextResolver<XmlSerializerFactory> resolver) {
        XmlProfile profile = annotations.profile();
        return profile != null ? profile(profile.value()) : unnamed(type, resolver);
    }

    /** Whether {@code type} has a mapping, as far as that can be told without the entity. */
    boolean canMap(Type type, Binding binding) {
        try {
            if (Types.isComplete(type) && type != Object.class) {
                find(type, binding);
            }
            return true;
        } catch (XmlMappingException e) {
            System.getLogger(Serializers.class.getPackageName())
                    .log(Level.DEBUG, "XML is not offered for " + type.getTypeName(), e);
            return false;
        }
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
