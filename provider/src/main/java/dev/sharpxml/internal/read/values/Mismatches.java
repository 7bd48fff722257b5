package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.FormerNames;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.Members.Particle;
import dev.sharpxml.internal.model.Wildcard;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.read.events.Validation;
import dev.sharpxml.internal.support.ValueException;
import org.jspecify.annotations.Nullable;

/** Finds a place for a child element that no member takes by its exact name. */
final class Mismatches {

    private final ValueReader values;
    private final Cursor cursor;
    private final ListMemberReader lists;

    Mismatches(ValueReader values, ListMemberReader lists) {
        this.lists = lists;
        this.values = values;
        this.cursor = values.cursor;
    }

    /** Deals with the element, or returns the particle that it loosely is, for the caller to read. */
    @Nullable
    Particle element(Members members, Object target, Frame frame) {
        Particle wrapper = repeatedWrapper(members, frame);
        // Unless .NET is followed, a wildcard comes first: what it held may have been written under that name.
        boolean wildcardFirst = wrapper == null || !lists.adds();
        if (wildcardFirst && members.hasWildcards() && wildcard(members, target, frame)) {
            return null;
        } else if (wrapper != null) {
            lists.repeated(wrapper, target, frame);
            return null;
        }
        Particle loose = null;
        int alike = 0;
        for (Particle particle : members.particlesLike(cursor.local())) {
            boolean sameNamespace =
                    members.conventional() || particle.namespace().equals(cursor.namespace());
            if (particle.local().equals(cursor.local()) && !sameNamespace) {
                frame.addMisplaced(particle, cursor.namespace());
            } else if (particle.local().equals(cursor.local()) && frame.hasSeen(particle.position())) {
                values.unknownNodes.repeated(particle.member());
                return null;
            } else if (sameNamespace) {
                loose = particle;
                alike++;
            }
        }
        if (loose == null || alike > 1 || (!cursor.ignoresCase() && !members.conventional())) {
            loose = formerlyNamed(members);
        }
        if (loose == null) {
            values.unknownNodes.element();
        } else if (loose.member().flat() != null) {
            return loose;
        } else if (frame.hasSeen(loose.position())) {
            values.unknownNodes.element();
        } else if (frame.hasLoose(loose.position())) {
            values.unknownNodes.repeated(loose.member());
        } else if (loose.member().accessor().isWritable()) {
            return loose;
        } else {
            cursor.skip(cursor.depth());
        }
        return null;
    }

    private @Nullable Particle formerlyNamed(Members members) {
        for (Particle particle : members.particles()) {
            if (FormerNames.fits(particle.element(), cursor.namespace(), cursor.local())) {
                return particle;
            }
        }
        return null;
    }

    private @Nullable Particle repeatedWrapper(Members members, Frame frame) {
        for (Particle particle : members.particlesLike(cursor.local())) {
            if (particle.element().name().is(cursor.namespace(), cursor.local())
                    && frame.hasSeen(particle.position())
                    && lists.mayRepeat(particle.member())) {
                return particle;
            }
        }
        return null;
    }

    /** Whether a wildcard can take the element without going back in the order. */
    boolean hasWildcardAhead(Members members, Frame frame) {
        for (int i = Math.max(frame.reached, 0); members.hasWildcards() && i < members.contents().length; i++) {
            if (freeWildcard(members, i, frame) != null) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Wildcard freeWildcard(Members members, int position, Frame frame) {
        ContentMember member = members.contents()[position];
        Wildcard wildcard = member.content().wildcardFor(cursor.namespace(), cursor.local());
        boolean replaces = wildcard != null
                && wildcard.name() == null
                && !members.ordered()
                && cursor.has(Behavior.LAST_TEXT_OR_WILDCARD_WINS)
                && !cursor.settings.strict();
        return member.flat() != null || !frame.hasSeen(position) || replaces ? wildcard : null;
    }

    /**
     * A wildcard that names the element beats one that takes any, and the next in order beats an earlier one. Among
     * ordered members, any that is ahead beats those that have been passed.
     */
    private boolean wildcard(Members members, Object target, Frame frame) {
        ContentMember[] contents = members.contents();
        Wildcard best = null;
        int position = 0;
        for (int tried = 0; tried < contents.length; tried++) {
            int i = (Math.max(frame.reached, 0) + tried) % contents.length;
            if (i == 0 && best != null && members.ordered()) {
                break;
            }
            Wildcard wildcard = freeWildcard(members, i, frame);
            if (wildcard != null && (best == null || (best.name() == null && wildcard.name() != null))) {
                best = wildcard;
                position = i;
            }
        }
        if (best == null) {
            return false;
        }
        ContentMember member = contents[position];
        if (member.flat() == null && frame.hasSeen(position)) {
            values.unknownNodes.replaced(member);
        }
        frame.reachWildcard(members, position);
        Object element = best.self() != null
                ? SelfReader.read(best.self(), cursor)
                : values.dom().element();
        element = best.holder() == null ? element : best.holder().fromXml(element);
        if (member.flat() != null) {
            ObjectReader.add(member, frame.gather(position), element, best.choice());
        } else {
            frame.keepValue(position, null);
            ObjectReader.assign(member, target, element, best.choice());
        }
        return true;
    }

    /** If the exact name comes later, this element was a stranger after all, and its faults are no concern of ours. */
    void tentatively(Particle particle, Object target, Frame frame) {
        int depth = cursor.depth();
        try {
            keep(
                    particle,
                    frame,
                    values.objects.isPlain(particle, target, frame)
                            ? values.read(particle.element().type())
                            : values.objects.over(
                                    particle.element(), particle.member().accessor(), target, frame));
        } catch (ValueException e) {
            defer(e, depth, particle, frame);
        }
    }

    private static void keep(Particle particle, Frame frame, @Nullable Object value) {
        frame.addLoose(
                particle.position(), new Frame.Loose(value, particle.element().choice(), null));
    }

    private void defer(ValueException fault, int depth, Particle particle, Frame frame) {
        if (fault.isPastLimit() || fault instanceof Validation.Invalid || cursor.isBroken()) {
            throw fault;
        }
        cursor.limits.deferredFault(depth);
        values.objects.abandon(depth);
        frame.addLoose(particle.position(), new Frame.Loose(null, null, cursor.locator.defer(fault, depth)));
        cursor.skip(depth);
    }

    void finish(Members members, Object target, Frame frame) {
        if (frame.loose != null) {
            frame.loose.forEach((position, loose) -> {
                if (!frame.hasSeen(position)) {
                    if (loose.fault() != null) {
                        throw loose.fault();
                    }
                    frame.keepValue(position, loose.value());
                    ObjectReader.assign(members.contents()[position], target, loose.value(), loose.choice());
                }
            });
        }
        if (frame.misplaced != null) {
            frame.misplaced.forEach((particle, found) -> {
                if (!frame.hasSeen(particle.position())) {
                    values.unknownNodes.misplaced(
                            particle.member().accessor().name(),
                            particle.element().name(),
                            found);
                }
            });
        }
    }
}
