package dev.sharpxml.importer.internal.schema;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Which of a type's numbered elements can come before which, and so which must share a member to keep their order. */
final class Precedence {
    private final List<BitSet> followers = new ArrayList<>();
    private final List<BitSet> tied = new ArrayList<>();

    /** Gives the number of one more element. */
    int add() {
        followers.add(new BitSet());
        return followers.size() - 1;
    }

    void precede(BitSet earlier, BitSet later) {
        earlier.stream().forEach(element -> followers.get(element).or(later));
    }

    /** Keeps elements in one member although they may exclude each other. */
    void tie(BitSet elements) {
        tied.add(elements);
    }

    /** Whether a document can have more than one of these elements. */
    boolean repeats(BitSet elements) {
        return elements.stream().anyMatch(element -> followers.get(element).intersects(elements));
    }

    /**
     * The smallest groups such that no element can come before one of an earlier group. Where the order is free, the
     * group with the lowest number is first.
     */
    List<BitSet> groups() {
        List<BitSet> reach = reach();
        BitSet waiting = new BitSet();
        waiting.set(0, reach.size());
        List<BitSet> groups = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int first = waiting.stream()
                    .filter(element -> waiting.stream()
                            .allMatch(other -> !reach.get(other).get(element)
                                    || reach.get(element).get(other)))
                    .findFirst()
                    .orElseThrow();
            BitSet group = new BitSet();
            waiting.stream().filter(other -> reach.get(other).get(first)).forEach(group::set);
            groups.add(group);
            waiting.andNot(group);
        }
        return groups;
    }

    /** For each element, itself and all that it leads to. */
    private List<BitSet> reach() {
        List<BitSet> reach =
                followers.stream().map(direct -> (BitSet) direct.clone()).toList();
        tied.forEach(elements ->
                elements.stream().forEach(element -> reach.get(element).or(elements)));
        for (int via = 0; via < reach.size(); via++) {
            reach.get(via).set(via);
            for (BitSet reached : reach) {
                if (reached.get(via)) {
                    reached.or(reach.get(via));
                }
            }
        }
        return reach;
    }
}
