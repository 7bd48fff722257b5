package dev.sharpxml.cdi;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.cdi.Contributions.ConfigurationBean;
import dev.sharpxml.cdi.Contributions.MixIn;
import java.lang.System.Logger.Level;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The making of one profile's factory. A contribution that is at fault is reported and left out, so that the deployment
 * checks can go on and list every problem.
 */
final class FactoryAssembly {

    /** A factory, and the types that its profile's own overrides name. */
    record Result(XmlSerializerFactory factory, Set<Class<?>> overridden) {}

    private final Profile profile;
    private final Contributions contributions;
    private final Instances instances;
    private final Problems problems;

    FactoryAssembly(Profile profile, Contributions contributions, Instances instances, Problems problems) {
        this.profile = profile;
        this.contributions = contributions;
        this.instances = instances;
        this.problems = problems;
    }

    static boolean hasOverrides(Contributions contributions, Profile profile) {
        return !contributions.mixIns(profile).isEmpty()
                || !contributions.beans(profile, XmlAttributeOverrides.class).isEmpty();
    }

    /** The profile's overrides, laid over the application's own factory for it, else over its other beans and base. */
    Result over(Supplier<XmlSerializerFactory> base, FactoryReference reference) {
        Optional<XmlSerializerFactory> own = single(XmlSerializerFactory.class);
        own.ifPresent(factory -> warnOfUnused());
        XmlSerializerFactory.Builder builder =
                own.map(XmlSerializerFactory::toBuilder).orElseGet(() -> configure(base.get().toBuilder()));
        XmlAttributeOverrides overrides = overrides();
        return new Result(builder.overrides(overrides).restoredBy(reference).build(), overrides.types());
    }

    private XmlSerializerFactory.Builder configure(XmlSerializerFactory.Builder builder) {
        single(DotNet.class).ifPresent(builder::like);
        single(XmlWriterSettings.class).ifPresent(builder::writerSettings);
        single(XmlReaderSettings.class).ifPresent(builder::readerSettings);
        single(XmlSerializerNamespaces.class).ifPresent(builder::namespaces);
        converters().forEach(builder::converter);
        return builder;
    }

    private <T> Optional<T> single(Class<T> kind) {
        return instances
                .choose(contributions.beans(profile, kind), "the " + kind.getSimpleName() + " of " + profile)
                .flatMap(bean -> instances.of(bean, kind));
    }

    private List<XmlConverter<?, ?>> converters() {
        Map<Type, Map<ConfigurationBean, XmlConverter<?, ?>>> byValueType = new LinkedHashMap<>();
        for (ConfigurationBean bean : contributions.beans(profile, XmlConverter.class)) {
            if (instances.of(bean, Object.class).orElse(null) instanceof XmlConverter<?, ?> converter) {
                problems.attempt(bean.name(), converter::valueType)
                        .map(type -> byValueType.computeIfAbsent(type, unused -> new LinkedHashMap<>()))
                        .ifPresent(rivals -> rivals.put(bean, converter));
            }
        }
        List<XmlConverter<?, ?>> converters = new ArrayList<>();
        byValueType.forEach((type, rivals) -> instances
                .choose(List.copyOf(rivals.keySet()), "the converter for " + type.getTypeName() + " of " + profile)
                .map(rivals::get)
                .ifPresent(converters::add));
        return converters;
    }

    private XmlAttributeOverrides overrides() {
        XmlAttributeOverrides merged = XmlAttributeOverrides.none();
        for (MixIn mixIn : contributions.mixIns(profile)) {
            merged = merge(merged, XmlAttributeOverrides.builder().mixIn(mixIn.target(), mixIn.source()));
        }
        for (ConfigurationBean bean : contributions.beans(profile, XmlAttributeOverrides.class)) {
            Optional<XmlAttributeOverrides> produced = instances.of(bean, XmlAttributeOverrides.class);
            if (produced.isPresent()) {
                merged = merge(
                        merged,
                        XmlAttributeOverrides.builder().add(produced.get().withSource(bean.name())));
            }
        }
        return merged;
    }

    private XmlAttributeOverrides merge(XmlAttributeOverrides merged, XmlAttributeOverrides.Builder more) {
        try {
            return more.add(merged).build();
        } catch (XmlMappingException e) {
            problems.add("The overrides of " + profile, e);
            return merged;
        }
    }

    private void warnOfUnused() {
        List<String> unused = contributions.beans(profile).stream()
                .filter(bean -> bean.kind() != XmlSerializerFactory.class && bean.kind() != XmlAttributeOverrides.class)
                .map(ConfigurationBean::name)
                .toList();
        if (!unused.isEmpty()) {
            System.getLogger(FactoryAssembly.class.getPackageName())
                    .log(
                            Level.WARNING,
                            "The application has its own XmlSerializerFactory for " + profile
                                    + ", so these apply only if its producer adds them: " + String.join(", ", unused));
        }
    }
}
