package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.RootMapping;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A nil element has no attributes and no {@code xsi:type}, but a validator still holds it to its type. So the type of a
 * member or an item that can be nil has no required attribute, and is not abstract. Every root can be nil, and nearly
 * none is, so a root gives those up only if it is an optional.
 */
record Nils(SchemaExporter exporter) {

    /** Which types can be nil is known only once all is declared. */
    void allow(List<RootMapping> roots) {
        roots.stream()
                .map(RootMapping::element)
                .filter(root -> root.type().javaClass() == Optional.class)
                .forEach(root -> allow(Objects.requireNonNull(exporter.find("element", root.name()))));
        exporter.globals()
                .flatMap(global -> global.children().stream())
                .flatMap(Xs::all)
                .filter(node -> node.is("element"))
                .map(element -> Objects.requireNonNullElse(exporter.find("element", element.get("ref")), element))
                .filter(element -> element.get("nillable") != null)
                .forEach(this::allow);
    }

    private void allow(Xs element) {
        Xs type = element.children().isEmpty()
                ? exporter.find("type", element.get("type"))
                : element.children().get(0);
        if (type != null) {
            makeAttributesOptional(type.without("abstract"));
        }
    }

    private void makeAttributesOptional(Xs definition) {
        for (Xs child : definition.children()) {
            if (child.is("attribute")) {
                child.without("use");
            } else if (!child.is("sequence")) {
                makeAttributesOptional(child);
            }
        }
        Xs base = exporter.find("type", definition.get("base"));
        if (base != null) {
            makeAttributesOptional(base);
        }
    }
}
