package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListSignature;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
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
        return choiceNames.computeIfAbsent(
                ListSignature.of(items, TypeMapping::typeName), first -> "ArrayOfChoice" + (choiceNames.size() + 1));
    }

    /** A list whose items differ from those of an earlier list of its name gets a number. */
    XmlName unique(String namespace, String name, List<ElementMapping> items) {
        List<Object> signature = ListSignature.of(items, TypeMapping::typeName);
        for (int suffix = 0; ; suffix++) {
            XmlName candidate = XmlName.of(namespace, suffix == 0 ? name : name + suffix);
            if (!known.isClassName(candidate)) {
                List<Object> earlier = signatures.putIfAbsent(candidate, signature);
                if (earlier == null || earlier.equals(signature)) {
                    return candidate;
                }
            }
        }
    }
}
