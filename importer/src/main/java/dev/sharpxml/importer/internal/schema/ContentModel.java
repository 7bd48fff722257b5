package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.importer.internal.schema.load.Documentation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSWildcard;

/**
 * Divides a content model into slots, as finely as the order of every valid document allows. Elements that can come
 * both before and after each other share a list; any other element has a slot to itself.
 *
 * <p>The reader gives an element to the first member, from its position on, that has room for that name. If any
 * assignment keeps the document's order, that one does.
 */
final class ContentModel {
    private final Groups groups;
    private final Documentation documentation;
    private final Precedence precedence = new Precedence();

    /** By number: an element's name, or a wildcard. */
    private final List<Object> symbols = new ArrayList<>();

    private final Map<QName, Integer> numbers = new HashMap<>();
    private final Map<QName, Child> children = new HashMap<>();
    private final Map<BitSet, String> groupNames = new HashMap<>();
    private final Map<BitSet, String> texts = new HashMap<>();

    /** The symbols that a particle can have, and those that it always has. */
    private record Symbols(BitSet possible, BitSet certain) {}

    private ContentModel(Groups groups, Documentation documentation) {
        this.groups = groups;
        this.documentation = documentation;
    }

    /** The slots of these particles, which follow each other. */
    static List<Slot> slots(List<XSParticle> particles, Groups groups, Documentation documentation) {
        return new ContentModel(groups, documentation).divide(particles);
    }

    private List<Slot> divide(List<XSParticle> particles) {
        BitSet earlier = new BitSet();
        BitSet certain = new BitSet();
        for (XSParticle part :
                particles.stream().flatMap(ContentModel::sequenced).toList()) {
            Symbols found = visit(part);
            precedence.precede(earlier, found.possible());
            earlier.or(found.possible());
            certain.or(found.certain());
            if (!isEmptiable(part)) {
                // The reader is now past the earlier parts, so a name that comes again can have a new slot.
                numbers.values().removeIf(number -> !found.possible().get(number));
            }
        }
        return joinAroundWildcards(
                precedence.groups().stream().map(group -> slot(group, certain)).toList());
    }

    private static Stream<XSParticle> sequenced(XSParticle particle) {
        if (particle.getTerm() instanceof XSModelGroup group
                && group.getCompositor() == XSModelGroup.COMPOSITOR_SEQUENCE
                && particle.getMinOccurs() == 1
                && !Components.repeats(particle)
                && group.getParticles().getLength() > 1) {
            return Components.particles(group).stream().flatMap(ContentModel::sequenced);
        }
        return Stream.of(particle);
    }

    private static boolean isEmptiable(XSParticle particle) {
        if (particle.getMinOccurs() == 0 || !(particle.getTerm() instanceof XSModelGroup group)) {
            return particle.getMinOccurs() == 0;
        }
        List<XSParticle> parts = Components.particles(group);
        return group.getCompositor() == XSModelGroup.COMPOSITOR_CHOICE
                ? parts.isEmpty() || parts.stream().anyMatch(ContentModel::isEmptiable)
                : parts.stream().allMatch(ContentModel::isEmptiable);
    }

    private Symbols visit(XSParticle particle) {
        Symbols found;
        if (particle.getTerm() instanceof XSModelGroup group) {
            found = group(group);
        } else if (particle.getTerm() instanceof XSElementDeclaration element) {
            found = element(element);
        } else {
            found = new Symbols(new BitSet(), new BitSet());
            found.possible().set(newSymbol(particle.getTerm()));
        }
        if (Components.repeats(particle)) {
            precedence.precede(found.possible(), found.possible());
        }
        String text = documentation.of(particle.getAnnotations());
        if (text.isEmpty() && particle.getTerm() instanceof XSElementDeclaration element) {
            text = documentation.of(element.getAnnotations());
        }
        if (!text.isEmpty() && (found.possible().cardinality() > 1 || !(particle.getTerm() instanceof XSModelGroup))) {
            texts.putIfAbsent(found.possible(), text);
        }
        return particle.getMinOccurs() == 0 ? new Symbols(found.possible(), new BitSet()) : found;
    }

    /** An {@code all} counts as a sequence here. Its class remembers the order. */
    private Symbols group(XSModelGroup group) {
        BitSet possible = new BitSet();
        BitSet certain = new BitSet();
        List<XSParticle> parts = Components.particles(group);
        for (int i = 0; i < parts.size(); i++) {
            Symbols part = visit(parts.get(i));
            if (group.getCompositor() != XSModelGroup.COMPOSITOR_CHOICE || i == 0) {
                precedence.precede(possible, part.possible());
                certain.or(part.certain());
            } else {
                certain.and(part.certain());
            }
            possible.or(part.possible());
        }
        if (possible.cardinality() > 1) {
            groups.nameOf(group).ifPresent(name -> groupNames.put(possible, name));
        }
        return new Symbols(possible, certain);
    }

    private Symbols element(XSElementDeclaration head) {
        BitSet possible = new BitSet();
        for (XSElementDeclaration element : groups.substitutes(head)) {
            QName name = Components.name(element);
            children.merge(name, Child.of(element), Child::or);
            possible.set(numbers.computeIfAbsent(name, this::newSymbol));
        }
        if (possible.cardinality() > 1) {
            precedence.tie(possible);
            groupNames.put(possible, head.getName());
            return new Symbols(possible, new BitSet());
        }
        return new Symbols(possible, possible);
    }

    private int newSymbol(Object symbol) {
        symbols.add(symbol);
        return precedence.add();
    }

    private Slot slot(BitSet group, BitSet certain) {
        List<Object> held = group.stream().mapToObj(symbols::get).distinct().toList();
        return new Slot(
                held.stream()
                        .filter(QName.class::isInstance)
                        .map(name -> Objects.requireNonNull(children.get(name)))
                        .toList(),
                held.stream()
                        .filter(XSWildcard.class::isInstance)
                        .map(XSWildcard.class::cast)
                        .toList(),
                false,
                precedence.repeats(group),
                group.intersects(certain),
                groupNames.getOrDefault(group, ""),
                texts.getOrDefault(group, ""));
    }

    /**
     * The reader prefers a member that names an element to an earlier wildcard, so a wildcard shares one list with all up
     * to the last element that it could take. Neighbouring wildcards share one too, as the reader cannot tell them apart.
     */
    private static List<Slot> joinAroundWildcards(List<Slot> slots) {
        List<Slot> joined = new ArrayList<>();
        int start = 0;
        while (start < slots.size()) {
            Slot slot = slots.get(start);
            int end = start + 1;
            for (int next = end; next < slots.size() && !slot.wildcards().isEmpty(); next++) {
                Slot later = slots.get(next);
                if (slot.overlaps(later)
                        || (next == end
                                && slot.children().isEmpty()
                                && later.children().isEmpty())) {
                    slot = Slot.join(slots.subList(start, next + 1), false);
                    end = next + 1;
                }
            }
            joined.add(slot);
            start = end;
        }
        return joined;
    }
}
