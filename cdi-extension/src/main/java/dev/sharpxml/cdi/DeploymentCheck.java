package dev.sharpxml.cdi;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.XmlSerializerFeature;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Set;

/** Tries, before the application starts, each mapping that one of its modules is known to need. */
final class DeploymentCheck {

    private final Set<Profile> profiles;
    private final Factories factories;
    private final Problems problems;

    DeploymentCheck(Factories factories, Problems problems) {
        this.profiles = factories.profiles();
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
        problems.attempt(injection.name(), () -> {
            XmlSerializerFactory factory = factories.known(profile);
            return mapped == null ? factory : factory.serializer(mapped);
        });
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
