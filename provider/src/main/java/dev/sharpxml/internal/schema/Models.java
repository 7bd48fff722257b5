package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.AnyMapping;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.model.TypeMapping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that can be reached from some roots. Each root has a model of its own, so a class may be here several times. */
final class Models {
    final List<ElementMapping> elements = new ArrayList<>();
    final List<ObjectMapping> classes = new ArrayList<>();
    private final Set<TypeMapping> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    Models(List<RootMapping> roots) {
        roots.forEach(root -> visit(root.element()));
    }

    /** Equal for the mappings of one Java type under one name. */
    static List<Object> key(ObjectMapping mapping) {
        return List.of(mapping.type(), mapping.typeName());
    }

    /** The types that {@code xsi:type} can name on {@code element}. */
    static Stream<TypeMapping> selectableOn(ElementMapping element) {
        TypeMapping type = element.type().written();
        return type instanceof AnyMapping any
                ? any.known().stream()
                : type instanceof ObjectMapping object
                        ? object.subtypes().stream().map(TypeMapping.class::cast)
                        : Stream.empty();
    }

    Stream<TypeMapping> selectable() {
        return elements.stream().flatMap(Models::selectableOn);
    }

    private void visit(ElementMapping element) {
        elements.add(element);
        visit(element.type().written());
    }

    private void visit(@Nullable TypeMapping type) {
        if (type == null || !seen.add(type)) {
            return;
        }
        if (type instanceof ObjectMapping object) {
            classes.add(object);
            visit(object.base());
            visit(object.implemented());
            object.subtypes().forEach(this::visit);
            for (ContentMember member : object.members().contents()) {
                member.content().elements().forEach(this::visit);
            }
        } else if (type instanceof ListMapping list) {
            list.items().elements().forEach(this::visit);
        } else if (type instanceof AnyMapping any) {
            any.known().forEach(this::visit);
        }
    }
}
