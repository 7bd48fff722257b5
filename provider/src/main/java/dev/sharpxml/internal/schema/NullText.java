package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.EnumScalar;
import dev.sharpxml.internal.scalar.FlagsScalar;
import dev.sharpxml.internal.support.Uris;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Text that is null leaves its element empty, which simple content such as a decimal refuses. A union with the empty
 * string allows that, but {@code xsd /classes} makes a string of any union. So where C# has a better type, each element
 * gets a default instead: the zero that .NET reads an empty element as.
 */
record NullText(SchemaExporter exporter) {
    private static final Set<String> TAKE_EMPTY =
            Set.of("string", "normalizedString", "token", "anyURI", "base64Binary", "hexBinary");

    /** The default that an element of this type needs, if any. */
    static @Nullable String defaultOf(TypeMapping type) {
        SimpleMapping text = refusedText(type.written());
        return text == null ? null : zero(text);
    }

    /** What the simple content of {@code mapping}, which has no base, extends. */
    XmlName baseOf(ObjectMapping mapping, TypeMapping text, String home) {
        return refusedText(mapping) != null && defaultOf(mapping) == null ? orEmpty(text, home) : exporter.named(text);
    }

    /** For a type that {@code xsi:type} gives to an element with none of its own, which can have no default. */
    void allowWithoutDefault(TypeMapping type) {
        SimpleMapping text = refusedText(type);
        if (text != null && type instanceof ObjectMapping object) {
            XmlName top = Inheritance.top(object).typeName();
            Objects.requireNonNull(exporter.find("type", top))
                    .all()
                    .filter(node -> node.is("extension"))
                    .forEach(extension -> extension.with("base", orEmpty(text, top.namespace())));
        }
    }

    /** The type of the simple content, if it can be missing and XSD would refuse that. */
    private static @Nullable SimpleMapping refusedText(TypeMapping type) {
        if (!(type instanceof ObjectMapping object)) {
            return null;
        }
        TypeMapping text = Inheritance.simpleContent(object);
        ContentMember member = object.members().text();
        if (text == null || member == null || (member.accessor().type().isPrimitive() && !member.conditional())) {
            return null;
        }
        return text.written() instanceof SimpleMapping simple && !takesEmpty(simple) ? simple : null;
    }

    private static boolean takesEmpty(SimpleMapping type) {
        return type.scalar() instanceof EnumScalar constants
                ? constants.allowsEmpty()
                : type.scalar() instanceof FlagsScalar
                        || TAKE_EMPTY.contains(type.typeName().local());
    }

    private static @Nullable String zero(SimpleMapping type) {
        if (type.scalar() instanceof EnumScalar constants) {
            return constants.constants().keySet().stream().findFirst().orElse(null);
        }
        return switch (type.typeName().local()) {
            case "byte", "short", "int", "long", "float", "double", "decimal", "char" -> "0";
            case "unsignedByte", "unsignedShort", "unsignedInt", "unsignedLong" -> "0";
            case "boolean" -> "false";
            case "dateTime" -> "0001-01-01T00:00:00";
            case "date" -> "0001-01-01";
            case "time" -> "00:00:00";
            case "guid" -> "00000000-0000-0000-0000-000000000000";
            default -> null;
        };
    }

    private XmlName orEmpty(TypeMapping text, String home) {
        XmlName plain = exporter.named(text);
        XmlName union =
                XmlName.of(plain.namespace().equals(Uris.XSD) ? home : plain.namespace(), plain.local() + "OrEmpty");
        exporter.declare(union, SimpleTypes.orEmpty(plain));
        return union;
    }
}
