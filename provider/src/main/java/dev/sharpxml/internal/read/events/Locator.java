package dev.sharpxml.internal.read.events;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.internal.read.chars.Position;
import dev.sharpxml.internal.support.ValueException;
import org.jspecify.annotations.Nullable;

/** Says where a cursor stands, as a path and a position. Neither is worked out until something fails. */
public final class Locator {
    final ElementPath elementPath = new ElementPath();

    /** Whether {@link Cursor#text} is the value of the element that has just ended. */
    public boolean onValue;

    private final Cursor cursor;

    /** The attribute being read, or -1. */
    private int attribute = -1;

    Locator(Cursor cursor) {
        this.cursor = cursor;
    }

    public String parentName() {
        return elementPath.name(cursor.depth() - 1);
    }

    /** Makes errors be about an attribute or, with -1, about the element again. */
    public void focus(int attributeIndex) {
        attribute = attributeIndex;
    }

    /** Marks the open element as an item of a list, counted from 1. */
    public void index(int index) {
        elementPath.index(cursor.depth(), index);
    }

    /** Of the open element at {@code depth}; 0 if that is no item of a list. */
    public int indexAt(int depth) {
        return elementPath.index(depth);
    }

    /** Notes that the open element's name is not the mapping's, so that a path quotes it sparingly. */
    public void markForeign() {
        elementPath.markForeign(cursor.depth());
    }

    /** On an end tag, this is still the path of the element which that ends. */
    public String path() {
        return elementPath.path(pathDepth(), attributeName());
    }

    public String path(int elementDepth) {
        return elementPath.path(elementDepth, null);
    }

    /** The exception for a fault that has ended the reading. Asking may move the trail, so there is no going on. */
    public XmlReadException report(ValueException fault) {
        if (fault instanceof DeferredFault deferred) {
            return Failures.at(
                    elementPath.path(elementPath.restore(deferred.depth, deferred.steps), deferred.attribute),
                    deferred.position,
                    fault);
        }
        return fault instanceof LocatedFault located
                ? Failures.at(path(), located.position, located.fault)
                : Failures.at(path(), position(), fault);
    }

    public XmlReadException reportStackOverflow() {
        return report(ValueException.pastLimit(
                "this thread's stack cannot hold elements that nest", cursor.depth() - 1L, "deep", "maxDepth"));
    }

    /** Gives a place to a fault inside the element at {@code elementDepth}, for when that element has ended. */
    public DeferredFault defer(ValueException fault, int elementDepth) {
        if (fault instanceof DeferredFault inner) {
            ElementPath steps = elementPath.part(elementDepth, elementPath.restore(inner.depth, inner.steps));
            return new DeferredFault(fault, elementDepth, steps, inner.attribute, inner.position);
        }
        return new DeferredFault(
                fault, elementDepth, elementPath.part(elementDepth, pathDepth()), attributeName(), position());
    }

    private int pathDepth() {
        return cursor.event() == END_ELEMENT ? cursor.depth() + 1 : cursor.depth();
    }

    private @Nullable String attributeName() {
        return attribute < 0 ? null : cursor.parser.getAttributeLocalName(attribute);
    }

    public Position position() {
        Position here = Failures.position(cursor.parser.getLocation());
        return onValue ? here.back(cursor.text.leading(), cursor.text.rest()) : here;
    }
}
