package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.introspect.ObjectMembers.Mapped;
import dev.sharpxml.internal.model.ContentMember;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the members of each class in the order that their marks give, if they give one. */
record MemberOrder(Problems problems) {

    static boolean isGiven(List<Mapped> members) {
        for (Mapped member : members) {
            if (orderOf(member) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static int orderOf(Mapped member) {
        int order = -1;
        for (Mark mark : member.property().marks().list()) {
            order = Math.max(order, mark.order());
        }
        return order;
    }

    List<Mapped> sorted(List<Mapped> members, boolean given) {
        Map<Class<?>, List<Mapped>> levels = new LinkedHashMap<>();
        for (Mapped member : members) {
            checkMarks(member);
            levels.computeIfAbsent(member.place(), place -> new ArrayList<>()).add(member);
        }
        List<Mapped> sorted = new ArrayList<>();
        for (List<Mapped> level : levels.values()) {
            if (given) {
                check(level);
                level.sort(
                        Comparator.comparingInt(member -> orderOf(member) < 0 ? Integer.MAX_VALUE : orderOf(member)));
            }
            sorted.addAll(level);
        }
        return sorted;
    }

    private void checkMarks(Mapped member) {
        for (Mark mark : member.property().marks().list()) {
            if (mark.order() < -1 || (mark.order() >= 0 && mark.order() != orderOf(member))) {
                problems.add(member.property().label(), "a member has one order, which is not negative.");
            }
        }
    }

    private void check(List<Mapped> level) {
        Map<Integer, String> taken = new HashMap<>();
        for (Mapped mapped : level) {
            String name = mapped.property().label();
            int order = orderOf(mapped);
            if (order >= 0) {
                String rival = taken.putIfAbsent(order, name);
                if (rival != null) {
                    problems.add(name, rival + " also has the order " + order + ". Give each its own.");
                }
            } else if (mapped.member() instanceof ContentMember member
                    && member.content().hasElements()) {
                problems.add(name, "other members have an order, so this one needs an order too.");
            }
        }
    }
}
