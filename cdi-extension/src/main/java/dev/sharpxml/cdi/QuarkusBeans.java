package dev.sharpxml.cdi;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.cdi.Contributions.ConfigurationBean;
import dev.sharpxml.cdi.Contributions.Contribution;
import dev.sharpxml.cdi.Contributions.MixIn;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.build.compatible.spi.Parameters;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticBeanCreator;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticBeanDisposer;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticObserver;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.EventContext;
import jakarta.enterprise.inject.spi.InjectionPoint;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What runs in a Quarkus application for the beans that {@link QuarkusDiscovery} has added to it. */
final class QuarkusBeans {

    static final String MIX_INS = "mixIns";
    static final String REST_CLASSES = "restClasses";
    static final String QUALIFIER = "qualifier";

    private QuarkusBeans() {}

    /** Gathers the application's configuration. */
    public static final class FactoriesCreator implements SyntheticBeanCreator<ApplicationFactories> {

        /** Called by the container. */
        public FactoriesCreator() {}

        @Override
        public ApplicationFactories create(Instance<Object> beans, Parameters parameters) {
            BeanManager manager = beans.select(BeanManager.class).get();
            Set<Contribution> contributions = new HashSet<>();
            load(parameters, MIX_INS).stream()
                    .map(MixIn::declaredBy)
                    .filter(Objects::nonNull)
                    .forEach(contributions::add);
            for (Bean<?> bean : manager.getBeans(Object.class, Any.Literal.INSTANCE)) {
                // Object is the class of the beans that were added for us.
                if (bean.getBeanClass() != Object.class) {
                    contributions.addAll(ConfigurationBean.of(bean, Names.of(bean.getBeanClass())));
                }
            }
            return new ApplicationFactories(new Contributions(contributions), new Modules(), manager, new Problems());
        }
    }

    /** Gives the configuration beans back. */
    public static final class FactoriesDisposer implements SyntheticBeanDisposer<ApplicationFactories> {

        /** Called by the container. */
        public FactoriesDisposer() {}

        @Override
        public void dispose(ApplicationFactories factories, Instance<Object> beans, Parameters parameters) {
            factories.release();
        }
    }

    /** Gives a profile's factory. */
    public static final class FactoryCreator implements SyntheticBeanCreator<Object> {

        /** Called by the container. */
        public FactoryCreator() {}

        @Override
        public Object create(Instance<Object> beans, Parameters parameters) {
            return beans.select(ApplicationFactories.class).get().factory(profile(parameters), null);
        }
    }

    /** Gives a profile's serializer of the type that is injected. */
    public static final class SerializerCreator implements SyntheticBeanCreator<Object> {

        /** Called by the container. */
        public SerializerCreator() {}

        @Override
        public Object create(Instance<Object> beans, Parameters parameters) {
            InjectionPoint point = beans.select(InjectionPoint.class).get();
            return beans.select(ApplicationFactories.class).get().serializer(profile(parameters), point);
        }
    }

    /** Stops the start of an application whose configuration or resources are at fault. */
    public static final class StartCheck implements SyntheticObserver<Startup> {

        /** Called by the container. */
        public StartCheck() {}

        @Override
        public void observe(EventContext<Startup> event, Parameters parameters) {
            CDI.current().select(ApplicationFactories.class).get().checkSingleModule(load(parameters, REST_CLASSES));
        }
    }

    /** Quarkus removes a bean that nothing injects. It keeps one that observes, and all that this could inject. */
    static class ConfigurationUse {

        void keep(
                @Observes ConfigurationUse neverFired,
                @Any Instance<ApplicationFactories> application,
                @Any Instance<DotNet> dotNets,
                @Any Instance<XmlAttributeOverrides> overrides,
                @Any Instance<XmlConverter<?, ?>> converters,
                @Any Instance<XmlReaderSettings> readerSettings,
                @Any Instance<XmlSerializerFactory> factories,
                @Any Instance<XmlSerializerNamespaces> namespaces,
                @Any Instance<XmlWriterSettings> writerSettings) {}
    }

    private static Profile profile(Parameters parameters) {
        return parameters.get(QUALIFIER, Annotation.class) instanceof XmlProfile named
                ? new Profile(named)
                : Profile.UNNAMED;
    }

    private static List<Class<?>> load(Parameters parameters, String key) {
        return Stream.of(parameters.get(key, String[].class))
                .<Class<?>>map(QuarkusBeans::load)
                .toList();
    }

    static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("Quarkus has indexed " + name + ", but does not load it", e);
        }
    }
}
