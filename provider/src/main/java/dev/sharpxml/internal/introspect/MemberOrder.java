package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.MemberMapping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the members of each class in the order that their marks give, if they give one. */
final class MemberOrder {

    private record Placed(MemberMapping member, int order) {}

    private final Problems problems;
    private final Map<Class<?>, List<Placed>> byOwner = new LinkedHashMap<>();
    private boolean explicit;

    MemberOrder(Problems problems) {
        this.problems = problems;
    }

    void add(Property property, MemberMapping member) {
        int order = -1;
        for (Mark mark : property.marks().list()) {
            if (mark.order() < -1 || (mark.order() >= 0 && order >= 0 && mark.order() != order)) {
                problems.add(property.label(), "a member has one order, which is not negative.");
            }
            order = Math.max(order, mark.order());
        }
        explicit |= order >= 0;
        byOwner.computeIfAbsent(property.owner(), owner -> new ArrayList<>()).add(new Placed(member, order));
    }

    boolean isExplicit() {
        return explicit;
    }

    List<MemberMapping> sorted() {
        List<MemberMapping> members = new ArrayList<>();
        for (List<Placed> level : byOwner.values()) {
            if (explicit) {
                check(level);
                level.sort(Comparator.comparingInt(placed -> placed.order() < 0 ? Integer.MAX_VALUE : placed.order()));
            }
            for (Placed placed : level) {
                members.add(placed.member());
            }
        }
        return members;
    }

    private void check(List<Placed> level) {
        Map<Integer, String> taken = new HashMap<>();
        for (Placed placed : level) {
            String name = placed.member().accessor().name();
            if (placed.order() >= 0) {
                String rival = taken.putIfAbsent(placed.order(), name);
                if (rival != null) {
                    problems.add(name, rival + " also has the order " + placed.order() + ". Give each its own.");
                }
            } else if (placed.member() instanceof ContentMember member
                    && member.content().hasElements()) {
                problems.add(name, "other members have an order, so this one needs an order too.");
            }
        }
    }
}
