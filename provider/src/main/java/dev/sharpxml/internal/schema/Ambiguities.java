package dev.sharpxml.internal.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * XSD forbids a sequence in which two particles could take one element. The reader has no such trouble, since it
 * prefers a declaration to a wildcard and fills members in order, so the schema has to say less than the mapping knows.
 */
final class Ambiguities {

    private Ambiguities() {}

    /** Loosens {@code sequence}, in place, no further than XSD needs. */
    static Xs resolve(Xs sequence) {
        List<Xs> particles = sequence.children();
        widenWildcard(particles);
        reconcileNamesakes(particles);
        mergeRivals(particles);
        return sequence;
    }

    /** Replaces the stretch in which a wildcard competes with one wildcard for all of it. */
    private static void widenWildcard(List<Xs> particles) {
        for (int i = 0; i < particles.size(); i++) {
            if (options(particles.get(i)).noneMatch(option -> option.is("any"))) {
                continue;
            }
            int first = i;
            while (first > 0 && isOptional(particles.get(first - 1))) {
                first--;
            }
            if (first < particles.size() - 1 || !particles.get(i).is("any")) {
                particles.subList(first, particles.size()).clear();
                particles.add(ComplexTypes.any().occurs(0, true));
            }
            return;
        }
    }

    /** Elements of one name must have one type, so those that differ are given none. */
    private static void reconcileNamesakes(List<Xs> particles) {
        Map<List<Object>, List<Xs>> byName =
                particles.stream().flatMap(Ambiguities::options).collect(Collectors.groupingBy(Ambiguities::nameOf));
        for (List<Xs> namesakes : byName.values()) {
            boolean agree = namesakes.stream()
                    .allMatch(each -> each.children().isEmpty()
                            && Objects.equals(each.get("type"), namesakes.get(0).get("type")));
            if (namesakes.size() > 1 && !agree) {
                for (Xs element : namesakes) {
                    element.without("type").without("default").children().clear();
                }
            }
        }
    }

    /** Replaces each stretch in which two elements of one name compete with a repeated choice. */
    private static void mergeRivals(List<Xs> particles) {
        for (int last = 1; last < particles.size(); last++) {
            int first = last;
            for (int i = last - 1; i >= 0 && isOptional(particles.get(i)); i--) {
                first = shareAName(particles.get(i), particles.get(last)) ? i : first;
            }
            if (first < last) {
                List<Xs> stretch = particles.subList(first, last + 1);
                Xs choice = choiceOf(stretch);
                stretch.clear();
                stretch.add(choice);
                // The choice is optional, which may give it rivals that its last element did not have.
                last = Math.max(0, first - 1);
            }
        }
    }

    private static Xs choiceOf(List<Xs> stretch) {
        Map<List<Object>, Xs> distinct = new LinkedHashMap<>();
        stretch.stream()
                .flatMap(Ambiguities::options)
                .forEach(option -> distinct.merge(
                        nameOf(option), option, (kept, other) -> kept.with("nillable", other.get("nillable"))));
        Xs choice = Xs.of("choice").occurs(0, true);
        distinct.values().forEach(option -> choice.add(option.occurs(0, false)));
        return choice;
    }

    private static boolean shareAName(Xs one, Xs other) {
        Set<List<Object>> names = options(one).map(Ambiguities::nameOf).collect(Collectors.toSet());
        return options(other).map(Ambiguities::nameOf).anyMatch(names::contains);
    }

    private static List<Object> nameOf(Xs option) {
        return Stream.of("name", "form", "ref")
                .map(key -> option.attributes().getOrDefault(key, ""))
                .toList();
    }

    private static Stream<Xs> options(Xs particle) {
        return particle.is("choice") ? particle.children().stream() : Stream.of(particle);
    }

    private static boolean isOptional(Xs particle) {
        return "0".equals(particle.get("minOccurs"));
    }
}
