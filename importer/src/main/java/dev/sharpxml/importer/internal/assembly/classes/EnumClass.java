package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlEnumNumber;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.importer.internal.assembly.mapping.EnumNames;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.EnumConstant;
import dev.sharpxml.importer.internal.source.JavaClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Describes an enum. A {@code [Flags]} enum is the item of an {@code EnumSet}. */
final class EnumClass {

    private EnumClass() {}

    static JavaClass.Builder of(ClrType.Named type, TypeKind.Enumeration enumeration, Context context) {
        JavaClass.Builder builder = context.start(type, JavaClass.Kind.ENUM);
        EnumNames names = context.types().constantsOf(type);
        List<TypeKind.Constant> all = enumeration.constants();
        boolean numbered = enumeration.isFlags()
                && all.stream()
                                .map(TypeKind.Constant::number)
                                .filter(number -> Long.bitCount(number) == 1)
                                .distinct()
                                .count()
                        < all.size();
        Map<Long, List<String>> aliases = aliases(enumeration, names);
        TypeDefinition definition = type.definition();
        for (TypeKind.Constant constant : names.constants()) {
            List<String> more = aliases.getOrDefault(constant.number(), List.of());
            Annotation spelling = Annotation.of(XmlEnum.class)
                    .withIf(!constant.spelling().equals(names.of(constant)), "value", constant.spelling())
                    .withIf(!more.isEmpty(), "aliases", more);
            List<Annotation> annotations = new ArrayList<>();
            if (constant.isLeftOut() || !spelling.elements().isEmpty()) {
                annotations.add(constant.isLeftOut() ? Annotation.of(XmlIgnore.class) : spelling);
            }
            if (numbered) {
                long number = enumeration.isWide() ? constant.number() : constant.number() & 0xFFFFFFFFL;
                annotations.add(Annotation.of(XmlEnumNumber.class)
                        .with("value", Code.of(number == (int) number ? "$L" : "$LL", number)));
            }
            Doc doc = definition == null
                    ? Doc.NONE
                    : definition
                            .field(constant.name())
                            .map(field -> context.documentation().of(field, definition))
                            .orElse(Doc.NONE);
            builder.add(new EnumConstant(names.of(constant), doc, annotations));
        }
        return builder;
    }

    /** The spellings of the constants that share a number with another, unless an earlier constant is spelt so. */
    private static Map<Long, List<String>> aliases(TypeKind.Enumeration enumeration, EnumNames names) {
        Map<Long, List<String>> aliases = new HashMap<>();
        Set<String> spelt = new HashSet<>();
        for (TypeKind.Constant constant : enumeration.constants()) {
            if (!constant.isLeftOut()
                    && spelt.add(constant.spelling())
                    && !names.constants().contains(constant)) {
                aliases.computeIfAbsent(constant.number(), number -> new ArrayList<>())
                        .add(constant.spelling());
            }
        }
        return aliases;
    }
}
