package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.Members.Particle;
import dev.sharpxml.internal.model.RuntimeMapping;
import dev.sharpxml.internal.model.TaggedListMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.read.events.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles what a member that is a list holds: the document's items, those that its constructor gave it, or both. */
final class ListMemberReader {
    private final ValueReader values;
    private final Cursor cursor;
    private final boolean adds;

    ListMemberReader(ValueReader values) {
        this.values = values;
        this.cursor = values.cursor;
        this.adds = cursor.has(Behavior.LISTS_ARE_ADDED_TO);
    }

    /** Whether the constructor's items stay, so that a wrapper alone does not give a member its value. */
    boolean adds() {
        return adds;
    }

    /** Whether the cursor is on a nil that leaves the list as it was constructed. */
    boolean ignoresNil(ElementMapping wrapper) {
        return (adds || !wrapper.nullable()) && values.isNil();
    }

    /** Whether the member's wrapper, which has come before, may come again. */
    boolean mayRepeat(ContentMember member) {
        return !cursor.settings.strict()
                && member.accessor().isWritable()
                && member.plain() != null
                && listOf(member.plain().type()) != null;
    }

    private static @Nullable TypeMapping listOf(TypeMapping type) {
        TypeMapping written = type.written();
        if (written instanceof RuntimeMapping runtime) {
            return listOf(runtime.declared().get());
        }
        return written instanceof ListMapping || written instanceof TaggedListMapping ? written : null;
    }

    private static Container containerOf(TypeMapping list) {
        return list instanceof ListMapping plain ? plain.container() : ((TaggedListMapping) list).container();
    }

    /** Reads a wrapper that has come before. Its items wait for the end, or many wrappers would take quadratic time. */
    void repeated(Particle particle, Object target, Frame frame) {
        TypeMapping type = particle.element().type();
        TypeMapping list = Objects.requireNonNull(listOf(type));
        if (values.isNil()) {
            values.nil(list);
            return;
        }
        List<@Nullable Object> items = frame.repeatedItems(particle.member());
        if (items == null) {
            Object earlier = frame.value(particle.position());
            earlier = earlier == null && adds
                    ? ObjectReader.present(particle.member().accessor(), target)
                    : earlier;
            items = Container.itemsOf(unconverted(type, earlier));
            frame.keepRepeatedItems(particle.member(), items);
        }
        if (adds && containerOf(list).isArray()) {
            items.clear();
        }
        values.lists.readItems(list, items);
    }

    private static @Nullable Object unconverted(TypeMapping type, @Nullable Object value) {
        return value != null && type instanceof ConvertedMapping converted
                ? unconverted(converted.target(), converted.toXml(value))
                : value;
    }

    private static @Nullable Object converted(TypeMapping type, Object list) {
        return type instanceof ConvertedMapping converted
                ? converted.fromXml(converted(converted.target(), list))
                : list;
    }

    /** The value of a list with these {@code items}, given the one that it replaces. */
    Object build(Container container, List<@Nullable Object> items, @Nullable Object present) {
        if (present != null && keepsItems(container)) {
            items.addAll(0, Container.itemsOf(present));
        }
        return container.build(items, present);
    }

    /** .NET has no maps or streams to follow. */
    boolean keepsItems(Container container) {
        return adds && Iterable.class.isAssignableFrom(container.type());
    }

    /** The member's present value, if building its list has a use for that. */
    @Nullable
    Object present(Container container, Accessor accessor, Object target) {
        return container.mayBeSorted() || keepsItems(container) ? ObjectReader.present(accessor, target) : null;
    }

    void finish(Members members, Object target, Frame frame) {
        for (ContentMember member : members.gathered()) {
            finishFlat(member, target, frame.gathered(members.position(member)));
        }
        if (frame.repeated != null) {
            for (ContentMember member : frame.repeated.keySet()) {
                finishRepeated(member, members.position(member), target, frame);
            }
        }
        if (adds) {
            for (ContentMember member : members.wrappedLists()) {
                if (frame.value(members.position(member)) == null
                        && Objects.requireNonNull(member.plain()).type() instanceof ListMapping list
                        && keepsItems(list.container())) {
                    makeEmptyIfNull(list.container(), member.accessor(), target);
                }
            }
        }
    }

    private static void finishRepeated(ContentMember member, int position, Object target, Frame frame) {
        TypeMapping type = Objects.requireNonNull(member.plain()).type();
        Container container = containerOf(Objects.requireNonNull(listOf(type)));
        Object built = container.build(Objects.requireNonNull(frame.repeatedItems(member)), frame.value(position));
        frame.keepValue(position, built);
        ObjectReader.assign(member, target, converted(type, built), null);
    }

    private void finishFlat(ContentMember member, Object target, Frame.@Nullable Gathered list) {
        Container container = Objects.requireNonNull(member.flat());
        if (list == null) {
            absent(container, member.accessor(), target);
            return;
        }
        ContentMember.Choice choice = member.choice();
        Container choices = choice == null ? null : choice.list();
        // Identifiers stand beside just the items that were read.
        Object present = choices == null ? present(container, member.accessor(), target) : null;
        ObjectReader.assign(
                member,
                target,
                build(container, list.items, present),
                choices == null ? null : choices.build(list.choices, null));
    }

    /** A list with no wrapper has no items. As in .NET, a collection is then empty, but an array is not. */
    void absent(Container container, Accessor accessor, Object target) {
        if (!container.isArray()) {
            makeEmptyIfNull(container, accessor, target);
        } else if (adds && ObjectReader.present(accessor, target) != null) {
            accessor.set(target, null);
        }
    }

    private static void makeEmptyIfNull(Container container, Accessor accessor, Object target) {
        if (accessor.isWritable() && ObjectReader.present(accessor, target) == null) {
            accessor.set(target, container.build(new ArrayList<>(), null));
        }
    }
}
