package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Uris;
import org.jspecify.annotations.Nullable;

/** Declares elements and attributes. One in another namespace than its schema's is global there, and referred to. */
record Declarations(SchemaExporter exporter) {

    void globalElement(ElementMapping element, boolean root) {
        String home = element.name().namespace();
        exporter.document(home);
        Xs declaration = Xs.of("element").with("name", element.name().local());
        boolean nillable =
                element.nullable() && !(root && element.type().javaClass().isPrimitive());
        exporter.global(
                "element",
                element.name(),
                exporter.typed(declaration.with("nillable", nillable ? "true" : null), element.type(), home));
    }

    Xs element(ElementMapping element, String home) {
        XmlName name = element.name();
        if (!name.namespace().equals(home) && !name.namespace().isEmpty()) {
            globalElement(element, false);
            return Xs.of("element").with("ref", name);
        }
        Xs declaration = Xs.of("element")
                .with("default", defaultText(element.defaultValue(), element.type()))
                .with("form", name.namespace().equals(home) ? null : "unqualified")
                .with("name", name.local())
                .with("nillable", element.nullable() ? "true" : null);
        return exporter.typed(declaration, element.type(), home);
    }

    /** Null for one such as {@code xsi:schemaLocation}, which is allowed everywhere and may be declared nowhere. */
    @Nullable
    Xs attribute(AttributeMember member, String home) {
        XmlName name = member.name();
        if (name.namespace().equals(Uris.XSI)) {
            return null;
        }
        boolean required =
                member.accessor().type().isPrimitive() && !member.conditional() && member.defaultValue() == null;
        Xs declaration = Xs.of("attribute");
        if (name.namespace().isEmpty() || name.namespace().equals(home)) {
            declaration
                    .with("default", defaultText(member.defaultValue(), member.type()))
                    .with("form", name.namespace().isEmpty() ? null : "qualified");
            typed(declaration.with("name", name.local()), member, home);
        } else {
            exporter.global(
                    "attribute", name, typed(Xs.of("attribute").with("name", name.local()), member, name.namespace()));
            declaration.with("ref", name);
        }
        return declaration.with("use", required ? "required" : null);
    }

    private Xs typed(Xs declaration, AttributeMember member, String home) {
        if (member.list() == null) {
            return exporter.typed(declaration, member.type(), home);
        }
        Xs list = exporter.typed(Xs.of("list"), member.type(), home);
        list.with("itemType", list.attributes().remove("type"));
        return declaration.add(Xs.of("simpleType").add(list));
    }

    /** The annotation's text may be in any form that the reader takes, so this is the value as it would be written. */
    private static @Nullable String defaultText(@Nullable DefaultValue defaultValue, TypeMapping type) {
        if (defaultValue == null) {
            return null;
        }
        return type instanceof SimpleMapping simple
                ? simple.scalar().format(defaultValue.value())
                : defaultValue.text();
    }
}
