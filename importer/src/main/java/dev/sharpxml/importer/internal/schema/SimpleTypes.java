package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.importer.internal.schema.load.Documentation;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.EnumConstant;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.NameScope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.xerces.xs.XSAnnotation;
import org.apache.xerces.xs.XSMultiValueFacet;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;

/** Chooses the Java for each simple type, and makes the enums. */
final class SimpleTypes {
    /** Not many more constants fit in the one method that makes them all. */
    private static final int MAX_CONSTANTS = 2_000;

    private static final Pattern SIGNED = Pattern.compile("[+-][0-9]");
    private static final Pattern URI_START = Pattern.compile("^(?:https?://|urn:).*[/:#](?=\\w)");

    private final ClassNames names;
    private final Documentation documentation;
    private final Map<XSSimpleTypeDefinition, Value> enums = new HashMap<>();

    SimpleTypes(ClassNames names, Documentation documentation) {
        this.names = names;
        this.documentation = documentation;
    }

    /** {@code place} is where an enum goes if its type has no name. */
    Value of(XSSimpleTypeDefinition type, Place place) {
        for (XSTypeDefinition level = type;
                level instanceof XSSimpleTypeDefinition simple;
                level = level.getBaseType()) {
            Optional<Value> dotNet = BuiltInTypes.dotNet(simple);
            if (dotNet.isPresent()) {
                return dotNet.get();
            }
        }
        if (!spellings(type).isEmpty()) {
            return enums.computeIfAbsent(declarer(type), declarer -> enumeration(declarer, place));
        }
        if (type.getVariety() == XSSimpleTypeDefinition.VARIETY_LIST) {
            boolean words = spellings(type.getItemType()).stream().allMatch(spelling -> spelling.matches("\\S+"));
            return Value.listOf(words && !hasPattern(type) ? of(type.getItemType(), place) : Value.STRING);
        }
        // A pattern may demand a spelling, such as 007, that a number or a date would not keep.
        boolean typed =
                type.getVariety() == XSSimpleTypeDefinition.VARIETY_ATOMIC && (!hasPattern(type) || holdsNames(type));
        return typed ? BuiltInTypes.of(type) : Value.STRING;
    }

    /** Whether the type has an enum of its own. */
    static boolean isEnum(XSSimpleTypeDefinition type) {
        return !spellings(type).isEmpty() && declarer(type).equals(type);
    }

    /** Whether its values can be qualified names, whose prefixes mean something only where they stand. */
    static boolean holdsNames(XSSimpleTypeDefinition type) {
        return switch (type.getVariety()) {
            case XSSimpleTypeDefinition.VARIETY_ATOMIC ->
                Set.of("QName", "NOTATION").contains(type.getPrimitiveType().getName());
            case XSSimpleTypeDefinition.VARIETY_LIST -> holdsNames(type.getItemType());
            default -> members(type).stream().anyMatch(SimpleTypes::holdsNames);
        };
    }

    /** All the values, if the type allows only some strings that it lists. Otherwise none. */
    private static List<String> spellings(XSSimpleTypeDefinition type) {
        List<String> listed = Components.strings(type.getLexicalEnumeration());
        if (listed.isEmpty()
                && members(type).stream().noneMatch(member -> spellings(member).isEmpty())) {
            listed = members(type).stream()
                    .flatMap(member -> spellings(member).stream())
                    .toList();
        }
        return isText(type) && listed.size() <= MAX_CONSTANTS
                ? listed.stream().distinct().toList()
                : List.of();
    }

    /** Any other value has several spellings, such as 1 and 01. */
    private static boolean isText(XSSimpleTypeDefinition type) {
        return switch (type.getVariety()) {
            case XSSimpleTypeDefinition.VARIETY_ATOMIC ->
                Set.of("string", "anyURI").contains(type.getPrimitiveType().getName());
            case XSSimpleTypeDefinition.VARIETY_UNION -> members(type).stream().allMatch(SimpleTypes::isText);
            default -> false;
        };
    }

    private static List<XSSimpleTypeDefinition> members(XSSimpleTypeDefinition type) {
        return Components.list(type.getMemberTypes(), XSSimpleTypeDefinition.class);
    }

    /** The topmost type with these values, so that a restriction that leaves them as they are shares its enum. */
    private static XSSimpleTypeDefinition declarer(XSSimpleTypeDefinition type) {
        return type.getBaseType() instanceof XSSimpleTypeDefinition base
                        && !base.getAnonymous()
                        && !Components.isRedefined(base)
                        && spellings(base).equals(spellings(type))
                ? declarer(base)
                : type;
    }

    /** XSD's integers have a pattern of their own. */
    private static boolean hasPattern(XSSimpleTypeDefinition type) {
        XSSimpleTypeDefinition builtIn = type;
        while ((builtIn.getAnonymous() || !Components.isBuiltIn(builtIn))
                && builtIn.getBaseType() instanceof XSSimpleTypeDefinition base) {
            builtIn = base;
        }
        return !Components.strings(builtIn.getLexicalPattern())
                .containsAll(Components.strings(type.getLexicalPattern()));
    }

    private Value enumeration(XSSimpleTypeDefinition type, Place place) {
        JavaClass.Builder enumeration =
                names.declare(type, place, JavaClass.Kind.ENUM).add(Doc.of(documentation.of(type.getAnnotations())));
        XmlAnnotations.type(type, enumeration.name(), names.hasQualifiedElements())
                .ifPresent(enumeration::add);
        Map<String, String> texts = new HashMap<>();
        collectTexts(type, texts);
        NameScope scope = new NameScope();
        Map<String, String> constants = new HashMap<>();
        for (String spelling : spellings(type)) {
            String name = scope.claim(constantName(spelling));
            constants.put(spelling, name);
            List<Annotation> spelt = name.equals(spelling)
                    ? List.of()
                    : List.of(Annotation.of(XmlEnum.class).with("value", spelling));
            enumeration.add(new EnumConstant(name, Doc.of(texts.getOrDefault(spelling, "")), spelt));
        }
        return new Value(
                enumeration.name(),
                "",
                false,
                text -> Optional.ofNullable(constants.get(text))
                        .map(name -> Code.of("$T.$N", enumeration.name(), name)));
    }

    private void collectTexts(XSSimpleTypeDefinition type, Map<String, String> texts) {
        if (type.getFacet(XSSimpleTypeDefinition.FACET_ENUMERATION) instanceof XSMultiValueFacet facet) {
            List<String> values = Components.strings(facet.getLexicalFacetValues());
            for (int i = 0; i < values.size(); i++) {
                texts.putIfAbsent(values.get(i), documentation.of((XSAnnotation)
                        facet.getAnnotations().item(i)));
            }
        }
        members(type).forEach(member -> collectTexts(member, texts));
    }

    /** A value with no letter or digit is named after its characters, and a URI after its last part. */
    private static String constantName(String spelling) {
        if (spelling.codePoints().anyMatch(Character::isLetterOrDigit)) {
            String sign = !SIGNED.matcher(spelling).lookingAt() ? "" : spelling.startsWith("-") ? "minus " : "plus ";
            return JavaNames.constant(sign + URI_START.matcher(spelling).replaceFirst(""));
        }
        return spelling.isEmpty()
                ? "EMPTY"
                : JavaNames.constant(spelling.codePoints()
                        .mapToObj(Character::getName)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(" ")));
    }
}
