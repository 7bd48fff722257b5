package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.KeptAttributes;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.events.Attributes;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.read.events.HeapEstimate;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Keeps the attributes of the cursor's start tag that no value stands for, where a class has a member for that. */
final class AttributeKeeper {
    private AttributeKeeper() {}

    /** Of a class's own element. Its {@code xsi:type} is surplus if the class is the {@code declared} one. */
    static void ofObject(ValueReader values, Members members, Frame frame, boolean declared) {
        Attributes attributes = values.cursor.attributes;
        Map<QName, String> others = new LinkedHashMap<>();
        for (int i = 0; i < attributes.count(); i++) {
            if (attributes.namespace(i).equals(Uris.XSI)
                    && !isType(attributes, i)
                    && !isTaken(members, attributes.local(i), values.cursor)) {
                others.put(values.cursor.parser.getAttributeName(i), attributes.value(i));
            }
        }
        QName type = declared ? type(values) : null;
        if (type != null || !others.isEmpty()) {
            store(frame.keptAttributes(), type, others, values.cursor);
        }
    }

    private static boolean isTaken(Members members, String local, Cursor cursor) {
        return members.hasAttribute(Uris.XSI, local)
                || (members.anyAttribute() != null && !AttributeReader.isInstruction(Uris.XSI, local, cursor));
    }

    /**
     * Of a simple value, a list or a nil. With an {@code xsi:type} of the schema's own it keeps all, since that type may have
     * attributes. Any others are unknown. Where no class keeps them, it does nothing and returns null.
     */
    static @Nullable KeptAttributes ofValue(ValueReader values) {
        Cursor cursor = values.cursor;
        KeptAttributes kept = placeOf(values, cursor.depth(), true);
        // A misspelt element has no place of its own.
        if (kept == null || !kept.isEmpty()) {
            return null;
        }
        ofValue(values, kept);
        return kept;
    }

    static void ofValue(ValueReader values, KeptAttributes kept) {
        Cursor cursor = values.cursor;
        QName type = type(values);
        boolean takesAny = type != null && !type.getNamespaceURI().equals(Uris.XSD);
        Map<QName, String> others = new LinkedHashMap<>();
        for (int i = 0; i < cursor.attributes.count(); i++) {
            if (!takesAny && !cursor.attributes.namespace(i).equals(Uris.XSI)) {
                values.unknownNodes.attribute(i);
            } else if (!isType(cursor.attributes, i)) {
                values.attributeText(i).forEachWord(word -> keepPrefixOf(word, others, cursor));
                others.put(cursor.parser.getAttributeName(i), cursor.attributes.value(i));
            }
        }
        store(kept, type, others, cursor);
    }

    /** A word of an attribute may be a qualified name. */
    private static void keepPrefixOf(String word, Map<QName, String> attributes, Cursor cursor) {
        String prefix = word.substring(0, Math.max(0, word.indexOf(':')));
        String uri =
                prefix.isEmpty() || prefix.startsWith("xml") ? "" : Uris.orEmpty(cursor.parser.getNamespaceURI(prefix));
        if (!uri.isEmpty()) {
            attributes.put(new QName(Uris.XMLNS, prefix), uri);
        }
    }

    /** Of the simple value whose end tag the cursor is on. */
    static void keepText(KeptAttributes kept, TypeMapping type, Text text, Cursor cursor) {
        String spelt = text.toString();
        TypeMapping item = type.written() instanceof WordsMapping list ? list.item() : type.written();
        if (item instanceof SimpleMapping simple && simple.scalar() == Scalars.QNAME) {
            StringJoiner names = new StringJoiner(" ");
            text.forEachWord(word -> names.add(text.set(word).toQName().toString()));
            text.set(spelt);
            spelt = names.toString();
        }
        cursor.limits.heapEstimate().item(spelt);
        kept.keepText(spelt);
    }

    /** Of the wrapper whose end tag the cursor is on. */
    static void keepSize(ValueReader values, int items) {
        KeptAttributes kept = placeOf(values, values.cursor.depth() + 1, false);
        if (kept != null) {
            kept.keepSize(items);
        }
    }

    /** Gives an object that has been read what was kept for it. */
    static void finish(ObjectMapping mapping, Object target, Frame frame, KeptAttributes kept) {
        for (ContentMember member : mapping.members().gathered()) {
            int position = mapping.members().position(member);
            KeptAttributes items = kept.child(position);
            if (items != null) {
                items.keepSize(frame.gatheredCount(position));
            }
        }
        Objects.requireNonNull(mapping.keptAttributes()).set(target, kept);
    }

    /** Where those of the element at {@code elementDepth} are kept, by the nearest object around it. */
    private static @Nullable KeptAttributes placeOf(ValueReader values, int elementDepth, boolean make) {
        int ownerDepth = values.objects.depthOfKeeper(elementDepth);
        if (ownerDepth == 0) {
            return null;
        }
        Frame owner = values.objects.frame(ownerDepth);
        KeptAttributes kept = make ? owner.keptAttributes() : owner.kept;
        for (int depth = ownerDepth; depth <= elementDepth && kept != null; depth++) {
            int key = depth == ownerDepth ? owner.reached : values.cursor.locator.indexAt(depth);
            kept = make ? kept.makeChild(key) : kept.child(key);
        }
        return kept;
    }

    /** Null if there is none, or none that is a name. Nothing depends on it here, so that is no error. */
    private static @Nullable QName type(ValueReader values) {
        try {
            return XsiTypes.xsiType(values);
        } catch (ValueException notAName) {
            values.cursor.limits.deferredFault(values.cursor.depth());
            return null;
        }
    }

    private static boolean isType(Attributes attributes, int index) {
        return XmlName.TYPE.is(attributes.namespace(index), attributes.local(index));
    }

    private static void store(KeptAttributes kept, @Nullable QName type, Map<QName, String> others, Cursor cursor) {
        kept.keep(new QName(cursor.namespace(), cursor.local()), type, others);
        HeapEstimate heap = cursor.limits.heapEstimate();
        heap.keptAttributes();
        heap.item(type == null ? null : type.getLocalPart());
        others.forEach((name, value) -> {
            heap.entry(name.getLocalPart());
            heap.item(value);
        });
    }
}
