package dev.sharpxml.cdi;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.inject.Vetoed;
import jakarta.enterprise.inject.spi.Bean;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The mix-ins and beans that configure the profiles. A container may discover them on several threads and in any order,
 * so they are handed out sorted by name.
 */
record Contributions(Set<Contribution> all) {

    /** One mix-in or bean. */
    sealed interface Contribution {
        Profile profile();

        /** The class that declares it, by which it belongs to a module of an EAR. */
        Class<?> source();

        String name();
    }

    record MixIn(Profile profile, Class<?> target, Class<?> source) implements Contribution {

        static MixIn of(Class<?> source, XmlOverride override, @Nullable XmlProfile named) {
            return new MixIn(named != null ? new Profile(named) : Profile.UNNAMED, override.value(), source);
        }

        /** Null if {@code type} is no mix-in, or is left out on purpose. */
        static @Nullable MixIn declaredBy(Class<?> type) {
            XmlOverride override = type.getAnnotation(XmlOverride.class);
            return override == null || isLeftOut(type)
                    ? null
                    : of(type, override, type.getAnnotation(XmlProfile.class));
        }

        @Override
        public String name() {
            return Names.of(source);
        }
    }

    /** A bean, with the one of its types that has the class {@code kind}. */
    record ConfigurationBean(Profile profile, Class<?> kind, Type type, Bean<?> bean, String name)
            implements Contribution {

        /** One for each profile that {@code bean} configures; none if it is of no kind of ours. */
        static List<ConfigurationBean> of(Bean<?> bean, String name) {
            List<ConfigurationBean> found = new ArrayList<>();
            for (Type type : bean.getTypes()) {
                if (raw(type) instanceof Class<?> kind && KINDS.contains(kind)) {
                    for (Profile profile : Profile.among(bean.getQualifiers())) {
                        found.add(new ConfigurationBean(profile, kind, type, bean, name));
                    }
                }
            }
            return found;
        }

        @Override
        public Class<?> source() {
            return bean.getBeanClass();
        }
    }

    static final Set<Class<?>> KINDS = Set.of(
            DotNet.class,
            XmlAttributeOverrides.class,
            XmlConverter.class,
            XmlReaderSettings.class,
            XmlSerializerFactory.class,
            XmlSerializerNamespaces.class,
            XmlWriterSettings.class);

    Contributions {
        all = Set.copyOf(all);
    }

    static boolean configures(Set<Type> beanTypes) {
        return beanTypes.stream().map(Contributions::raw).anyMatch(KINDS::contains);
    }

    /** Whether the application has told CDI to pass over {@code type}. */
    static boolean isLeftOut(Class<?> type) {
        if (type.isAnnotationPresent(Vetoed.class) || type.getPackage().isAnnotationPresent(Vetoed.class)) {
            return true;
        }
        BeansXml descriptor = BeansXml.of(type);
        return descriptor != null && descriptor.excludes(type);
    }

    /** The unnamed profile, and each that something contributes to. */
    Set<Profile> profiles() {
        Set<Profile> profiles = new HashSet<>(Set.of(Profile.UNNAMED));
        all.forEach(contribution -> profiles.add(contribution.profile()));
        return profiles;
    }

    List<MixIn> mixIns(Profile profile) {
        return select(MixIn.class, profile);
    }

    List<ConfigurationBean> beans(Profile profile) {
        return select(ConfigurationBean.class, profile);
    }

    List<ConfigurationBean> beans(Profile profile, Class<?> kind) {
        return beans(profile).stream().filter(bean -> bean.kind() == kind).toList();
    }

    /** Tells these contributions from another module's, in a way that outlasts a restart. */
    int fingerprint() {
        return all.stream()
                .mapToInt(contribution -> (contribution.source().getName() + contribution.name()).hashCode())
                .sum();
    }

    private <T extends Contribution> List<T> select(Class<T> type, Profile profile) {
        return all.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(contribution -> contribution.profile().equals(profile))
                .sorted(Comparator.comparing(T::name)
                        .thenComparing(one -> one.source().getName()))
                .toList();
    }

    private static Type raw(Type type) {
        return type instanceof ParameterizedType generic ? generic.getRawType() : type;
    }
}
