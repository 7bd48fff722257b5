package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.importer.internal.assembly.code.DefaultValues;
import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.metadata.Annotated;
import dev.sharpxml.importer.internal.metadata.CustomAttribute;
import dev.sharpxml.importer.internal.result.Todos;
import dev.sharpxml.importer.internal.source.Doc;

/** Finds the user's attributes that extend XmlSerializer's. */
final class DerivedAttributes {
    private DerivedAttributes() {}

    /** What an attribute's constructor passes to its base is not in the metadata. */
    static Doc report(String place, Annotated annotated, Todos todos) {
        Doc doc = Doc.NONE;
        for (CustomAttribute attribute : annotated.attributes()) {
            boolean counts = !attribute.type().fullName().startsWith("System.")
                    && attribute.type().lineage().stream()
                            .anyMatch(base -> base.fullName().startsWith(Mark.PREFIX + "Xml")
                                    || base.is(DefaultValues.ATTRIBUTE));
            if (counts) {
                doc = doc.then(todos.add(
                        place,
                        "Its attribute " + attribute.type()
                                + " extends one of XmlSerializer's, and is not carried over.",
                        "Add the annotation that it stands for."));
            }
        }
        return doc;
    }
}
