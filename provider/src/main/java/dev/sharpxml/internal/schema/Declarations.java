package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.Uris;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Declares elements and attributes. One in another namespace than its schema's is global there, and referred to. */
record Declarations(SchemaExporter exporter, NullText nullText) {
    /** .NET cannot make a serializer of the enum that {@code xsd /classes} gives for a nillable root. */
    void root(ElementMapping root) {
        TypeMapping type = root.type();
        boolean neverNil =
                type.javaClass().isPrimitive() || (type instanceof SimpleMapping simple && SimpleTypes.isEnum(simple));
        global(root, root.nullable() && !neverNil);
    }

    private void global(ElementMapping element, boolean nillable) {
        String home = element.name().namespace();
        exporter.document(home);
        Xs declaration = Xs.of("element")
                .with("default", forNullText(element))
                .with("name", element.name().local())
                .with("nillable", nillable ? "true" : null);
        exporter.global("element", element.name(), exporter.typed(declaration, element.type(), home));
    }

    private @Nullable String forNullText(ElementMapping element) {
        return element.type().written() instanceof ObjectMapping object ? nullText.defaultOf(object) : null;
    }

    Xs element(ElementMapping element, String home) {
        XmlName name = element.name();
        if (!name.namespace().equals(home) && !name.namespace().isEmpty()) {
            global(element, element.nullable());
            return Xs.of("element").with("ref", name);
        }
        Xs declaration = Xs.of("element")
                .with(
                        "default",
                        element.defaultValue() != null
                                ? defaultText(element.defaultValue(), element.type())
                                : forNullText(element))
                .with("form", name.namespace().equals(home) ? null : "unqualified")
                .with("name", name.local())
                .with("nillable", element.nullable() ? "true" : null);
        return exporter.typed(declaration, element.type(), home);
    }

    /** Null for one such as {@code xsi:schemaLocation}, which is allowed everywhere and may be declared nowhere. */
    @Nullable
    Xs attribute(AttributeMember member, boolean conditional, String home) {
        XmlName name = member.name();
        if (name.namespace().equals(Uris.XSI) || member.declaresPrefix()) {
            return null;
        }
        boolean required = member.accessor().type().isPrimitive() && !conditional && member.defaultValue() == null;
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
        return member.list() == null
                ? exporter.typed(declaration, member.type(), home)
                : declaration.add(listOf(member.type(), home));
    }

    /** The simple type of a list that spaces separate. */
    Xs listOf(TypeMapping item, String home) {
        Xs list = exporter.typed(Xs.of("list"), item, home);
        list.with("itemType", list.attributes().remove("type"));
        return Xs.of("simpleType").add(list);
    }

    /** The annotation's text may be in any form that the reader takes, so this is the value as it would be written. */
    private static @Nullable String defaultText(@Nullable DefaultValue defaultValue, TypeMapping type) {
        // A qualified name's text depends on the prefixes around it.
        if (defaultValue == null || type.written().javaClass() == QName.class) {
            return null;
        }
        return type instanceof SimpleMapping simple
                ? simple.scalar().format(defaultValue.value(), ValueRules.DEFAULTS)
                : defaultValue.text();
    }
}
