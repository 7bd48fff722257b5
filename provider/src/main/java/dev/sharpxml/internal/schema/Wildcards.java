package dev.sharpxml.internal.schema;

import java.util.List;
import java.util.Objects;

/**
 * XSD forbids a wildcard where an element could also be taken by a declaration beside it. The reader has no such
 * trouble, since it prefers the declaration, so the schema has to say less than the mapping knows.
 */
final class Wildcards {

    private Wildcards() {}

    /** Replaces the stretch of {@code sequence} in which a wildcard competes with one wildcard for all of it. */
    static Xs unambiguous(Xs sequence) {
        List<Xs> particles = sequence.children();
        for (int i = 0; i < particles.size(); i++) {
            if (!isOpen(particles.get(i))) {
                continue;
            }
            int first = i;
            while (first > 0 && isVariable(particles.get(first - 1))) {
                first--;
            }
            if (first < particles.size() - 1 || !particles.get(i).name().equals("any")) {
                particles.subList(first, particles.size()).clear();
                particles.add(ComplexTypes.any().occurs(0, true));
            }
            break;
        }
        return sequence;
    }

    private static boolean isOpen(Xs particle) {
        return particle.name().equals("any")
                || (particle.name().equals("choice")
                        && particle.children().stream().anyMatch(Wildcards::isOpen));
    }

    private static boolean isVariable(Xs particle) {
        return !Objects.equals(
                particle.attributes().get("minOccurs"), particle.attributes().get("maxOccurs"));
    }
}
