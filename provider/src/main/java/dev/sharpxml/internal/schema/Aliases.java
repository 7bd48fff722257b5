package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import java.util.List;

/**
 * .NET writes the {@code xsi:type} of a type in no namespace with no prefix, so a validator looks for it in the default
 * namespace. Each namespace that can be the default therefore gets a type of that name, which adds nothing to it.
 */
record Aliases(SchemaExporter exporter) {
    void declare(Models models) {
        List<ElementMapping> qualified = models.elements.stream()
                .filter(element -> !element.name().namespace().isEmpty())
                .toList();
        List<String> namespaces = qualified.stream()
                .map(element -> element.name().namespace())
                .distinct()
                .toList();
        qualified.stream()
                .flatMap(Models::selectableOn)
                .filter(type -> !(type instanceof ObjectMapping object) || object.creator() != null)
                .map(TypeMapping::typeName)
                .filter(name -> name.namespace().isEmpty())
                .distinct()
                .forEach(name -> namespaces.forEach(namespace -> declare(XmlName.of(namespace, name.local()), name)));
    }

    private void declare(XmlName alias, XmlName original) {
        Xs definition = exporter.find("type", original);
        if (definition != null && exporter.find("type", alias) == null) {
            exporter.declare(alias, derived(definition, original));
        }
    }

    private static Xs derived(Xs definition, XmlName name) {
        if (definition.is("simpleType")) {
            return Xs.of("simpleType").add(Xs.of("restriction").with("base", name));
        }
        boolean simple = definition.children().stream().anyMatch(child -> child.is("simpleContent"));
        return Xs.of("complexType")
                .with("mixed", definition.get("mixed"))
                .add(Xs.of(simple ? "simpleContent" : "complexContent")
                        .add(Xs.of("extension").with("base", name)));
    }
}
