package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.ListSignature;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Names the classes and lists in the schemas. Each model numbers its lists on its own, and Java types such as
 * {@code Box<Instant>} and {@code Box<LocalDate>} share one .NET name. A document shows a type's name only in
 * {@code xsi:type}, so any other type whose name is taken can have a number.
 */
final class SchemaNames {
    private final Set<TypeMapping> selectable = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Object, XmlName> byIdentity = new HashMap<>();
    private final Set<XmlName> taken = new HashSet<>();

    SchemaNames(Models models) {
        models.selectable().filter(selectable::add).forEach(type -> {
            taken.add(type.typeName());
            byIdentity.putIfAbsent(identity(type), type.typeName());
        });
    }

    XmlName of(TypeMapping type) {
        if (selectable.contains(type) || !(type instanceof ObjectMapping || type instanceof ListMapping)) {
            return type.typeName();
        }
        return byIdentity.computeIfAbsent(identity(type), first -> free(type));
    }

    private XmlName free(TypeMapping type) {
        XmlName name = type.typeName();
        for (int number = 1; !taken.add(name); number++) {
            name = XmlName.of(name.namespace(), stem(type) + number);
        }
        return name;
    }

    /** The name without any number that its model gave it. */
    private static String stem(TypeMapping type) {
        String name = type.typeName().local();
        return type instanceof ListMapping ? name.replaceFirst("[0-9]+$", "") : name;
    }

    private static Object identity(TypeMapping type) {
        if (type instanceof ListMapping list) {
            return List.of(
                    list.typeName().namespace(),
                    stem(list),
                    ListSignature.of(list.items().elements(), SchemaNames::identity));
        }
        if (type instanceof ObjectMapping object) {
            return Models.key(object);
        }
        // An enum and its flags share a definition by name, but not where each is written out.
        return type.anonymous() ? List.of(type.typeName(), type.javaClass()) : type.typeName();
    }
}
