package dev.sharpxml.importer.internal.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSWildcard;

/**
 * The part of a type's content that one member holds. A type's slots are written in their order.
 *
 * @param required whether every valid document fills it
 * @param groupName the name of the model group or the substitution group that it is just the whole of, or empty
 */
record Slot(
        List<Child> children,
        List<XSWildcard> wildcards,
        boolean mixed,
        boolean repeated,
        boolean required,
        String groupName,
        String documentation) {

    /** Whether it is one element of a known type, and nothing else. */
    boolean isPlain() {
        return !mixed
                && wildcards.isEmpty()
                && children.size() == 1
                && !children.get(0).isDom();
    }

    boolean isDom() {
        return !mixed && children.stream().allMatch(Child::isDom);
    }

    boolean hasDom() {
        return !wildcards.isEmpty() || children.stream().anyMatch(Child::isDom);
    }

    boolean hasElements() {
        return !children.isEmpty() || !wildcards.isEmpty();
    }

    /** Whether a wildcard of this slot could take an element that {@code other} names. */
    boolean overlaps(Slot other) {
        return wildcards.stream()
                .anyMatch(wildcard -> other.children.stream()
                        .anyMatch(child ->
                                Components.allows(wildcard, child.name().getNamespaceURI())));
    }

    /** Names alone tell a slot's elements apart, so one that its wildcard could take with other content is DOM. */
    Slot withAmbiguousAsDom() {
        if (wildcards.isEmpty()) {
            return this;
        }
        List<Child> kept = children.stream()
                .map(child -> wildcards.stream().anyMatch(wildcard -> takesOtherContent(wildcard, child))
                        ? child.asDom()
                        : child)
                .toList();
        return new Slot(kept, wildcards, mixed, repeated, required, groupName, documentation);
    }

    static boolean takesOtherContent(XSWildcard wildcard, Child child) {
        return Components.allows(wildcard, child.name().getNamespaceURI())
                && (wildcard.getProcessContents() == XSWildcard.PC_SKIP
                        || child.declaration().getScope() != XSConstants.SCOPE_GLOBAL);
    }

    Slot optional() {
        return new Slot(children, wildcards, mixed, repeated, false, groupName, documentation);
    }

    /** One list that takes all that these take, in any order. */
    static Slot join(List<Slot> slots, boolean mixed) {
        Map<QName, Child> children = new LinkedHashMap<>();
        slots.forEach(slot -> slot.children.forEach(child -> children.merge(child.name(), child, Child::or)));
        List<XSWildcard> wildcards =
                slots.stream().flatMap(slot -> slot.wildcards.stream()).toList();
        return new Slot(List.copyOf(children.values()), wildcards, mixed, true, false, "", "");
    }
}
