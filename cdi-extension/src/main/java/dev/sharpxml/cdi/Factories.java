package dev.sharpxml.cdi;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializerFactory;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One module's factories. Each is made at its first use, because the producers of one profile may inject a
 * serializer of another; the deployment checks use them all, so no request ever waits here.
 */
final class Factories {

    private final Contributions contributions;
    private final Problems problems;
    private final Instances instances;
    private final Set<Profile> profiles;
    private final Map<Profile, FactoryAssembly.Result> made = new ConcurrentHashMap<>();
    private final Set<Profile> inTheMaking = new HashSet<>();

    Factories(Contributions contributions, Instances instances, Problems problems) {
        this.contributions = contributions;
        this.instances = instances;
        this.problems = problems;
        this.profiles = Set.copyOf(contributions.profiles());
    }

    Contributions contributions() {
        return contributions;
    }

    Set<Profile> profiles() {
        return profiles;
    }

    /** The factory of a profile that must exist: an unknown one never falls back on the unnamed configuration. */
    XmlSerializerFactory known(Profile profile) {
        if (!profiles.contains(profile)) {
            throw unknown(profile.name());
        }
        return of(profile);
    }

    static XmlMappingException unknown(@Nullable String profile) {
        return new XmlMappingException(
                "The application",
                List.of("the profile \"" + profile + "\" is unknown. Put @XmlProfile(\"" + profile
                        + "\") on a mix-in or a producer."));
    }

    XmlSerializerFactory of(Profile profile) {
        return result(profile).factory();
    }

    Set<Class<?>> overriddenBy(Profile profile) {
        return result(profile).overridden();
    }

    private FactoryAssembly.Result result(Profile profile) {
        FactoryAssembly.Result result = made.get(profile);
        return result != null ? result : make(profile);
    }

    private synchronized FactoryAssembly.Result make(Profile profile) {
        FactoryAssembly.Result result = made.get(profile);
        if (result != null) {
            return result;
        }
        if (!inTheMaking.add(profile)) {
            throw new XmlMappingException(
                    "A bean",
                    List.of("it configures " + profile + ", so it cannot inject that profile's serializers or"
                            + " factory. Use XmlSerializer.of there."));
        }
        try {
            result = new FactoryAssembly(profile, contributions, instances, problems)
                    .over(
                            profile.equals(Profile.UNNAMED)
                                    ? XmlSerializerFactory::defaults
                                    : () -> of(Profile.UNNAMED),
                            new FactoryReference(profile.name(), contributions.fingerprint()));
            made.put(profile, result);
            return result;
        } finally {
            inTheMaking.remove(profile);
        }
    }
}
