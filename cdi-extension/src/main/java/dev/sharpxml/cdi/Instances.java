package dev.sharpxml.cdi;

import dev.sharpxml.cdi.Contributions.ConfigurationBean;
import jakarta.enterprise.context.spi.CreationalContext;
import jakarta.enterprise.inject.AmbiguousResolutionException;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;

/** Takes the instances of configuration beans from the container, and gives them back when the application stops. */
final class Instances {

    private final BeanManager manager;
    private final Problems problems;
    private final Map<ConfigurationBean, Optional<Object>> taken = new ConcurrentHashMap<>();
    private final Queue<CreationalContext<?>> contexts = new ConcurrentLinkedQueue<>();

    Instances(BeanManager manager, Problems problems) {
        this.manager = manager;
        this.problems = problems;
    }

    /** The one of {@code rivals} that CDI would inject, so that an alternative replaces the others. */
    Optional<ConfigurationBean> choose(List<ConfigurationBean> rivals, String role) {
        if (rivals.size() < 2) {
            return rivals.stream().findFirst();
        }
        try {
            Bean<?> chosen = manager.resolve(
                    rivals.stream().<Bean<?>>map(ConfigurationBean::bean).collect(Collectors.toSet()));
            return rivals.stream().filter(rival -> rival.bean().equals(chosen)).findFirst();
        } catch (AmbiguousResolutionException e) {
            problems.add(
                    Names.ofAll(rivals),
                    "each gives " + role + ". Keep one, or make one an @Alternative with a @Priority.");
            return Optional.empty();
        }
    }

    <T> Optional<T> of(ConfigurationBean source, Class<T> kind) {
        Optional<Object> instance = taken.get(source);
        if (instance == null) {
            // Not computeIfAbsent: a producer may inject a serializer, whose factory takes other instances.
            CreationalContext<?> context = manager.createCreationalContext(source.bean());
            contexts.add(context);
            instance =
                    problems.attempt(source.name(), () -> manager.getReference(source.bean(), source.type(), context));
            taken.put(source, instance);
        }
        return instance.map(kind::cast);
    }

    void release() {
        for (CreationalContext<?> context = contexts.poll(); context != null; context = contexts.poll()) {
            context.release();
        }
    }
}
