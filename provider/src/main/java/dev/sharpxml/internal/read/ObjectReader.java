package dev.sharpxml.internal.read;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.access.Arguments;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.access.Creator;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.Members.Particle;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.RuntimeMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.support.Quotes;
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
    private final AttributeReader attributes;
    private final Mismatches mismatches;
    private @Nullable Frame[] frames = new Frame[8];

    ObjectReader(ValueReader values) {
        this.values = values;
        this.cursor = values.cursor;
        this.attributes = new AttributeReader(values);
        this.mismatches = new Mismatches(values);
    }

    /** Reads into {@code existing}, or into a new instance if that is null. */
    Object read(ObjectMapping mapping, @Nullable Object existing) {
        Members members = mapping.members();
        int depth = cursor.depth();
        Frame frame = frameAt(depth);
        frame.start(members, existing != null);
        Object target = existing != null ? existing : begin(mapping, frame);
        if (cursor.attributeCount() > 0 || members.namespaces() != null) {
            attributes.read(members, target, frame);
        }
        Particle[] particles = members.particles();
        boolean keepsText = members.text() != null;
        boolean hasChildren = false;
        int expected = 0;
        LeafParser leaves = keepsText || members.conventional() ? null : cursor.leaves;
        while (true) {
            expected = leaves == null ? expected : takeLeaves(leaves, particles, expected, target, frame);
            if (!values.texts.nextChild(keepsText)) {
                break;
            }
            hasChildren = true;
            if (!cursor.text.isEmpty()) {
                text(members, frame, depth, true);
            }
            int found = find(particles, expected, frame);
            Particle particle = found >= 0
                    ? particles[found]
                    : mismatches.element(
                            members, target, frame, expected == 0 ? 0 : particles[expected - 1].position());
            if (particle == null) {
                continue;
            }
            boolean repeats = particle.member().flat() != null;
            if (found >= 0) {
                expected = repeats ? found : found + 1;
            }
            if (found < 0 && !repeats) {
                mismatches.tentatively(particle, target, frame);
            } else if (enter(particle, target, frame)) {
                store(particle, target, frame, values.read(particle.element().type()));
            }
        }
        if (!cursor.text.isEmpty()) {
            text(members, frame, depth, hasChildren);
        }
        return finish(mapping, target, frame);
    }

    private Frame frameAt(int depth) {
        if (depth >= frames.length) {
            frames = Arrays.copyOf(frames, 2 * depth);
        }
        Frame frame = frames[depth];
        if (frame == null) {
            frame = new Frame();
            frames[depth] = frame;
        }
        return frame;
    }

    private static Object begin(ObjectMapping mapping, Frame frame) {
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

    /** Takes leaves for as long as they come in order, and returns the index of the particle that is then expected. */
    private int takeLeaves(LeafParser leaves, Particle[] particles, int first, Object target, Frame frame) {
        int expected = first;
        while (expected < particles.length
                && particles[expected].leaf() != null
                && leaves.peekLeaf(particles[expected].element().name())) {
            int found = expected;
            while (!leaves.isLeafNamed(particles[found].element().name())) {
                if (++found == particles.length) {
                    return expected;
                }
            }
            Particle particle = particles[found];
            SimpleMapping type = particle.leaf();
            boolean repeats = particle.member().flat() != null;
            if (type == null || (!repeats && frame.hasSeen(particle.position()))) {
                break;
            }
            takeLeaf(leaves, particle, type, target, frame);
            expected = repeats ? found : found + 1;
        }
        return expected;
    }

    private void takeLeaf(LeafParser leaves, Particle particle, SimpleMapping type, Object target, Frame frame) {
        ContentMember member = particle.member();
        if (member.flat() != null) {
            List<@Nullable Object> items = frame.gather(particle.position()).items;
            cursor.takeLeaf(leaves, particle.local(), items.size() + 1);
            items.add(values.leaf(type, leaves));
            return;
        }
        frame.see(particle.position());
        cursor.takeLeaf(leaves, particle.local(), 0);
        PrimitiveScalar unboxed = member.unboxed();
        if (unboxed != null) {
            member.accessor().setBits(target, unboxed.readBits(values.texts.leafValue(leaves)));
        } else {
            member.accessor().set(target, values.leaf(type, leaves));
        }
        member.markRead(target);
    }

    /** The index of the particle that has the cursor's name and can still take a value, or -1. */
    private int find(Particle[] particles, int expected, Frame frame) {
        String local = cursor.local();
        for (int tried = 0, i = expected; tried < particles.length; tried++, i++) {
            if (i >= particles.length) {
                i = 0;
            }
            Particle particle = particles[i];
            if (particle.local().equals(local)
                    && particle.namespace().equals(cursor.namespace())
                    && (particle.member().flat() != null || !frame.hasSeen(particle.position()))) {
                return i;
            }
        }
        return -1;
    }

    /** Returns true if the element is the caller's to read and {@link #store}, and false if that has been done. */
    private boolean enter(Particle particle, Object target, Frame frame) {
        ContentMember member = particle.member();
        ElementMapping element = particle.element();
        Accessor accessor = member.accessor();
        if (member.flat() != null) {
            cursor.locator.index(frame.gather(particle.position()).items.size() + 1);
            return true;
        }
        frame.see(particle.position());
        PrimitiveScalar unboxed = member.unboxed();
        if (!accessor.isWritable()) {
            cursor.skip(cursor.depth());
        } else if (unboxed != null) {
            accessor.setBits(target, values.bits(element, unboxed));
            member.markRead(target);
        } else if (isPlain(particle, target, frame)) {
            return true;
        } else {
            assign(member, target, over(element, accessor, target, frame), element.choice());
        }
        return false;
    }

    /** Whether the element alone gives the value: there is no default, and none before it that matters. */
    static boolean isPlain(Particle particle, Object target, Frame frame) {
        ContentMember member = particle.member();
        boolean builds = frame.populating || member.keepsOrder();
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
                return values.lists.read(list, list.container(), present);
            }
            if (frame.populating
                    && type instanceof RuntimeMapping runtime
                    && runtime.byValue().apply(present) instanceof ObjectMapping object
                    && !present.getClass().isRecord()) {
                return read(object, present);
            }
        }
        return values.element(element);
    }

    private static @Nullable Object present(Accessor accessor, Object target) {
        return target instanceof Arguments ? null : accessor.get(target);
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

    /** White space beside child elements is indentation. */
    private void text(Members members, Frame frame, int depth, boolean besideChildren) {
        ContentMember member = members.text();
        if (member == null) {
            if (members.conventional() && !besideChildren) {
                throw new ValueException("expected elements, found the text " + Quotes.quote(cursor.text));
            }
            values.leftovers.text(depth);
        } else if (besideChildren && cursor.text.isBlank()) {
            return;
        } else if (member.flat() != null) {
            Object item = values.parse(Objects.requireNonNull(member.content().text()), cursor.text);
            add(member, frame.gather(members.position(member)), item, null);
        } else {
            frame.addText(cursor.text.toString());
            cursor.limits.text(Objects.requireNonNull(frame.text).length());
        }
    }

    private Object finish(ObjectMapping mapping, Object target, Frame frame) {
        Members members = mapping.members();
        if (frame.text != null) {
            finishText(members, target, frame, frame.text.toString());
        }
        if (frame.loose != null || frame.misplaced != null) {
            mismatches.finish(members, target, frame);
        }
        for (ContentMember member : members.gathered()) {
            finishList(member, target, frame.gathered(members.position(member)));
        }
        return target instanceof Arguments arguments
                ? Objects.requireNonNull(mapping.creator()).create(arguments)
                : target;
    }

    private void finishText(Members members, Object target, Frame frame, String text) {
        ContentMember member = Objects.requireNonNull(members.text());
        if (!frame.hasSeen(members.position(member))) {
            member.accessor()
                    .set(
                            target,
                            values.parse(Objects.requireNonNull(member.content().text()), values.texts.valueIs(text)));
            member.markRead(target);
        }
    }

    private static void finishList(ContentMember member, Object target, Frame.@Nullable Gathered list) {
        Container container = Objects.requireNonNull(member.flat());
        Accessor accessor = member.accessor();
        if (list == null) {
            // As in .NET, a collection with no items is made empty, but an array stays null.
            if (!container.type().isArray() && present(accessor, target) == null) {
                accessor.set(target, container.build(new ArrayList<>(), null));
            }
            return;
        }
        ContentMember.Choice choice = member.choice();
        Container choices = choice == null ? null : choice.list();
        Object built = container.build(list.items, container.mayBeSorted() ? present(accessor, target) : null);
        assign(member, target, built, choices == null ? null : choices.build(list.choices, null));
    }
}
