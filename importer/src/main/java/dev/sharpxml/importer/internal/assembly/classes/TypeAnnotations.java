package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.assembly.rules.XmlTypeNames;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.List;
import java.util.stream.Stream;

/** The annotations of a class or an enum, where the default would differ. */
final class TypeAnnotations {

    private TypeAnnotations() {}

    static List<Annotation> of(ClrType.Named type, JavaType.Named java, JavaTypes types) {
        TypeKind typeKind = types.model().typeKind(type);
        String xmlName = XmlTypeNames.of(type);
        Mark root = Mark.on(type, Mark.Kind.ROOT).orElse(Mark.implied(Mark.Kind.ROOT, 0));
        Mark given = Mark.on(type, Mark.Kind.TYPE).orElse(Mark.implied(Mark.Kind.TYPE, 0));
        // A list is named after its items, and a generic class after its arguments.
        boolean hasOwnName =
                !(typeKind instanceof TypeKind.Sequence) && java.arguments().isEmpty();
        boolean renamed =
                hasOwnName ? !xmlName.equals(java.simpleName()) : !given.name().isEmpty();
        boolean rootRenamed = !root.name().isEmpty()
                && !(hasOwnName && root.name().equals(xmlName) && !(typeKind instanceof TypeKind.SelfWriting));
        List<JavaType> included = Mark.on(type.definition()).stream()
                .filter(mark -> mark.kind() == Mark.Kind.INCLUDE)
                .flatMap(mark -> Stream.ofNullable(mark.type()))
                .filter(subtype -> types.model().covers(subtype)
                        && !subtype.equals(type)
                        && !subtype.equals(ClrType.OBJECT)
                        && Scalar.of(subtype) == null)
                .map(types::literal)
                .distinct()
                .toList();
        return Stream.of(
                        inNamespace(Annotation.of(XmlRoot.class).withIf(rootRenamed, "value", root.name()), root)
                                .withIf(
                                        Boolean.FALSE.equals(root.nullable()) && !typeKind.isValueType(),
                                        "nullable",
                                        false),
                        inNamespace(Annotation.of(XmlType.class).withIf(renamed, "value", xmlName), given)
                                .withIf(given.anonymous(), "anonymous", true),
                        Annotation.of(XmlInclude.class).withIf(!included.isEmpty(), "value", included))
                .filter(annotation -> !annotation.elements().isEmpty())
                .toList();
    }

    static Annotation inNamespace(Annotation annotation, Mark mark) {
        return mark.namespace() == null ? annotation : annotation.with("namespace", mark.namespace());
    }
}
