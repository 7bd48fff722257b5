package dev.sharpxml.importer.internal.schema;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSWildcard;

/** Spells a content model as a DTD would, for the Javadoc of a class whose members alone do not show its choices. */
final class ContentNotation {
    private static final int LONGEST = 1_000;

    private ContentNotation() {}

    static Optional<String> of(List<XSParticle> particles) {
        if (particles.stream().allMatch(ContentNotation::isObvious)) {
            return Optional.empty();
        }
        return Optional.of(particles.stream()
                        .map(particle -> spell(particle, ", "))
                        .collect(Collectors.joining(", ")))
                .filter(notation -> notation.length() <= LONGEST);
    }

    private static boolean isObvious(XSParticle particle) {
        if (!(particle.getTerm() instanceof XSModelGroup group)) {
            return true;
        }
        List<XSParticle> parts = Components.particles(group);
        boolean once = particle.getMinOccurs() == 1 && !Components.repeats(particle);
        return (parts.size() < 2 || (once && group.getCompositor() != XSModelGroup.COMPOSITOR_CHOICE))
                && parts.stream().allMatch(ContentNotation::isObvious);
    }

    /** {@code around} is the separator of the group that it stands in. */
    private static String spell(XSParticle particle, String around) {
        if (!(particle.getTerm() instanceof XSModelGroup group)) {
            return (particle.getTerm() instanceof XSWildcard
                            ? "#any"
                            : particle.getTerm().getName())
                    + occurs(particle);
        }
        List<XSParticle> parts = Components.particles(group);
        String separator = group.getCompositor() == XSModelGroup.COMPOSITOR_CHOICE ? " | " : ", ";
        boolean bare = occurs(particle).isEmpty() && (parts.size() == 1 || separator.equals(around));
        String inner = parts.stream()
                .map(part -> spell(part, bare ? around : separator))
                .collect(Collectors.joining(separator));
        boolean oneName = !inner.isEmpty() && inner.chars().noneMatch(c -> " ?*+[".indexOf(c) >= 0);
        return (bare || oneName ? inner : "(" + inner + ")") + occurs(particle);
    }

    private static String occurs(XSParticle particle) {
        int min = particle.getMinOccurs();
        if (particle.getMaxOccursUnbounded()) {
            return min == 0 ? "*" : min == 1 ? "+" : "[" + min + "..]";
        }
        return particle.getMaxOccurs() == 1 ? (min == 0 ? "?" : "") : "[" + min + ".." + particle.getMaxOccurs() + "]";
    }
}
