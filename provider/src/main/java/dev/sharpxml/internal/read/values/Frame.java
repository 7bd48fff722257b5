package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.access.Arguments;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.KeptAttributes;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.read.events.DeferredFault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of one object while its element is open. Each depth has one, which its objects use in turn. */
final class Frame {

    /** A value whose name was not spelt exactly, or its fault. It counts only if the exact name never comes. */
    record Loose(
            @Nullable Object value,
            @Nullable Object choice,
            @Nullable DeferredFault fault) {}

    /** The items of a list with no wrapper, and their choice identifiers. */
    static final class Gathered {
        final List<@Nullable Object> items = new ArrayList<>();
        final List<@Nullable Object> choices = new ArrayList<>();
    }

    private static final long[] NONE_SEEN = {};
    private static final Object[] NO_VALUES = {};
    private static final Gathered[] NONE_GATHERED = {};

    final Arguments arguments = new Arguments();

    /** A member has been seen if its entry is the present object's number, so nothing needs clearing. */
    private long[] seen = NONE_SEEN;

    private long object;

    /** What each member that has been seen was given, if it may be a wrapped list. */
    private @Nullable Object[] values = NO_VALUES;

    private @Nullable Gathered[] gathered = NONE_GATHERED;

    @Nullable
    Map<Integer, Loose> loose;

    /** The particles whose local names came in another namespace, with that namespace. */
    @Nullable
    Map<Members.Particle, String> misplaced;

    /** All the items so far of each list whose wrapper has come more than once. */
    @Nullable
    Map<ContentMember, List<@Nullable Object>> repeated;

    @Nullable
    StringBuilder text;

    /** The index of the particle that would come next if the elements came in order. */
    int expected;

    /** The position of the member that was read last, or -1. */
    int reached;

    /** The positions of the members as they first came, if the class keeps that. */
    private @Nullable Set<Integer> order;

    /** Whether the object was there before, so that its members' objects are read into too. */
    boolean populating;

    /** Whether its element has yet to end. If not, this depth may now be a list's. */
    boolean open;

    /** Whether the class keeps {@code xsi:} attributes. */
    boolean keepsAttributes;

    @Nullable
    KeptAttributes kept;

    void start(ObjectMapping mapping, boolean populate) {
        Members members = mapping.members();
        int count = members.contents().length;
        if (seen.length < count) {
            seen = new long[count];
            values = new Object[count];
        }
        if (members.gathered().length > 0) {
            if (gathered.length < count) {
                gathered = new Gathered[count];
            }
            Arrays.fill(gathered, null);
        }
        object++;
        open = true;
        keepsAttributes = mapping.keptAttributes() != null;
        kept = null;
        populating = populate;
        loose = null;
        misplaced = null;
        repeated = null;
        text = null;
        order = null;
        expected = 0;
        reached = -1;
    }

    boolean hasSeen(int position) {
        return seen[position] == object;
    }

    void see(int position) {
        seen[position] = object;
    }

    void reach(Members.Particle particle) {
        reached = particle.position();
        expected = particle.next();
    }

    /** Notes that the member at {@code position} has taken an element that none of its particles names. */
    void reachWildcard(Members members, int position) {
        reached = position;
        expected = members.particleAfter(position);
    }

    void noteReached() {
        if (order == null) {
            order = new LinkedHashSet<>();
        }
        if (reached >= 0) {
            order.add(reached);
        }
    }

    Set<Integer> order() {
        return order == null ? Set.of() : order;
    }

    void keepValue(int position, @Nullable Object value) {
        see(position);
        values[position] = value;
    }

    @Nullable
    Object value(int position) {
        return hasSeen(position) ? values[position] : null;
    }

    @Nullable
    List<@Nullable Object> repeatedItems(ContentMember member) {
        return repeated == null ? null : repeated.get(member);
    }

    void keepRepeatedItems(ContentMember member, List<@Nullable Object> items) {
        if (repeated == null) {
            repeated = new LinkedHashMap<>();
        }
        repeated.put(member, items);
    }

    Gathered gather(int position) {
        Gathered list = gathered[position];
        if (list == null) {
            list = new Gathered();
            gathered[position] = list;
            see(position);
        }
        return list;
    }

    @Nullable
    Gathered gathered(int position) {
        return gathered[position];
    }

    int gatheredCount(int position) {
        Gathered list = gathered[position];
        return list == null ? 0 : list.items.size();
    }

    KeptAttributes keptAttributes() {
        if (kept == null) {
            kept = new KeptAttributes();
        }
        return kept;
    }

    boolean hasLoose(int position) {
        return loose != null && loose.containsKey(position);
    }

    void addLoose(int position, Loose value) {
        if (loose == null) {
            loose = new LinkedHashMap<>();
        }
        loose.put(position, value);
    }

    void addMisplaced(Members.Particle particle, String namespace) {
        if (misplaced == null) {
            misplaced = new LinkedHashMap<>();
        }
        misplaced.putIfAbsent(particle, namespace);
    }

    void addText(CharSequence more) {
        if (text == null) {
            text = new StringBuilder(more.length());
        }
        text.append(more);
    }
}
