package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializerFactory;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Adds {@link XmlSerializerReader} and {@link XmlSerializerWriter} to a server or a client, and to a server the answers
 * to bad request bodies. It takes the place of the provider that Jersey and RESTEasy find by themselves.
 *
 * <pre>{@code
 * client.register(new XmlSerializerFeature(factory).withProfile("legacy", legacyFactory));
 * }</pre>
 *
 * <p>Immutable and thread-safe.
 */
public final class XmlSerializerFeature implements Feature {

    private final @Nullable XmlSerializerFactory factory;
    private final Map<String, XmlSerializerFactory> profiles;

    /** Takes the factory from a {@code ContextResolver<XmlSerializerFactory>}, else from CDI, else the default. */
    public XmlSerializerFeature() {
        this(null, Map.of());
    }

    /** Uses {@code factory} for every entity that names no profile. */
    public XmlSerializerFeature(XmlSerializerFactory factory) {
        this(Objects.requireNonNull(factory, "factory"), Map.of());
    }

    private XmlSerializerFeature(@Nullable XmlSerializerFactory factory, Map<String, XmlSerializerFactory> profiles) {
        this.factory = factory;
        this.profiles = Map.copyOf(profiles);
    }

    /** Returns a copy in which {@code @XmlProfile(name)} selects {@code profileFactory}, whatever CDI defines. */
    public XmlSerializerFeature withProfile(String name, XmlSerializerFactory profileFactory) {
        Map<String, XmlSerializerFactory> all = new HashMap<>(profiles);
        all.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(profileFactory, "profileFactory"));
        return new XmlSerializerFeature(factory, all);
    }

    /**
     * Checks resources against this feature's own factory and profiles, with no server. Each profile that they name
     * must exist, and each entity of a method that declares only XML must be mappable, unless it is left to JAXB, to the
     * runtime or to one of the application's providers.
     *
     * @param classes the application's resource and provider classes; any others are ignored
     * @throws XmlMappingException listing every problem
     */
    public void check(Collection<Class<?>> classes) {
        DeployingThread.dropParserBuffers();
        ResourceCheck.run(new Serializers(factory, profiles, FactorySource.NONE), classes);
    }

    @Override
    public boolean configure(FeatureContext context) {
        if (context.getConfiguration().getRuntimeType() == RuntimeType.SERVER
                && !RestRuntime.of(context).takesWritersFromFeatures()) {
            requireNoConfiguration();
            return false;
        }
        Serializers serializers = new Serializers(factory, profiles, FactorySource.cdi());
        addSupport(context, serializers);
        context.register(new XmlSerializerReader(serializers), Priorities.USER);
        context.register(new XmlSerializerWriter(serializers), Priorities.USER);
        return true;
    }

    private void requireNoConfiguration() {
        if (factory != null || !profiles.isEmpty()) {
            throw new XmlMappingException(
                    "The application",
                    List.of(
                            "Quarkus takes no reader or writer from an XmlSerializerFeature, so its factory and profiles"
                                    + " would be ignored. Make each a CDI producer of XmlSerializerFactory."));
        }
    }

    static void addSupport(FeatureContext context, Serializers serializers) {
        Configuration configuration = context.getConfiguration();
        if (configuration.getRuntimeType() == RuntimeType.SERVER) {
            ServerProviders.addTo(context, serializers);
        } else if (!configuration.isRegistered(Discovery.Binder.class)) {
            context.register(Discovery.Binder.class);
        }
    }
}
