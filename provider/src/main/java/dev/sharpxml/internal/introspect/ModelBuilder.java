package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlMappingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds a model, so that what is inferred beyond the rules of JavaBeans never makes it invalid. Such a member may have
 * a type with no mapping, clash with another, or lack an order. The model is then built again without that inference,
 * and the problem becomes a warning. A model with no problem is built once.
 */
final class ModelBuilder<T> {

    private record Outcome<T>(
            MappingAttempt attempt,
            @Nullable T model,
            @Nullable XmlMappingException failure) {}

    private final Rules rules;
    private final Function<MappingAttempt, T> build;
    private final Set<String> allowed = new HashSet<>(Set.of(MappingAttempt.PLAIN_FORMS));
    private final Map<String, String> objections = new HashMap<>();

    private ModelBuilder(Rules rules, Function<MappingAttempt, T> build) {
        this.rules = rules;
        this.build = build;
    }

    /** {@code build} throws an {@link XmlMappingException} if the model has problems. */
    static <T> T run(Rules rules, Function<MappingAttempt, T> build) {
        ModelBuilder<T> mapper = new ModelBuilder<>(rules, build);
        Outcome<T> outcome = mapper.attempt(null, Set.of());
        if (outcome.failure() != null) {
            outcome = mapper.recover(outcome);
        }
        if (outcome.model() == null) {
            throw Objects.requireNonNull(outcome.failure());
        }
        outcome.attempt().logWarnings();
        return outcome.model();
    }

    /** With no {@code allows}, every inference is allowed. */
    private Outcome<T> attempt(@Nullable Predicate<String> allows, Set<String> givenInFull) {
        MappingAttempt attempt = new MappingAttempt(rules, new Problems(givenInFull), allows, objections);
        try {
            return new Outcome<>(attempt, build.apply(attempt), null);
        } catch (XmlMappingException failure) {
            return new Outcome<>(attempt, null, failure);
        }
    }

    private Outcome<T> recover(Outcome<T> failed) {
        Outcome<T> outcome = failed.attempt().inferences().isEmpty() ? failed : attempt(allowed::contains, Set.of());
        if (outcome.failure() != null) {
            // The plain rules cannot write this model, so no document has its plain forms, which may be what is wrong.
            return attempt(
                    each -> !each.equals(MappingAttempt.PLAIN_FORMS),
                    failed.attempt().problems.ambiguousNames());
        }
        // A member that is allowed can lead to more classes, and so to more inferences.
        for (List<String> open = undecided(outcome); !open.isEmpty(); open = undecided(outcome)) {
            decide(open);
            outcome = attempt(allowed::contains, Set.of());
        }
        return outcome;
    }

    private List<String> undecided(Outcome<T> outcome) {
        List<String> open = new ArrayList<>(outcome.attempt().inferences());
        open.removeIf(inference -> allowed.contains(inference) || objections.containsKey(inference));
        return open;
    }

    /** Allows them all if that gives a valid model, and else looks for the culprits in each half. */
    private void decide(List<String> group) {
        Set<String> tried = Set.copyOf(group);
        XmlMappingException failure = attempt(each -> allowed.contains(each) || tried.contains(each), Set.of())
                .failure();
        if (failure == null) {
            allowed.addAll(group);
        } else if (group.size() == 1) {
            objections.put(group.get(0), failure.problems().get(0));
        } else {
            decide(group.subList(0, group.size() / 2));
            decide(group.subList(group.size() / 2, group.size()));
        }
    }
}
