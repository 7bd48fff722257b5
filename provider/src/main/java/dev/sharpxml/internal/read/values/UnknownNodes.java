package dev.sharpxml.internal.read.values;

import dev.sharpxml.XmlUnknownNode;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.chars.Position;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.read.events.Failures;
import dev.sharpxml.internal.support.Log;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Deals with what no member takes: refuses it if strict, and otherwise tells the listener and skips it. */
final class UnknownNodes {

    private record Unknown(XmlUnknownNode.Kind kind, QName name, String text, String path, int line, int column)
            implements XmlUnknownNode {}

    private final Cursor cursor;
    private final boolean strict;
    private final @Nullable Consumer<XmlUnknownNode> listener;

    /** The warnings given so far by this serializer. Each is given once, so that no sender can flood the log. */
    private final Set<String> warned;

    UnknownNodes(Cursor cursor, Set<String> warned) {
        this.cursor = cursor;
        this.strict = cursor.settings.strict();
        this.listener = cursor.settings.unknownNodeListener();
        this.warned = warned;
    }

    /** Skips the element that the cursor is on. */
    void element() {
        if (strict) {
            throw new ValueException(
                    "the element " + Quotes.element(cursor.namespace(), cursor.local()) + " is unknown here");
        }
        if (listener != null) {
            tell(listener, XmlUnknownNode.Kind.ELEMENT, cursor.parser.getName(), "", cursor.locator.path());
        }
        cursor.skip(cursor.depth());
    }

    void repeated(ContentMember member) {
        if (strict) {
            throw new ValueException("<" + Quotes.name(cursor.local()) + "> comes twice, but holds a single value");
        }
        String name = member.accessor().name();
        if (isFirst("repeated " + name)) {
            Log.warn(cursor.locator.path() + " comes more than once, but " + name
                    + " holds a single value. The first is kept.");
        }
        element();
    }

    /** The element that the cursor is on takes the place of an earlier one, as in .NET. */
    void replaced(ContentMember member) {
        String name = member.accessor().name();
        if (isFirst("replaced " + name)) {
            Log.warn(name + " holds a single element, but " + cursor.locator.path()
                    + " is a further one. The last is kept.");
        }
    }

    /** {@code subject} stayed unset or empty, though an element of its name came in {@code found}. */
    void misplaced(String subject, XmlName expected, String found) {
        if (isFirst("misplaced " + subject)) {
            Log.warn(subject + " was not read: expected " + Quotes.mapped(expected.namespace(), expected.local())
                    + ", found it " + Quotes.in(found) + ", in " + cursor.locator.path() + ".");
        }
    }

    private boolean isFirst(String warning) {
        return !warned.contains(warning) && warned.add(warning);
    }

    /** For an element that has no attributes of its own. */
    void attributes() {
        for (int i = 0; i < cursor.attributes.count() && (strict || listener != null); i++) {
            attribute(i);
        }
    }

    void attribute(int index) {
        if ((strict || listener != null) && !cursor.attributes.namespace(index).equals(Uris.XSI)) {
            cursor.locator.focus(index);
            QName name = cursor.parser.getAttributeName(index);
            if (strict) {
                throw new ValueException("the attribute " + Quotes.name(name.getLocalPart()) + " is unknown here");
            }
            if (listener != null) {
                tell(
                        listener,
                        XmlUnknownNode.Kind.ATTRIBUTE,
                        name,
                        cursor.attributes.value(index),
                        cursor.locator.path());
            }
            cursor.locator.focus(-1);
        }
    }

    /** Deals with any text that the cursor has just passed inside the element at {@code depth}. */
    void text(int depth) {
        if (!cursor.text.isEmpty() && (strict || listener != null) && !cursor.text.isBlank()) {
            String path = cursor.locator.path(depth);
            if (strict) {
                String reason =
                        "the text " + Quotes.quote(cursor.text.toString().strip()) + " is unknown here";
                throw Failures.at(path, cursor.locator.position(), new ValueException(reason));
            }
            if (listener != null) {
                tell(listener, XmlUnknownNode.Kind.TEXT, new QName("#text"), cursor.text.toString(), path);
            }
        }
    }

    private void tell(Consumer<XmlUnknownNode> to, XmlUnknownNode.Kind kind, QName name, String text, String path) {
        Position position = cursor.locator.position();
        to.accept(new Unknown(kind, name, text, path, position.line(), position.column()));
    }
}
