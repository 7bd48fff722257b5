package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.KeptAttributes;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.events.Attributes;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.read.events.HeapEstimate;
import dev.sharpxml.internal.support.Uris;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Keeps the attributes of the cursor's start tag that no value stands for, where a class has a member for that. */
final class AttributeKeeper {
    private AttributeKeeper() {}

    /** Of a class's own element. Its {@code xsi:type} is surplus if the class is the {@code declared} one. */
    static void keepOwn(ValueReader values, Members members, Frame frame, boolean declared) {
        Attributes attributes = values.cursor.attributes;
        Map<QName, String> others = new LinkedHashMap<>();
        for (int i = 0; i < attributes.count(); i++) {
            if (attributes.namespace(i).equals(Uris.XSI)
                    && !isType(attributes, i)
                    && !isTaken(members, attributes.local(i), values.cursor)) {
                others.put(values.cursor.parser.getAttributeName(i), attributes.value(i));
            }
        }
        QName type = declared ? XsiTypes.xsiType(values) : null;
        if (type != null || !others.isEmpty()) {
            keep(frame.keptAttributes(), type, others, values.cursor);
        }
    }

    private static boolean isTaken(Members members, String local, Cursor cursor) {
        for (MemberMapping member : members.attributes()) {
            if (member instanceof AttributeMember attribute && attribute.name().is(Uris.XSI, local)) {
                return true;
            }
        }
        return members.anyAttribute() != null && !AttributeReader.isInstruction(Uris.XSI, local, cursor);
    }

    /**
     * Of a simple value, a list or a nil. With an {@code xsi:type} it keeps all, since that type may have attributes. Any
     * others are unknown. Where no class keeps them, it does nothing and returns null.
     */
    static @Nullable KeptAttributes keep(ValueReader values) {
        Cursor cursor = values.cursor;
        int ownerDepth = values.objects.depthOfKeeper();
        if (ownerDepth == 0) {
            return null;
        }
        QName type = XsiTypes.xsiType(values);
        Map<QName, String> others = new LinkedHashMap<>();
        for (int i = 0; i < cursor.attributes.count(); i++) {
            if (type == null && !cursor.attributes.namespace(i).equals(Uris.XSI)) {
                values.unknownNodes.attribute(i);
            } else if (!isType(cursor.attributes, i)) {
                others.put(cursor.parser.getAttributeName(i), cursor.attributes.value(i));
            }
        }
        Frame owner = values.objects.frame(ownerDepth);
        KeptAttributes kept = owner.keptAttributes().makeChild(owner.reached);
        for (int depth = ownerDepth + 1; depth <= cursor.depth(); depth++) {
            kept = kept.makeChild(cursor.locator.indexAt(depth));
        }
        keep(kept, type, others, cursor);
        return kept;
    }

    private static boolean isType(Attributes attributes, int index) {
        return XmlName.TYPE.is(attributes.namespace(index), attributes.local(index));
    }

    private static void keep(KeptAttributes kept, @Nullable QName type, Map<QName, String> others, Cursor cursor) {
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
