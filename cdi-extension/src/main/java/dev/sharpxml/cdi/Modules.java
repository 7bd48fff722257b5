package dev.sharpxml.cdi;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.cdi.Contributions.ConfigurationBean;
import dev.sharpxml.cdi.Contributions.Contribution;
import dev.sharpxml.cdi.Contributions.MixIn;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The modules of an application, and which contributions hold in each. A WAR is one module. An EAR has several in one
 * CDI container, and no portable API names them, so they are told apart by the classes that their loaders can see.
 */
final class Modules {

    /** One class of each class loader that uses this copy of the library. */
    private final Map<ClassLoader, Class<?>> samples = new ConcurrentHashMap<>();

    private final Map<ClassLoader, Boolean> usingLibrary = new ConcurrentHashMap<>();

    /** Returns false for a class that cannot use this copy of the library, as where each WAR brings its own. */
    boolean add(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        if (loader == null || !usingLibrary.computeIfAbsent(loader, unused -> sees(loader, Modules.class))) {
            return false;
        }
        samples.putIfAbsent(loader, type);
        return true;
    }

    Set<ClassLoader> loaders() {
        return Set.copyOf(samples.keySet());
    }

    /** The loaders that no other builds on: those of the WARs, where there are any. */
    List<ClassLoader> topLoaders() {
        return samples.keySet().stream()
                .filter(loader ->
                        samples.keySet().stream().noneMatch(other -> isBelow(loader, other) && !isBelow(other, loader)))
                .toList();
    }

    /** The loaders whose classes {@code loader} can see. It may be a server's wrapper around a module's own. */
    Set<ClassLoader> visibleFrom(@Nullable ClassLoader loader) {
        return samples.keySet().stream()
                .filter(other -> loader != null && sees(loader, Objects.requireNonNull(samples.get(other))))
                .collect(Collectors.toSet());
    }

    /**
     * What holds for the classes of {@code loader}: all that they can see, and what one other WAR alone declares on a
     * subject on which their own module is silent.
     */
    Contributions select(Contributions contributions, @Nullable ClassLoader loader) {
        Set<ClassLoader> visible = visibleFrom(loader);
        Set<Contribution> selected = new HashSet<>();
        Map<Object, List<Contribution>> bySubject =
                contributions.all().stream().collect(Collectors.groupingBy(Modules::subject));
        for (List<Contribution> group : bySubject.values()) {
            Map<Boolean, List<Contribution>> own =
                    group.stream().collect(Collectors.partitioningBy(one -> isIn(visible, one)));
            selected.addAll(own.getOrDefault(true, List.of()));
            for (Contribution other : own.getOrDefault(false, List.of())) {
                Set<ClassLoader> itsView = visibleFrom(other.source().getClassLoader());
                boolean unrivalled = group.stream().allMatch(one -> isIn(itsView, one) || isAbove(one, other));
                if (unrivalled && (itsView.containsAll(visible) || !staysInItsWar(other))) {
                    selected.add(other);
                }
            }
        }
        return new Contributions(selected);
    }

    /** A mix-in of the unnamed profile may hide a secret, so it yields only to another for the same class. */
    private static Object subject(Contribution contribution) {
        if (contribution.profile().equals(Profile.UNNAMED)) {
            if (contribution instanceof MixIn mixIn) {
                return mixIn.target();
            } else if (contribution instanceof ConfigurationBean bean
                    && (bean.kind() == XmlAttributeOverrides.class || bean.kind() == XmlConverter.class)) {
                return bean.type();
            }
        }
        return contribution.profile();
    }

    private static boolean staysInItsWar(Contribution contribution) {
        return contribution instanceof ConfigurationBean bean
                && (bean.kind() == XmlSerializerFactory.class || bean.kind() == DotNet.class);
    }

    /** A bean that another extension added may name a class of no module, and then holds in all. */
    private boolean isIn(Set<ClassLoader> loaders, Contribution contribution) {
        ClassLoader loader = contribution.source().getClassLoader();
        return loader == null || loaders.contains(loader) || !samples.containsKey(loader);
    }

    private boolean isAbove(Contribution upper, Contribution lower) {
        return isIn(visibleFrom(upper.source().getClassLoader()), lower);
    }

    private boolean isBelow(ClassLoader lower, ClassLoader upper) {
        return visibleFrom(upper).contains(lower);
    }

    private static boolean sees(ClassLoader loader, Class<?> type) {
        try {
            return type.getClassLoader() == loader || Class.forName(type.getName(), false, loader) == type;
        } catch (ClassNotFoundException | LinkageError invisible) {
            return false;
        }
    }
}
