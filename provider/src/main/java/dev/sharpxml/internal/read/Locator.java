package dev.sharpxml.internal.read;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;

import dev.sharpxml.internal.support.ValueException;
import org.jspecify.annotations.Nullable;

/** Says where a cursor stands, as a path and a position. Neither is worked out until something fails. */
final class Locator {
    final Trail trail = new Trail();

    /** Whether {@link Cursor#text} is the value of the element that has just ended. */
    boolean onValue;

    private final Cursor cursor;
    private final @Nullable CharSource source;

    /** The attribute being read, or -1. */
    private int attribute = -1;

    Locator(Cursor cursor, @Nullable CharSource source) {
        this.cursor = cursor;
        this.source = source;
    }

    String parentName() {
        return trail.name(cursor.depth() - 1);
    }

    /** Makes errors be about an attribute or, with -1, about the element again. */
    void focus(int attributeIndex) {
        attribute = attributeIndex;
    }

    /** Marks the open element as an item of a list, counted from 1. */
    void index(int index) {
        trail.index(cursor.depth(), index);
    }

    /** Notes that the open element's name is not the mapping's, so that a path quotes it sparingly. */
    void markForeign() {
        trail.markForeign(cursor.depth());
    }

    /** On an end tag, this is still the path of the element which that ends. */
    String path() {
        return trail.path(pathDepth(), attributeName());
    }

    String path(int elementDepth) {
        return trail.path(elementDepth, null);
    }

    /** Where {@code fault} was. Asking moves the trail there, so the reading cannot go on. */
    String path(Deferred fault) {
        return trail.path(trail.restore(fault.depth, fault.steps), fault.attribute);
    }

    /** Gives a place to a fault inside the element at {@code elementDepth}, for when that element has ended. */
    Deferred defer(ValueException fault, int elementDepth) {
        if (fault instanceof Deferred inner) {
            Trail steps = trail.part(elementDepth, trail.restore(inner.depth, inner.steps));
            return new Deferred(fault, elementDepth, steps, inner.attribute, inner.position);
        }
        return new Deferred(fault, elementDepth, trail.part(elementDepth, pathDepth()), attributeName(), position());
    }

    private int pathDepth() {
        return cursor.event() == END_ELEMENT ? cursor.depth() + 1 : cursor.depth();
    }

    private @Nullable String attributeName() {
        return attribute < 0 ? null : cursor.parser.getAttributeLocalName(attribute);
    }

    Position position() {
        Position here = Failures.position(cursor.parser.getLocation(), source);
        return onValue ? here.back(cursor.text.leading(), cursor.text.rest()) : here;
    }
}
