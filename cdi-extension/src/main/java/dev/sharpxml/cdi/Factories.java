package dev.sharpxml.cdi;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializerFactory;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One application's factories. Each is made at its first use, because the producers of one profile may inject a
 * serializer of another; the deployment checks use them all, so no request ever waits here.
 */
final class Factories {

    private final Contributions contributions;
    private final Problems problems;
    private final Instances instances;
    private final Map<Profile, Assembly.Result> made = new ConcurrentHashMap<>();
    private final Set<Profile> inTheMaking = new HashSet<>();

    Factories(Contributions contributions, BeanManager manager, Problems problems) {
        this.contributions = contributions;
        this.problems = problems;
        this.instances = new Instances(manager, problems);
    }

    XmlSerializerFactory of(Profile profile) {
        return result(profile).factory();
    }

    Set<Class<?>> overriddenBy(Profile profile) {
        return result(profile).overridden();
    }

    void release() {
        instances.release();
    }

    private Assembly.Result result(Profile profile) {
        Assembly.Result result = made.get(profile);
        return result != null ? result : make(profile);
    }

    private synchronized Assembly.Result make(Profile profile) {
        Assembly.Result result = made.get(profile);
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
            result = new Assembly(profile, contributions, instances, problems)
                    .over(profile.equals(Profile.UNNAMED) ? XmlSerializerFactory::defaults : () -> of(Profile.UNNAMED));
            made.put(profile, result);
            return result;
        } finally {
            inTheMaking.remove(profile);
        }
    }
}
