package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.access.Arguments;
import dev.sharpxml.internal.access.Creator;
import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ElementOrder;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.Members.Particle;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.RuntimeMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an instance of a class. It expects the elements in the order they are written, and takes them in any. */
final class ObjectReader {

    private final ValueReader values;
    private final Cursor cursor;
    final AttributeReader attributes;
    private final Mismatches mismatches;
    private final TextMemberReader texts;
    final ListMemberReader lists;
    private @Nullable Frame[] frames = new Frame[8];

    ObjectReader(ValueReader values) {
        this.values = values;
        this.cursor = values.cursor;
        this.texts = new TextMemberReader(values, cursor);
        this.lists = new ListMemberReader(values);
        this.attributes = new AttributeReader(values, lists);
        this.mismatches = new Mismatches(values, lists);
    }

    /**
     * Reads the start tag into {@code existing}, or into a new instance if that is null, and returns what to read on
     * into. The mapping is the {@code declared} one unless an {@code xsi:type} selected it.
     */
    Object start(ObjectMapping mapping, boolean declared, @Nullable Object existing) {
        Members members = mapping.members();
        Frame frame = startFrame(cursor.depth(), mapping, existing != null);
        Object target = existing != null ? existing : begin(mapping, frame);
        if (cursor.attributes.count() > 0 || members.readsDeclarations() || lists.adds()) {
            attributes.read(members, target, frame);
            if (frame.keepsAttributes) {
                AttributeKeeper.ofObject(values, members, frame, declared);
            }
        }
        return target;
    }

    /** Goes on from wherever the cursor stands directly inside the object's element. */
    Object readContent(ObjectMapping mapping, Object target) {
        Frame frame = frame(cursor.depth());
        Members members = mapping.members();
        boolean looksAhead = LookaheadReader.canTakeMembers(mapping) && !frame.populating;
        for (boolean afterChild = false; ; afterChild = true) {
            if (looksAhead) {
                values.lookahead.takeMembers(members, target, frame);
            } else if (mapping.elementOrder() != null) {
                frame.noteReached();
            }
            if (!texts.nextChild(members, frame, afterChild)) {
                return finish(mapping, target, frame);
            }
            Particle exact = find(members, frame);
            Particle particle = exact != null ? exact : mismatches.element(members, target, frame);
            if (particle == null) {
                continue;
            }
            if (exact == null && particle.member().flat() == null) {
                mismatches.tentatively(particle, target, frame);
            } else if (enter(particle, target, frame)) {
                store(
                        particle,
                        target,
                        frame,
                        values.read(
                                particle.element().type(), particle.element().nullable()));
            }
        }
    }

    Frame frame(int depth) {
        return Objects.requireNonNull(frames[depth]);
    }

    /** The depth of the nearest object around an element, if that keeps {@code xsi:} attributes; else 0. */
    int depthOfKeeper(int elementDepth) {
        for (int depth = Math.min(elementDepth, frames.length) - 1; depth > 0; depth--) {
            Frame frame = frames[depth];
            if (frame != null && frame.open) {
                return frame.keepsAttributes ? depth : 0;
            }
        }
        return 0;
    }

    /** Gives up the objects from {@code depth} down, after a fault. */
    void abandon(int depth) {
        for (int i = depth; i < frames.length; i++) {
            Frame frame = frames[i];
            if (frame != null) {
                frame.open = false;
            }
        }
    }

    Frame startFrame(int depth, ObjectMapping mapping, boolean populating) {
        if (depth >= frames.length) {
            frames = Arrays.copyOf(frames, 2 * depth);
        }
        Frame frame = frames[depth];
        if (frame == null) {
            frame = new Frame();
            frames[depth] = frame;
        }
        frame.start(mapping, populating);
        return frame;
    }

    static Object begin(ObjectMapping mapping, Frame frame) {
        Creator creator = mapping.creator();
        if (creator == null) {
            throw cannotCreate(mapping);
        }
        return creator.takesArguments() ? creator.prepare(frame.arguments) : creator.create();
    }

    private static ValueException cannotCreate(ObjectMapping mapping) {
        String name = mapping.typeName().local();
        if (!Modifier.isAbstract(mapping.javaClass().getModifiers())) {
            return new ValueException(name + " cannot be read, as it has no constructor without arguments");
        }
        List<ObjectMapping> concrete = mapping.subtypes().stream()
                .filter(type -> type.creator() != null)
                .toList();
        return new ValueException(name + " is abstract"
                + (concrete.isEmpty()
                        ? ""
                        : ", so the element needs an xsi:type: one of " + XsiTypes.typeNames(concrete)));
    }

    /** The particle that has the cursor's name and can still take a value, if no wildcard has the better place. */
    private @Nullable Particle find(Members members, Frame frame) {
        Particle[] particles = members.particles();
        String local = cursor.local();
        for (int tried = 0, i = frame.expected; tried < particles.length; tried++, i++) {
            if (i >= particles.length) {
                if (members.ordered() && mismatches.hasWildcardAhead(members, frame)) {
                    return null;
                }
                i = 0;
            }
            Particle particle = particles[i];
            boolean repeats = particle.member().flat() != null;
            if (particle.local().equals(local)
                    && particle.namespace().equals(cursor.namespace())
                    && (repeats || !frame.hasSeen(particle.position()))) {
                frame.reach(particle);
                return particle;
            }
        }
        return null;
    }

    /** Returns true if the element is the caller's to read and {@link #store}, and false if that has been done. */
    private boolean enter(Particle particle, Object target, Frame frame) {
        ContentMember member = particle.member();
        ElementMapping element = particle.element();
        Accessor accessor = member.accessor();
        if (member.flat() != null) {
            cursor.locator.index(frame.gather(particle.position()).items.size() + 1);
            if (element.defaultValue() != null) {
                store(particle, target, frame, values.element(element));
            }
            return element.defaultValue() == null;
        }
        frame.keepValue(particle.position(), null);
        PrimitiveScalar unboxed = member.unboxed();
        if (!accessor.isWritable()) {
            cursor.skip(cursor.depth());
        } else if (unboxed != null) {
            accessor.setBits(target, values.bits(element, unboxed));
            member.markRead(target);
        } else if (keepsInitialValue(member, element)) {
            values.skipNil();
            member.markRead(target);
        } else if (isPlain(particle, target, frame)) {
            return true;
        } else {
            store(particle, target, frame, over(element, accessor, target, frame));
        }
        return false;
    }

    private boolean keepsInitialValue(ContentMember member, ElementMapping element) {
        if (member.wrapsList()) {
            return lists.ignoresNil(element);
        }
        return element.defaultValue() != null
                && element.defaultValue().omitted()
                && cursor.has(Behavior.EMPTY_TAG_KEEPS_INITIAL_VALUE)
                && element.type().written().isValueType()
                && cursor.isEmptyTag();
    }

    /** Whether the element alone gives the value: there is no default, and none before it that matters. */
    boolean isPlain(Particle particle, Object target, Frame frame) {
        ContentMember member = particle.member();
        boolean builds = frame.populating || member.keepsOrder() || (member.wrapsList() && lists.adds());
        return particle.element().defaultValue() == null && (!builds || present(member.accessor(), target) == null);
    }

    private static void store(Particle particle, Object target, Frame frame, @Nullable Object value) {
        ContentMember member = particle.member();
        if (member.flat() != null) {
            add(
                    member,
                    frame.gather(particle.position()),
                    value,
                    particle.element().choice());
        } else {
            frame.keepValue(particle.position(), value);
            assign(member, target, value, particle.element().choice());
        }
    }

    /** Reads a value that has a default, or depends on the one it replaces: a sorted set, or an object to populate. */
    @Nullable
    Object over(ElementMapping element, Accessor accessor, Object target, Frame frame) {
        Object present = element.defaultValue() == null ? present(accessor, target) : null;
        TypeMapping type = element.type();
        if (present != null && !values.isNil()) {
            if (type instanceof ListMapping list) {
                return lists.build(list.container(), values.lists.readItems(list, new ArrayList<>()), present);
            }
            if (frame.populating
                    && type instanceof RuntimeMapping runtime
                    && runtime.byValue().apply(present) instanceof ObjectMapping object
                    && !present.getClass().isRecord()) {
                return readContent(object, start(object, true, Proxies.target(present)));
            }
        }
        return values.element(element);
    }

    static @Nullable Object present(Accessor accessor, Object target) {
        return target instanceof Arguments ? null : accessor.present(target);
    }

    static void add(ContentMember member, Frame.Gathered list, @Nullable Object item, @Nullable Object choice) {
        list.items.add(item);
        if (member.choice() != null) {
            list.choices.add(choice);
        }
    }

    static void assign(ContentMember member, Object target, @Nullable Object value, @Nullable Object choice) {
        member.accessor().set(target, value);
        ContentMember.Choice identifier = member.choice();
        if (identifier != null) {
            identifier.identifier().set(target, choice);
        }
        member.markRead(target);
    }

    Object finish(ObjectMapping mapping, Object target, Frame frame) {
        Members members = mapping.members();
        if (frame.text != null) {
            texts.finish(members, target, frame);
        }
        if (frame.loose != null || frame.misplaced != null) {
            mismatches.finish(members, target, frame);
        }
        lists.finish(members, target, frame);
        ElementOrder order = mapping.elementOrder();
        if (order != null) {
            order.keep(target, frame.order());
        }
        if (frame.kept != null) {
            AttributeKeeper.finish(mapping, target, frame, frame.kept);
        }
        frame.open = false;
        return target instanceof Arguments arguments ? create(mapping, arguments) : target;
    }

    private static Object create(ObjectMapping record, Arguments arguments) {
        try {
            return Objects.requireNonNull(record.creator()).create(arguments);
        } catch (ValueException e) {
            throw e.getCause() instanceof NullPointerException
                    ? MissingComponents.named(e, record.members(), arguments)
                    : e;
        }
    }
}
