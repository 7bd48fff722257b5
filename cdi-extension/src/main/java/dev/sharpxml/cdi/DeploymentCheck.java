package dev.sharpxml.cdi;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.XmlSerializerFeature;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Set;

/** Tries, before the application starts, each mapping that it is known to need. */
final class DeploymentCheck {

    private final Set<Profile> profiles;
    private final Factories factories;
    private final Problems problems;

    DeploymentCheck(Set<Profile> profiles, Factories factories, Problems problems) {
        this.profiles = profiles;
        this.factories = factories;
        this.problems = problems;
    }

    void overrides() {
        for (Profile profile : profiles) {
            XmlSerializerFactory factory = factories.of(profile);
            for (Class<?> type : factories.overriddenBy(profile)) {
                // A generic class has a mapping only with its type arguments, so it is checked where it is used.
                if (type.getTypeParameters().length == 0) {
                    problems.attempt(
                            "The override of " + Names.of(type) + " in " + profile, () -> factory.serializer(type));
                }
            }
        }
    }

    void injection(Injection injection) {
        Profile profile = injection.profile();
        Type mapped = injection.mapped();
        if (!profiles.contains(profile)) {
            problems.add(
                    injection.name(),
                    profile + " is unknown. Put @XmlProfile(\"" + profile.name() + "\") on a mix-in or a producer.");
        } else if (mapped != null) {
            problems.attempt(injection.name(), () -> factories.of(profile).serializer(mapped));
        }
    }

    void resources(Collection<Class<?>> classes) {
        if (!hasRest()) {
            return;
        }
        XmlSerializerFeature feature = new XmlSerializerFeature(factories.of(Profile.UNNAMED));
        for (Profile profile : profiles) {
            String name = profile.name();
            if (name != null) {
                feature = feature.withProfile(name, factories.of(profile));
            }
        }
        try {
            feature.check(classes);
        } catch (XmlMappingException e) {
            problems.addAll(e);
        }
    }

    private static boolean hasRest() {
        try {
            Class.forName("jakarta.ws.rs.core.Feature", false, DeploymentCheck.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
