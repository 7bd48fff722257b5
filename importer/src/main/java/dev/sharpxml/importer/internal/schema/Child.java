package dev.sharpxml.importer.internal.schema;

import java.util.Objects;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;
import org.jspecify.annotations.Nullable;

/**
 * An element that can stand in a type, with what its declarations there have in common.
 *
 * @param type null if it is kept as DOM: it has no type, or no one Java type can hold all its forms
 * @param whenEmpty its default or fixed value
 */
record Child(
        XSElementDeclaration declaration,
        @Nullable XSTypeDefinition type,
        boolean nillable,
        @Nullable String whenEmpty) {

    static Child of(XSElementDeclaration element) {
        XSTypeDefinition type = element.getTypeDefinition();
        String whenEmpty = Components.constraint(element);
        // The prefix of a default belongs to the schema, so an annotation cannot spell that default.
        boolean qualifiedDefault =
                whenEmpty != null && type instanceof XSSimpleTypeDefinition simple && SimpleTypes.holdsNames(simple);
        return new Child(
                element,
                Components.isUntyped(type) || qualifiedDefault ? null : type,
                element.getNillable(),
                whenEmpty);
    }

    /** What holds both this and another declaration of its name. */
    Child or(Child other) {
        boolean alike = Objects.equals(type, other.type) && Objects.equals(whenEmpty, other.whenEmpty);
        return new Child(declaration, alike ? type : null, nillable || other.nillable, whenEmpty);
    }

    Child asDom() {
        return new Child(declaration, null, nillable, whenEmpty);
    }

    QName name() {
        return Components.name(declaration);
    }

    boolean isDom() {
        return type == null;
    }
}
