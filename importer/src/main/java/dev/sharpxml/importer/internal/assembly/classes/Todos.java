package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.importer.internal.assembly.code.DefaultValues;
import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.metadata.Annotated;
import dev.sharpxml.importer.internal.metadata.CustomAttribute;
import dev.sharpxml.importer.internal.result.ImportResult;
import dev.sharpxml.importer.internal.source.Doc;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Whatever needs a hand is said twice: in a comment at its place, and in the closing list. */
final class Todos {

    private final Set<ImportResult.Note> notes = new LinkedHashSet<>();

    /** Gives the paragraph for the Javadoc. */
    Doc add(String place, String problem, String remedy) {
        notes.add(new ImportResult.Note(place, problem, remedy));
        return Doc.NONE.todo(problem + " " + remedy);
    }

    /** What an attribute's constructor passes to its base is not in the metadata. */
    Doc ofDerivedAttributes(String place, Annotated annotated) {
        Doc doc = Doc.NONE;
        for (CustomAttribute attribute : annotated.attributes()) {
            boolean counts = !attribute.type().fullName().startsWith("System.")
                    && attribute.type().lineage().stream()
                            .anyMatch(base -> base.fullName().startsWith(Mark.PREFIX + "Xml")
                                    || base.is(DefaultValues.ATTRIBUTE));
            if (counts) {
                doc = doc.then(add(
                        place,
                        "Its attribute " + attribute.type()
                                + " extends one of XmlSerializer's, and is not carried over.",
                        "Add the annotation that it stands for."));
            }
        }
        return doc;
    }

    List<ImportResult.Note> notes() {
        return notes.stream()
                .sorted(Comparator.comparing(ImportResult.Note::place))
                .toList();
    }
}
