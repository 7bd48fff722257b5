package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.Members.Particle;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.read.events.Locator;
import dev.sharpxml.internal.read.scanner.LookaheadAttributes;
import dev.sharpxml.internal.read.scanner.LookaheadScanner;
import dev.sharpxml.internal.read.scanner.TextScanner;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.support.ValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual elements with the {@link LookaheadScanner}, which makes no events: text, lists and objects, with their
 * members in order. At anything else the cursor catches up, and the readers that follow events go on from there, inside
 * the same objects. So this may leave any case to them, but must give what they would in those that it takes.
 */
final class LookaheadReader {
    /** Stands in for a value where nothing has been consumed. */
    static final Object NOT_TAKEN = new Object();

    private final ValueReader values;
    private final Cursor cursor;
    private final Locator locator;

    LookaheadReader(ValueReader values) {
        this.values = values;
        this.cursor = values.cursor;
        this.locator = cursor.locator;
    }

    /** Whether an element's children are all that there is to read in it, and their order says nothing. */
    static boolean canTakeMembers(ObjectMapping mapping) {
        return mapping.members().text() == null && followsModel(mapping);
    }

    private static boolean followsModel(ObjectMapping mapping) {
        return !mapping.members().conventional() && mapping.elementOrder() == null;
    }

    /** Reads as many as it can of the next members of the object that the cursor is in. */
    void takeMembers(Members members, Object target, Frame frame) {
        LookaheadScanner ahead = cursor.lookAhead();
        if (ahead != null) {
            try {
                members(ahead, members, target, frame);
            } catch (ValueException e) {
                cursor.catchUpWithFault();
                throw e;
            }
            cursor.catchUp();
        }
    }

    /** Adds as many as it can of the next items in the wrapper that the cursor is in, whose first is at {@code first}. */
    void takeItems(Content content, List<@Nullable Object> items, int first) {
        LookaheadScanner ahead = cursor.lookAhead();
        if (ahead != null) {
            try {
                items(ahead, content, items, first);
            } catch (ValueException e) {
                cursor.catchUpWithFault();
                throw e;
            }
            cursor.catchUp();
        }
    }

    /** The next item in the wrapper that the cursor is in, or {@link #NOT_TAKEN}. */
    @Nullable
    Object takeItem(Content content, int index) {
        LookaheadScanner ahead = cursor.lookAhead();
        try {
            Object item = ahead == null ? NOT_TAKEN : item(ahead, content, index);
            cursor.catchUp();
            return item;
        } catch (ValueException e) {
            cursor.catchUpWithFault();
            throw e;
        }
    }

    private void members(LookaheadScanner ahead, Members members, Object target, Frame frame) {
        Particle[] particles = members.particles();
        while (cursor.isBehind()) {
            locator.onValue = false;
            int found = ahead.find(members.particleNames(), frame.expected);
            if (found < 0) {
                return;
            }
            int reached = frame.reached;
            frame.reached = particles[found].position();
            if (!member(ahead, particles[found], target, frame)) {
                // Its own declarations may give the element another name.
                frame.reached = reached;
                return;
            }
            frame.expected = particles[found].next();
        }
    }

    private boolean member(LookaheadScanner ahead, Particle particle, Object target, Frame frame) {
        ContentMember member = particle.member();
        ElementMapping element = particle.element();
        int position = particle.position();
        if (!particle.plain() || (member.flat() == null && frame.hasSeen(position))) {
            return false;
        } else if (member.flat() != null) {
            Object item = value(ahead, element, frame.gatheredCount(position) + 1);
            return item != NOT_TAKEN && frame.gather(position).items.add(item);
        }
        PrimitiveScalar unboxed = member.unboxed();
        if (unboxed != null) {
            if (!ahead.takeLeaf(element.name(), 0)) {
                return false;
            }
            member.accessor().setBits(target, unboxed.readBits(values.texts.leafValue(ahead.text())));
        } else if (member.wrapsList()) {
            return element.type() instanceof ListMapping list && wrappedList(ahead, particle, list, target, frame);
        } else {
            Object value = value(ahead, element, 0);
            if (value == NOT_TAKEN) {
                return false;
            }
            member.accessor().set(target, value);
        }
        frame.see(position);
        member.markRead(target);
        return true;
    }

    private @Nullable Object value(LookaheadScanner ahead, ElementMapping element, int index) {
        TypeMapping type = element.type();
        Object value = content(ahead, element.name(), type, index);
        if (value != NOT_TAKEN) {
            return value;
        }
        boolean nilIsNull = type instanceof ObjectMapping
                || (type instanceof SimpleMapping && !type.javaClass().isPrimitive());
        return nilIsNull && element.nullable() && ahead.takeNil(index) ? null : NOT_TAKEN;
    }

    private @Nullable Object content(LookaheadScanner ahead, XmlName name, TypeMapping type, int index) {
        if (type instanceof SimpleMapping simple) {
            return ahead.takeLeaf(name, index) ? values.leaf(simple, ahead.text()) : NOT_TAKEN;
        } else if (type instanceof ObjectMapping object) {
            return object(ahead, name, object, index);
        } else if (type instanceof ListMapping list && enter(ahead, ahead.attributes(), index)) {
            return list.container().build(listItems(ahead, name, list), null);
        } else if (type instanceof ConvertedMapping converted) {
            Object xml = content(ahead, name, converted.target(), index);
            return xml == NOT_TAKEN ? NOT_TAKEN : converted.fromXml(xml);
        }
        return NOT_TAKEN;
    }

    /** Each level takes more stack here than with events, so far from the root only leaves are taken. */
    private boolean enter(LookaheadScanner ahead, LookaheadAttributes attributes, int index) {
        return cursor.depth() + ahead.depth() < LookaheadScanner.DEEPEST && ahead.enter(attributes, index);
    }

    private Object object(LookaheadScanner ahead, XmlName name, ObjectMapping declared, int index) {
        LookaheadAttributes attributes = ahead.attributes();
        ObjectMapping mapping = attributes.takeType(declared);
        Members members = mapping.members();
        AttributeMember[] expected = members.plainAttributes();
        if (expected == null || !followsModel(mapping)) {
            return NOT_TAKEN;
        }
        attributes.take(expected);
        if (!enter(ahead, attributes, index)) {
            return NOT_TAKEN;
        }
        Frame frame = values.objects.startFrame(cursor.depth() + ahead.depth(), mapping, false);
        Object target = ObjectReader.begin(mapping, frame);
        for (int i = 0; i < attributes.count(); i++) {
            locator.focus(attributes.position(i));
            attribute(expected[attributes.member(i)], attributes.value(i), target);
        }
        locator.focus(-1);
        if (members.text() == null
                ? children(ahead, name, members, target, frame)
                : text(ahead, name, members, target)) {
            return values.objects.finish(mapping, target, frame);
        }
        cursor.catchUp();
        return values.objects.readContent(mapping, target);
    }

    private void attribute(AttributeMember member, TextScanner value, Object target) {
        PrimitiveScalar unboxed = member.unboxed();
        if (member.type() instanceof SimpleMapping simple && simple.scalar() == Scalars.STRING) {
            member.accessor().set(target, value.string());
        } else if (unboxed != null) {
            member.accessor().setBits(target, unboxed.readBits(value.copyTo(cursor.text)));
        } else {
            member.accessor().set(target, values.parse(member.type(), value.copyTo(cursor.text)));
        }
        member.markRead(target);
    }

    /** Returns whether it got past the end tag. */
    private boolean children(LookaheadScanner ahead, XmlName name, Members members, Object target, Frame frame) {
        if (!ahead.isInEmptyTag()) {
            members(ahead, members, target, frame);
        }
        return cursor.isBehind() && ahead.leave(name);
    }

    /** Returns whether it got past the end tag. */
    private boolean text(LookaheadScanner ahead, XmlName name, Members members, Object target) {
        ContentMember member = Objects.requireNonNull(members.text());
        if (member.flat() != null
                || !(member.content().text() instanceof SimpleMapping type)
                || !ahead.leaveAfterText(name)) {
            return false;
        }
        member.accessor().set(target, values.parse(type, values.texts.leafValue(ahead.text())));
        member.markRead(target);
        return true;
    }

    private boolean wrappedList(
            LookaheadScanner ahead, Particle particle, ListMapping list, Object target, Frame frame) {
        if (!enter(ahead, ahead.attributes(), 0)) {
            return false;
        }
        ContentMember member = particle.member();
        ListMemberReader lists = values.objects.lists;
        Object present = member.keepsOrder() || lists.adds() ? ObjectReader.present(member.accessor(), target) : null;
        Object value = lists.build(
                list.container(), listItems(ahead, particle.element().name(), list), present);
        frame.keepValue(particle.position(), value);
        ObjectReader.assign(member, target, value, null);
        return true;
    }

    private List<@Nullable Object> listItems(LookaheadScanner ahead, XmlName name, ListMapping list) {
        List<@Nullable Object> items = new ArrayList<>();
        if (!ahead.isInEmptyTag()) {
            items(ahead, list.items(), items, 0);
        }
        if (cursor.isBehind() && ahead.leave(name)) {
            return items;
        }
        cursor.catchUp();
        return values.lists.readRest(list, items, 0, Set.of());
    }

    private void items(LookaheadScanner ahead, Content content, List<@Nullable Object> items, int first) {
        while (cursor.isBehind()) {
            Object item = item(ahead, content, items.size() - first + 1);
            if (item == NOT_TAKEN) {
                return;
            }
            items.add(item);
        }
    }

    private @Nullable Object item(LookaheadScanner ahead, Content content, int index) {
        locator.onValue = false;
        int found = ahead.find(content.candidateNames(), 0);
        return found < 0 ? NOT_TAKEN : value(ahead, content.candidate(found), index);
    }
}
