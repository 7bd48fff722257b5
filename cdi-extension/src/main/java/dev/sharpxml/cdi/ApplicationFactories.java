package dev.sharpxml.cdi;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.InjectionPoint;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The factories of each module of one application. Modules for which the same contributions hold share theirs. */
final class ApplicationFactories {

    private final Contributions contributions;
    private final Modules modules;
    private final Problems problems;
    private final Instances instances;
    private final Map<Optional<ClassLoader>, Factories> byLoader = new ConcurrentHashMap<>();
    private final Map<Contributions, Factories> byContributions = new ConcurrentHashMap<>();
    private volatile @Nullable Runnable beforeLookUp;

    ApplicationFactories(Contributions contributions, Modules modules, BeanManager manager, Problems problems) {
        this.contributions = contributions;
        this.modules = modules;
        this.problems = problems;
        this.instances = new Instances(manager, problems);
    }

    void beforeEachLookUp(Runnable check) {
        beforeLookUp = check;
    }

    /** The factories for the classes of {@code loader}. */
    Factories of(@Nullable ClassLoader loader) {
        return byLoader.computeIfAbsent(
                Optional.ofNullable(loader),
                unused -> byContributions.computeIfAbsent(
                        modules.select(contributions, loader),
                        selected -> new Factories(selected, instances, problems)));
    }

    /** The factory to inject at {@code point}. A look-up has no place in the code, so it goes by its thread. */
    XmlSerializerFactory factory(Profile profile, @Nullable InjectionPoint point) {
        Class<?> owner = point == null ? null : Injection.ownerOf(point);
        Runnable lateCheck = beforeLookUp;
        if (owner == null && lateCheck != null) {
            lateCheck.run();
        }
        ClassLoader loader =
                owner != null ? owner.getClassLoader() : Thread.currentThread().getContextClassLoader();
        XmlSerializerFactory factory = of(loader).known(profile);
        if (lateCheck != null) {
            // The checks may never run, and a factory that lacks a failed contribution must not be used.
            problems.throwIfAny();
        }
        return factory;
    }

    XmlSerializer<?> serializer(Profile profile, @Nullable InjectionPoint point) {
        Type mapped = point == null ? null : Injection.mappedAt(point);
        if (mapped == null) {
            throw new IllegalArgumentException(
                    "Nothing says which type to map. Inject or select an XmlSerializer with its type argument.");
        }
        return factory(profile, point).serializer(mapped);
    }

    /** The factories that were passivated with {@code fingerprint}, or if the application has changed, the thread's. */
    Factories withFingerprint(int fingerprint) {
        Factories current = of(Thread.currentThread().getContextClassLoader());
        return Stream.concat(Stream.of(current), modules.loaders().stream().map(this::of))
                .filter(factories -> factories.contributions().fingerprint() == fingerprint)
                .findFirst()
                .orElse(current);
    }

    /** Tries each mapping that the application is known to need, and notes what is wrong. */
    void check(Collection<Injection> injections, Collection<Class<?>> classes) {
        modules.loaders().stream()
                .map(this::of)
                .distinct()
                .forEach(factories -> new DeploymentCheck(factories, problems).overrides());
        for (Injection injection : injections) {
            new DeploymentCheck(of(injection.owner().getClassLoader()), problems).injection(injection);
        }
        for (ClassLoader loader : modules.topLoaders()) {
            Set<ClassLoader> visible = modules.visibleFrom(loader);
            new DeploymentCheck(of(loader), problems)
                    .resources(classes.stream()
                            .filter(type -> visible.contains(type.getClassLoader()))
                            .toList());
        }
    }

    /** Like {@link #check}, where the application is one module. It throws what is wrong. */
    void checkSingleModule(Collection<Class<?>> classes) {
        DeploymentCheck check = new DeploymentCheck(of(null), problems);
        check.overrides();
        check.resources(classes);
        problems.throwIfAny();
    }

    void release() {
        instances.release();
    }
}
