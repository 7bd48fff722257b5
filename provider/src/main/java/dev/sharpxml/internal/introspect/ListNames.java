package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the lists of one model their XML type names, numbered as .NET numbers them. */
final class ListNames {
    private final KnownTypes known;

    /** What tells apart the lists that have each name. */
    private final Map<XmlName, List<Object>> signatures = new HashMap<>();

    private final Map<List<Object>, String> choiceNames = new HashMap<>();

    ListNames(KnownTypes known) {
        this.known = known;
    }

    String defaultName(List<ElementMapping> items) {
        if (items.size() == 1) {
            return TypeNames.listOf(items.get(0).type().typeName().local());
        }
        return choiceNames.computeIfAbsent(signature(items), first -> "ArrayOfChoice" + (choiceNames.size() + 1));
    }

    /** A list whose items differ from those of an earlier list of its name gets a number. */
    XmlName unique(String namespace, String name, List<ElementMapping> items) {
        List<Object> signature = signature(items);
        for (int suffix = 0; ; suffix++) {
            XmlName candidate = XmlName.of(namespace, suffix == 0 ? name : name + suffix);
            if (!known.isClassName(candidate)
                    && signatures.computeIfAbsent(candidate, free -> signature).equals(signature)) {
                return candidate;
            }
        }
    }

    private static List<Object> signature(List<ElementMapping> items) {
        List<Object> signature = new ArrayList<>();
        for (ElementMapping item : items) {
            TypeMapping type = item.type().written();
            signature.add(item.name());
            signature.add(type.typeName());
            // A box may stand for C#'s int as well as for its int?, so it must not tell two lists apart.
            signature.add(!ElementImporter.isValueType(type) && item.nullable());
            if (type instanceof ObjectMapping entry && entry.javaClass() == Map.Entry.class) {
                for (ContentMember part : entry.members().contents()) {
                    signature.add(signature(part.content().elements()));
                }
            }
        }
        return signature;
    }
}
