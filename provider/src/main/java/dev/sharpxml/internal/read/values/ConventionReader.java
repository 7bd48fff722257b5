package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.model.KeyedMapping;
import dev.sharpxml.internal.model.TaggedListMapping;
import dev.sharpxml.internal.model.TreeMapping;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.read.events.HeapEstimate;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the shapes that only convention mode has: maps with an element for each key, and untyped trees. */
record ConventionReader(ValueReader values) {

    /** The key of text that stands beside attributes or elements. No tag can be spelt so. */
    private static final String TEXT = "#text";

    Object keyed(KeyedMapping map) {
        Cursor cursor = values.cursor;
        List<@Nullable Object> entries = new ArrayList<>();
        for (int i = 0; i < cursor.attributes.count(); i++) {
            if (cursor.attributes.namespace(i).isEmpty()) {
                cursor.locator.focus(i);
                entries.add(entry(cursor.attributes.local(i), values.parse(map.value(), values.attributeText(i))));
                cursor.locator.focus(-1);
            }
        }
        int depth = cursor.depth();
        while (values.texts.nextChild(false)) {
            values.unknownNodes.text(depth);
            String tag = cursor.local();
            cursor.locator.markForeign();
            entries.add(entry(tag, values.read(map.value())));
        }
        if (entries.isEmpty() && !cursor.text.isEmpty()) {
            throw new ValueException("expected a map's entries, found the text " + Quotes.quote(cursor.text));
        }
        values.unknownNodes.text(depth);
        cursor.limits.heapEstimate().map();
        return map.container().build(entries, null);
    }

    private Map.Entry<String, @Nullable Object> entry(String tag, @Nullable Object value) {
        values.cursor.limits.heapEstimate().entry(tag);
        values.cursor.limits.heapEstimate().item(value);
        return new AbstractMap.SimpleEntry<>(KeyedMapping.keyOf(tag), value);
    }

    /** Children with one tag are a list if there are several, or if it is the tag that a list's items would have. */
    @Nullable
    Object tree(TreeMapping tree) {
        Cursor cursor = values.cursor;
        if (values.isNil() || values.isTrue(TaggedListMapping.NIL)) {
            return values.nil(tree);
        }
        String tag = cursor.local();
        cursor.locator.markForeign();
        Map<String, List<@Nullable Object>> children = new LinkedHashMap<>();
        for (int i = 0; i < cursor.attributes.count(); i++) {
            if (cursor.attributes.namespace(i).isEmpty()) {
                add(children, cursor.attributes.local(i), cursor.attributes.value(i));
            }
        }
        boolean hasAttributes = !children.isEmpty();
        boolean more;
        do {
            more = values.texts.nextChild(true);
            if (!more && children.isEmpty()) {
                return cursor.text.isEmpty() ? "" : cursor.text.toString();
            }
            if (!cursor.text.isBlank()) {
                add(children, TEXT, cursor.text.toString());
            }
            if (more) {
                String child = cursor.local();
                add(children, child, tree(tree));
            }
        } while (more);
        cursor.limits.heapEstimate().map();
        Map.Entry<String, List<@Nullable Object>> first =
                children.entrySet().iterator().next();
        if (children.size() == 1
                && !hasAttributes
                && (first.getValue().size() > 1
                        || first.getKey().equals(tree.singular().apply(tag)))) {
            return first.getValue();
        }
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        children.forEach((key, all) -> map.put(KeyedMapping.keyOf(key), all.size() == 1 ? all.get(0) : all));
        return map;
    }

    private void add(Map<String, List<@Nullable Object>> children, String tag, @Nullable Object value) {
        List<@Nullable Object> all = children.computeIfAbsent(tag, first -> new ArrayList<>(1));
        HeapEstimate heapEstimate = values.cursor.limits.heapEstimate();
        if (all.isEmpty()) {
            // One is in the map that gathers, and one in the map that is returned.
            heapEstimate.entry(tag);
            heapEstimate.entry(tag);
        }
        heapEstimate.item(value);
        all.add(value);
    }
}
