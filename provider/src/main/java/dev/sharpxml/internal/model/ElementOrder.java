package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Accessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The member in which an object keeps the order of its elements.
 *
 * @param names the Java name of each of {@link Members#contents()}
 */
public record ElementOrder(Accessor accessor, List<String> names) {

    /** {@code positions} are those of the members that were read, as they came. */
    public void keep(Object target, Collection<Integer> positions) {
        List<String> kept = new ArrayList<>();
        positions.forEach(position -> kept.add(names.get(position)));
        accessor.set(target, kept);
    }

    /** The members that {@code owner} names, and then the others. */
    public ContentMember[] arrange(ContentMember[] members, Object owner) {
        if (!(accessor.get(owner) instanceof List<?> kept)) {
            return members;
        }
        Set<ContentMember> arranged = new LinkedHashSet<>();
        for (Object name : kept) {
            int position = names.indexOf(String.valueOf(name));
            if (position >= 0) {
                arranged.add(members[position]);
            }
        }
        arranged.addAll(List.of(members));
        return arranged.toArray(new ContentMember[0]);
    }
}
