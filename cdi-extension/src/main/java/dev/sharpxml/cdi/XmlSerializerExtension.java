package dev.sharpxml.cdi;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.cdi.Contributions.MixIn;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.AfterDeploymentValidation;
import jakarta.enterprise.inject.spi.AnnotatedType;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.BeforeBeanDiscovery;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import jakarta.enterprise.inject.spi.ProcessBean;
import jakarta.enterprise.inject.spi.ProcessBeanAttributes;
import jakarta.enterprise.inject.spi.ProcessInjectionPoint;
import jakarta.enterprise.inject.spi.ProcessSyntheticBean;
import jakarta.enterprise.util.TypeLiteral;
import jakarta.inject.Named;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes each profile's {@link XmlSerializerFactory} from the application's beans, offers it and its serializers for
 * injection, and fails the deployment if any of them is at fault. The container finds this class by itself.
 */
// All state is in this instance, which the container drops with the application.
public class XmlSerializerExtension implements Extension {

    /** After the other extensions, whose beans may contribute too. */
    private static final int LATE = 10_000;

    private final Contributions contributions = new Contributions();
    private final Problems problems = new Problems();
    private final Set<Injection> injections = ConcurrentHashMap.newKeySet();
    private final Set<Class<?>> classes = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Factories factories;

    /** Called by the container. */
    public XmlSerializerExtension() {}

    void makeProfileAQualifier(@Observes BeforeBeanDiscovery event) {
        event.addQualifier(XmlProfile.class);
    }

    void collectClass(@Observes ProcessAnnotatedType<?> event) {
        AnnotatedType<?> type = event.getAnnotatedType();
        XmlOverride override = type.getAnnotation(XmlOverride.class);
        if (override == null) {
            classes.add(type.getJavaClass());
            return;
        }
        XmlProfile named = type.getAnnotation(XmlProfile.class);
        Profile profile = named != null ? new Profile(named) : Profile.UNNAMED;
        contributions.add(new MixIn(profile, override.value(), type.getJavaClass()));
        event.veto();
    }

    /** A resource class that selects a profile must not lose {@code @Default}, by which its runtime looks it up. */
    void keepDefaultQualifier(@Observes ProcessBeanAttributes<?> event) {
        if (event.getAnnotated() instanceof AnnotatedType<?> type
                && type.isAnnotationPresent(XmlProfile.class)
                && !Contributions.configures(event.getBeanAttributes().getTypes())
                && event.getBeanAttributes().getQualifiers().stream()
                        .allMatch(q -> q instanceof XmlProfile || q instanceof Any || q instanceof Named)) {
            event.configureBeanAttributes().addQualifier(Default.Literal.INSTANCE);
        }
    }

    void collectBean(@Observes ProcessBean<?> event) {
        if (!(event instanceof ProcessSyntheticBean<?> synthetic)) {
            contributions.add(event.getBean(), Names.of(event.getBean(), event.getAnnotated()));
        } else if (!equals(synthetic.getSource())) {
            contributions.add(event.getBean(), Names.of(event.getBean().getBeanClass()));
        }
    }

    void collectInjection(@Observes ProcessInjectionPoint<?, ?> event) {
        injections.addAll(Injection.at(event.getInjectionPoint()));
    }

    void addBeans(@Observes @Priority(LATE) AfterBeanDiscovery event, BeanManager manager) {
        Factories all = new Factories(contributions, manager, problems);
        factories = all;
        // Unknown profiles get beans too, or the container would stop at the first, before our checks list them all.
        Set<Profile> profiles = contributions.profiles();
        injections.forEach(injection -> profiles.add(injection.profile()));
        for (Profile profile : profiles) {
            if (contributions.beans(profile, XmlSerializerFactory.class).isEmpty()) {
                event.addBean()
                        .id("XmlSerializerFactory of " + profile)
                        .types(XmlSerializerFactory.class, Object.class)
                        .qualifiers(profile.qualifier(), Any.Literal.INSTANCE)
                        .createWith(context -> all.of(profile));
            }
            event.addBean()
                    .id("XmlSerializer of " + profile)
                    .types(anySerializer(), Object.class)
                    .qualifiers(profile.qualifier(), Any.Literal.INSTANCE)
                    .produceWith(beans -> serializer(
                            all.of(profile), beans.select(InjectionPoint.class).get()));
        }
    }

    void check(@Observes AfterDeploymentValidation event) {
        if (factories != null) {
            DeploymentCheck check = new DeploymentCheck(contributions.profiles(), factories, problems);
            check.overrides();
            injections.forEach(check::injection);
            check.resources(classes);
        }
        classes.clear();
        injections.clear();
        problems.toException().ifPresent(event::addDeploymentProblem);
    }

    void release(@Observes @BeforeDestroyed(ApplicationScoped.class) Object event) {
        if (factories != null) {
            factories.release();
        }
    }

    /** A bean whose type argument is a variable matches every argument, even one first named at run time. */
    private static <T> Type anySerializer() {
        return new TypeLiteral<XmlSerializer<T>>() {}.getType();
    }

    private static XmlSerializer<?> serializer(XmlSerializerFactory factory, @Nullable InjectionPoint point) {
        Type mapped = point == null ? null : Injection.argumentOf(XmlSerializer.class, point.getType());
        if (mapped == null) {
            throw new IllegalArgumentException(
                    "Nothing says which type to map. Inject or select an XmlSerializer with its type argument.");
        }
        return factory.serializer(mapped);
    }
}
