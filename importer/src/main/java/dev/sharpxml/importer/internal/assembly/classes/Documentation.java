package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.Definition;
import dev.sharpxml.importer.internal.metadata.FieldDefinition;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.source.Doc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns XML comments into Javadoc. A reference to a class that is imported becomes a link. */
final class Documentation {

    private final XmlComments comments;
    private final JavaTypes types;
    private final Map<String, ClrType.Named> linkable = new HashMap<>();

    Documentation(XmlComments comments, JavaTypes types) {
        this.comments = comments;
        this.types = types;
        types.model()
                .classes()
                .filter(type -> type.parts().isEmpty())
                .forEach(type -> linkable.put("T:" + id(type.fullName()), type));
    }

    /** @param owner the type that declares it, or it itself */
    Doc of(Definition definition, TypeDefinition owner) {
        String id = definition instanceof TypeDefinition
                ? "T:" + id(owner.fullName())
                : (definition instanceof FieldDefinition ? "F:" : "P:") + id(owner.fullName()) + "."
                        + definition.name();
        List<Doc.Part> parts = new ArrayList<>();
        comments.of(owner.assembly(), id)
                .forEach(piece -> parts.addAll(doc(piece).parts()));
        return definition
                .attribute("System.ObsoleteAttribute")
                .map(obsolete -> new Doc(parts)
                        .then(Doc.of(obsolete.first(String.class)
                                .map(reason -> "Obsolete: " + reason)
                                .orElse("Obsolete."))))
                .orElse(new Doc(parts));
    }

    private Doc doc(XmlComments.Piece piece) {
        return switch (piece.kind()) {
            case TEXT -> Doc.of(piece.text());
            case CODE -> Doc.NONE.code(piece.text().strip().replaceAll("\\s+", " "));
            case BREAK -> Doc.NONE.paragraph();
            case REFERENCE -> {
                ClrType.Named target = linkable.get(piece.text());
                String name = piece.text().replaceFirst("^.:", "").replaceFirst("(?s)[(`].*", "");
                yield target != null
                        ? Doc.NONE.link(types.classOf(target, target))
                        : Doc.NONE.code(name.substring(name.lastIndexOf('.') + 1));
            }
        };
    }

    private static String id(String fullName) {
        return fullName.replace('+', '.');
    }
}
