package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.FormerNames;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.TaggedListMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the items inside a wrapper element. */
final class ListReader {

    /** What {@link #next} gives at the wrapper's end tag. */
    static final Object END = new Object();

    private final ValueReader values;
    private final Cursor cursor;

    /** Whether the item that was last found is nullable. */
    private boolean nullable = true;

    ListReader(ValueReader values) {
        this.values = values;
        this.cursor = values.cursor;
    }

    /** {@code list} is a {@link ListMapping} or a {@link TaggedListMapping}. {@code present} is the member's value. */
    Object read(TypeMapping list, Container container, @Nullable Object present) {
        return container.build(readItems(list, new ArrayList<>()), present);
    }

    /** Adds the wrapper's items to {@code items}, and returns that. */
    List<@Nullable Object> readItems(TypeMapping list, List<@Nullable Object> items) {
        values.surplusAttributes();
        Set<String> skipped = list instanceof TaggedListMapping tagged ? tagged.skippedIn(cursor.local()) : Set.of();
        return readRest(list, items, items.size(), skipped);
    }

    /** Goes on inside a wrapper whose first item is, or will be, at {@code first} in {@code items}. */
    List<@Nullable Object> readRest(TypeMapping list, List<@Nullable Object> items, int first, Set<String> skipped) {
        while (true) {
            if (list instanceof ListMapping plain) {
                values.lookahead.takeItems(plain.items(), items, first);
            }
            TypeMapping type = seek(list, items.size() - first + 1, skipped);
            if (type == null) {
                // The items of a wrapper that comes again are not where their indexes say.
                AttributeKeeper.keepSize(values, first == 0 ? items.size() : -1);
                return items;
            }
            items.add(isNil(list) ? values.nil(type) : values.read(type, nullable));
        }
    }

    /** Reads the next item of a stream, which is number {@code index}. */
    @Nullable
    Object next(TypeMapping list, int index) {
        Object item = list instanceof ListMapping plain
                ? values.lookahead.takeItem(plain.items(), index)
                : LookaheadReader.NOT_TAKEN;
        if (item != LookaheadReader.NOT_TAKEN) {
            return item;
        }
        TypeMapping type = seek(list, index, Set.of());
        return type == null ? END : isNil(list) ? values.nil(type) : values.read(type, nullable);
    }

    private boolean isNil(TypeMapping list) {
        return list instanceof TaggedListMapping && values.isTrue(TaggedListMapping.NIL);
    }

    /** Moves to the start tag of the next item and returns its type, or to the wrapper's end tag and returns null. */
    private @Nullable TypeMapping seek(TypeMapping list, int index, Set<String> skipped) {
        int depth = cursor.depth();
        String misplaced = null;
        ElementMapping expected = null;
        while (nextChild(depth, index)) {
            values.unknownNodes.text(depth);
            if (list instanceof TaggedListMapping tagged) {
                if (skipped.contains(cursor.local())) {
                    cursor.skip(cursor.depth());
                    continue;
                }
                cursor.locator.index(index);
                cursor.locator.markForeign();
                return tagged.item();
            }
            Content items = ((ListMapping) list).items();
            ElementMapping item = items.elementNamed(cursor.namespace(), cursor.local());
            item = item != null ? item : loosely(items);
            item = item != null ? item : FormerNames.among(items.elements(), cursor.namespace(), cursor.local());
            if (item != null) {
                cursor.locator.index(index);
                nullable = item.nullable();
                return item.type();
            }
            for (ElementMapping candidate : items.elements()) {
                if (candidate.name().local().equals(cursor.local())) {
                    expected = candidate;
                    misplaced = cursor.namespace();
                }
            }
            values.unknownNodes.element();
        }
        if (list instanceof TaggedListMapping && index == 1 && !cursor.text.isEmpty()) {
            throw new ValueException("expected a list's items, found the text " + Quotes.quote(cursor.text));
        }
        values.unknownNodes.text(depth);
        if (index == 1 && expected != null && misplaced != null) {
            values.unknownNodes.misplaced("An item of " + list.typeName().local(), expected.name(), misplaced);
        }
        return null;
    }

    /** A start tag that is past a limit fails before it is known for an item, so it is given its index here. */
    private boolean nextChild(int depth, int index) {
        try {
            return values.texts.nextChild(false);
        } catch (ValueException e) {
            if (cursor.depth() > depth) {
                cursor.locator.index(index);
            }
            throw e;
        }
    }

    private @Nullable ElementMapping loosely(Content items) {
        ElementMapping found = null;
        int count = 0;
        for (ElementMapping item : items.elements()) {
            if (item.name().local().equalsIgnoreCase(cursor.local())
                    && item.name().namespace().equals(cursor.namespace())) {
                found = item;
                count++;
            }
        }
        return count == 1 && cursor.ignoresCase() ? found : null;
    }
}
