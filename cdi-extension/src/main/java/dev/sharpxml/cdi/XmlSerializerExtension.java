package dev.sharpxml.cdi;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.cdi.Contributions.ConfigurationBean;
import dev.sharpxml.cdi.Contributions.Contribution;
import dev.sharpxml.cdi.Contributions.MixIn;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.AfterDeploymentValidation;
import jakarta.enterprise.inject.spi.Annotated;
import jakarta.enterprise.inject.spi.AnnotatedType;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.BeforeBeanDiscovery;
import jakarta.enterprise.inject.spi.BeforeShutdown;
import jakarta.enterprise.inject.spi.DeploymentException;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;
import jakarta.enterprise.inject.spi.ProcessBean;
import jakarta.enterprise.inject.spi.ProcessBeanAttributes;
import jakarta.enterprise.inject.spi.ProcessInjectionPoint;
import jakarta.enterprise.inject.spi.ProcessSessionBean;
import jakarta.enterprise.inject.spi.ProcessSyntheticBean;
import jakarta.inject.Named;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes each profile's {@link XmlSerializerFactory} from the application's beans, offers it and its serializers for
 * injection, and fails the deployment if any of them is at fault. The container finds this class by itself.
 */
// All state is in this instance, which the container drops with the application.
public class XmlSerializerExtension implements Extension {

    /** After the other extensions, whose beans may contribute too. */
    private static final int LATE = 10_000;

    private final Set<Contribution> contributions = ConcurrentHashMap.newKeySet();
    private final Modules modules = new Modules();
    private final Problems problems = new Problems();
    private final Set<Injection> injections = ConcurrentHashMap.newKeySet();
    private final Set<Class<?>> classes = ConcurrentHashMap.newKeySet();
    private boolean checked;
    private volatile boolean usesEjbs;
    private volatile @Nullable ApplicationFactories factories;

    /** Called by the container. */
    public XmlSerializerExtension() {}

    void makeProfileAQualifier(@Observes BeforeBeanDiscovery event) {
        event.addQualifier(XmlProfile.class);
        modules.add(XmlSerializerExtension.class);
    }

    void collectClass(@Observes ProcessAnnotatedType<?> event) {
        AnnotatedType<?> type = event.getAnnotatedType();
        Class<?> javaClass = type.getJavaClass();
        if (!modules.add(javaClass)) {
            return;
        }
        classes.add(javaClass);
        XmlOverride override = type.getAnnotation(XmlOverride.class);
        if (override != null) {
            contributions.add(MixIn.of(javaClass, override, type.getAnnotation(XmlProfile.class)));
            event.veto();
        } else if (!usesEjbs && injectsEjb(type)) {
            usesEjbs = true;
        }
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
        Bean<?> bean = event.getBean();
        if (event instanceof ProcessSessionBean) {
            usesEjbs = true;
        }
        // Not every container tells a synthetic bean's source, so ours are known by their class.
        if (bean.getBeanClass() != XmlSerializerExtension.class && Contributions.configures(bean.getTypes())) {
            Annotated declaration = event instanceof ProcessSyntheticBean ? null : event.getAnnotated();
            contributions.addAll(ConfigurationBean.of(bean, Names.of(bean, declaration)));
        }
    }

    void collectInjection(@Observes ProcessInjectionPoint<?, ?> event) {
        injections.addAll(Injection.at(event.getInjectionPoint()));
    }

    void addBeans(@Observes @Priority(LATE) AfterBeanDiscovery event, BeanManager manager) {
        UndiscoveredClasses undiscovered = new UndiscoveredClasses(classes, modules.loaders());
        undiscovered.reportProducers(manager, problems);
        for (MixIn mixIn : undiscovered.mixIns()) {
            modules.add(mixIn.source());
            contributions.add(mixIn);
        }
        Contributions all = new Contributions(contributions);
        ApplicationFactories made = new ApplicationFactories(all, modules, manager, problems);
        factories = made;
        // Unknown profiles get beans too, or the container would stop at the first, before our checks list them all.
        Set<Profile> profiles = all.profiles();
        injections.forEach(injection -> profiles.add(injection.profile()));
        SyntheticBeans beans = new SyntheticBeans(event, manager, made);
        for (Profile profile : profiles) {
            beans.addSerializers(profile);
            if (all.beans(profile, XmlSerializerFactory.class).isEmpty()) {
                beans.addFactory(profile);
            } else if (modules.loaders().size() > 1 || FactoryAssembly.hasOverrides(all, profile)) {
                beans.replaceFactory(profile);
            }
        }
    }

    void checkBeforeStart(@Observes AfterDeploymentValidation event) {
        // A producer that called an EJB now would hang or fail, because EJBs start after this.
        if (!usesEjbs) {
            check().ifPresent(event::addDeploymentProblem);
        }
    }

    void checkAtStart(@Observes @Priority(0) @Initialized(ApplicationScoped.class) Object event) {
        if (factories != null && usesEjbs && precedesEjbs(event)) {
            // No later event reaches a jar in an EAR's lib folder, but REST looks up its factory as it starts.
            factories.beforeEachLookUp(this::failIfAtFault);
        } else {
            failIfAtFault();
        }
    }

    private void failIfAtFault() {
        check().ifPresent(e -> {
            throw new DeploymentException(e.getMessage(), e);
        });
    }

    void release(@Observes @BeforeDestroyed(ApplicationScoped.class) Object event) {
        if (factories != null) {
            factories.release();
        }
    }

    void letGoOfTheApplication(@Observes BeforeShutdown event, BeanManager manager) {
        WeldBuildServices.forget(manager);
    }

    /** Checks once. Each WAR of an EAR starts by itself, and each is told of the problems. */
    private synchronized Optional<XmlMappingException> check() {
        if (factories != null && !checked) {
            checked = true;
            factories.check(injections, classes);
            classes.clear();
            injections.clear();
        }
        return problems.toException();
    }

    /** Of the servers with Weld, only WildFly waits for the EJBs before this event. A WAR's is a servlet context. */
    private static boolean precedesEjbs(Object event) {
        return System.getProperty("jboss.home.dir") == null
                && event.getClass().getName().startsWith("org.jboss.weld.");
    }

    private static boolean injectsEjb(AnnotatedType<?> type) {
        return Stream.<Annotated>concat(type.getFields().stream(), type.getMethods().stream())
                .flatMap(member -> member.getAnnotations().stream())
                .anyMatch(annotation -> annotation.annotationType().getName().equals("jakarta.ejb.EJB"));
    }
}
