package dev.sharpxml.internal.read.values;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.util.Objects;

/** Reads the text that stands directly in a class's element, into its {@code @XmlText} member if it has one. */
record TextMemberReader(ValueReader values, Cursor cursor) {
    /** Takes the text up to the next child, or returns false at the end tag. */
    boolean nextChild(Members members, Frame frame, boolean afterChild) {
        ContentMember member = members.text();
        int depth = cursor.depth();
        if (member == null) {
            boolean child = values.texts.nextChild(false);
            if (!cursor.text.isEmpty()) {
                stray(members, depth, child || afterChild);
            }
            return child;
        }
        boolean inPieces = cursor.has(Behavior.LAST_TEXT_OR_WILDCARD_WINS);
        while (true) {
            int event = values.texts.gather(inPieces);
            // White space beside child elements is indentation. To .NET, it is wherever it stands alone.
            boolean skipped = inPieces
                    ? cursor.text.isBlank() && !values.texts.hasCdata()
                    : cursor.text.isEmpty()
                            || (cursor.text.isBlank()
                                    && !values.texts.hasCdata()
                                    && (afterChild || event == START_ELEMENT));
            if (!skipped || (member.content().keepsSpace() && !cursor.text.isEmpty())) {
                take(member, members, frame, inPieces, depth);
            }
            if (event == START_ELEMENT || event == END_ELEMENT) {
                return event == START_ELEMENT;
            }
        }
    }

    private void stray(Members members, int depth, boolean besideChildren) {
        if (members.conventional() && !besideChildren) {
            throw new ValueException("expected elements, found the text " + Quotes.quote(cursor.text));
        }
        values.unknownNodes.text(depth);
    }

    private void take(ContentMember member, Members members, Frame frame, boolean replaces, int depth) {
        if (member.flat() != null) {
            Object item = values.parse(Objects.requireNonNull(member.content().text()), cursor.text);
            ObjectReader.add(member, frame.gather(members.position(member)), item, null);
            return;
        }
        String piece = cursor.text.toString();
        if (replaces && frame.text != null) {
            cursor.text.set(frame.text.toString());
            values.unknownNodes.text(depth);
            frame.text = null;
        }
        frame.addText(piece);
        cursor.limits.text(Objects.requireNonNull(frame.text).length());
    }

    void finish(Members members, Object target, Frame frame) {
        ContentMember member = Objects.requireNonNull(members.text());
        if (!frame.hasSeen(members.position(member))) {
            Text text = values.texts.valueIs(Objects.requireNonNull(frame.text).toString());
            member.accessor()
                    .set(
                            target,
                            values.parse(Objects.requireNonNull(member.content().text()), text));
            member.markRead(target);
        }
    }
}
