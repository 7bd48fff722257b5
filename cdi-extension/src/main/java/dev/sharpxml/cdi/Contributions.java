package dev.sharpxml.cdi;

import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import jakarta.enterprise.inject.spi.Bean;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The mix-ins and beans that configure each profile. A container may discover them on several threads and in any order,
 * so they are handed out sorted by name.
 */
final class Contributions {

    record MixIn(Profile profile, Class<?> target, Class<?> source) {}

    /** A bean, with the one of its types that has the class {@code kind}. */
    record ConfigurationBean(Profile profile, Class<?> kind, Type type, Bean<?> bean, String name) {}

    private static final Set<Class<?>> KINDS = Set.of(
            XmlAttributeOverrides.class,
            XmlConverter.class,
            XmlReaderSettings.class,
            XmlSerializerFactory.class,
            XmlSerializerNamespaces.class,
            XmlWriterSettings.class);

    private final Set<MixIn> mixIns = ConcurrentHashMap.newKeySet();
    private final Set<ConfigurationBean> beans = ConcurrentHashMap.newKeySet();

    static boolean configures(Set<Type> beanTypes) {
        return beanTypes.stream().map(Contributions::raw).anyMatch(KINDS::contains);
    }

    void add(MixIn mixIn) {
        mixIns.add(mixIn);
    }

    void add(Bean<?> bean, String name) {
        for (Type type : bean.getTypes()) {
            if (raw(type) instanceof Class<?> kind && KINDS.contains(kind)) {
                for (Profile profile : Profile.among(bean.getQualifiers())) {
                    beans.add(new ConfigurationBean(profile, kind, type, bean, name));
                }
            }
        }
    }

    /** The unnamed profile, and each that something contributes to. */
    Set<Profile> profiles() {
        Set<Profile> profiles = new HashSet<>(Set.of(Profile.UNNAMED));
        mixIns.forEach(mixIn -> profiles.add(mixIn.profile()));
        beans.forEach(bean -> profiles.add(bean.profile()));
        return profiles;
    }

    List<MixIn> mixIns(Profile profile) {
        return mixIns.stream()
                .filter(mixIn -> mixIn.profile().equals(profile))
                .sorted(Comparator.comparing(mixIn -> mixIn.source().getName()))
                .toList();
    }

    List<ConfigurationBean> beans(Profile profile) {
        return beans.stream()
                .filter(bean -> bean.profile().equals(profile))
                .sorted(Comparator.comparing(ConfigurationBean::name))
                .toList();
    }

    List<ConfigurationBean> beans(Profile profile, Class<?> kind) {
        return beans(profile).stream().filter(bean -> bean.kind() == kind).toList();
    }

    private static Type raw(Type type) {
        return type instanceof ParameterizedType generic ? generic.getRawType() : type;
    }
}
