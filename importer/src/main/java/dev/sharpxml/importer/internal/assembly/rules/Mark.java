package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.Annotated;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.CustomAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of the attributes of System.Xml.Serialization, with what it was given.
 *
 * @param name the XML name, or the member that a choice identifier names; empty if there is none
 * @param form {@code XmlSchemaForm}'s number
 * @param order -1 if there is none
 */
public record Mark(
        Kind kind,
        String name,
        @Nullable String namespace,
        int form,
        @Nullable Boolean nullable,
        int order,
        @Nullable ClrType type,
        String dataType,
        int nestingLevel,
        boolean anonymous) {

    public static final String PREFIX = "System.Xml.Serialization.";
    public static final int QUALIFIED = 1;
    public static final int UNQUALIFIED = 2;

    public enum Kind {
        ROOT("XmlRoot", "ElementName"),
        TYPE("XmlType", "TypeName"),
        INCLUDE("XmlInclude", ""),
        ATTRIBUTE("XmlAttribute", "AttributeName"),
        ANY_ATTRIBUTE("XmlAnyAttribute", ""),
        NAMESPACES("XmlNamespaceDeclarations", ""),
        ARRAY("XmlArray", "ElementName"),
        ARRAY_ITEM("XmlArrayItem", "ElementName"),
        ELEMENT("XmlElement", "ElementName"),
        TEXT("XmlText", ""),
        ANY_ELEMENT("XmlAnyElement", "Name"),
        CHOICE("XmlChoiceIdentifier", "MemberName");

        private static final Map<String, Kind> BY_CLASS =
                Stream.of(values()).collect(Collectors.toMap(kind -> PREFIX + kind.label + "Attribute", kind -> kind));

        private final String label;
        private final String nameProperty;

        Kind(String label, String nameProperty) {
            this.label = label;
            this.nameProperty = nameProperty;
        }

        @Override
        public String toString() {
            return "[" + label + "]";
        }
    }

    /** The mark that gives nothing, as XmlSerializer supplies it where there is none. */
    public static Mark implied(Kind kind, int nestingLevel) {
        return new Mark(kind, "", null, 0, null, -1, null, "", nestingLevel, false);
    }

    public static List<Mark> on(@Nullable Annotated annotated) {
        List<Mark> marks = new ArrayList<>();
        for (CustomAttribute attribute : annotated == null ? List.<CustomAttribute>of() : annotated.attributes()) {
            Kind kind = Kind.BY_CLASS.get(attribute.type().fullName());
            if (kind != null) {
                marks.add(of(kind, attribute));
            }
        }
        return List.copyOf(marks);
    }

    public static Optional<Mark> on(ClrType type, Kind kind) {
        return on(type.definition()).stream()
                .filter(mark -> mark.kind() == kind)
                .findFirst();
    }

    public String nameOr(String fallback) {
        return name.isEmpty() ? fallback : name;
    }

    public ClrType typeOr(ClrType declared) {
        return type != null ? type : declared;
    }

    private static Mark of(Kind kind, CustomAttribute attribute) {
        List<CustomAttribute.Argument> arguments = attribute.positional();
        Optional<String> first = arguments.isEmpty() ? Optional.empty() : text(arguments.get(0));
        Optional<String> second = arguments.size() < 2 ? Optional.empty() : text(arguments.get(1));
        return new Mark(
                kind,
                attribute.named(kind.nameProperty, String.class).or(() -> first).orElse(""),
                attribute.named("Namespace", String.class).or(() -> second).orElse(null),
                attribute.named("Form", Long.class).orElse(0L).intValue(),
                attribute.named("IsNullable", Boolean.class).orElse(null),
                attribute.named("Order", Long.class).orElse(-1L).intValue(),
                attribute
                        .named("Type", ClrType.class)
                        .or(() -> attribute.first(ClrType.class))
                        .orElse(null),
                attribute.named("DataType", String.class).orElse(""),
                attribute.named("NestingLevel", Long.class).orElse(0L).intValue(),
                attribute.named("AnonymousType", Boolean.class).orElse(false));
    }

    private static Optional<String> text(CustomAttribute.Argument argument) {
        return argument.value() instanceof String text ? Optional.of(text) : Optional.empty();
    }
}
