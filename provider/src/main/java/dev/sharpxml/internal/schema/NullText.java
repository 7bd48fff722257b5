package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.EnumScalar;
import dev.sharpxml.internal.scalar.FlagsScalar;
import dev.sharpxml.internal.support.Uris;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Text that is null leaves its element empty, which simple content such as a decimal refuses. A union with the empty
 * string allows that, but {@code xsd /classes} makes a string of any union. So where C# has a better type, each element
 * gets a default instead: the zero that .NET reads an empty element as.
 */
final class NullText {
    private static final Set<String> TAKE_EMPTY =
            Set.of("string", "normalizedString", "token", "anyURI", "base64Binary", "hexBinary");

    private final SchemaExporter exporter;
    private final Inheritance inheritance;

    /** The families that {@code xsi:type} brings into elements with no type, which can have no default. */
    private final Set<List<Object>> withoutDefault;

    NullText(SchemaExporter exporter, Models models, Inheritance inheritance) {
        this.exporter = exporter;
        this.inheritance = inheritance;
        this.withoutDefault = models.elements.stream()
                .filter(element ->
                        inheritance.needsUntypedElement(element.type().written()))
                .flatMap(Models::selectableOn)
                .filter(ObjectMapping.class::isInstance)
                .map(type -> Models.key(inheritance.top((ObjectMapping) type)))
                .collect(Collectors.toSet());
    }

    /** The default that an element of this type needs, if any. */
    @Nullable
    String defaultOf(ObjectMapping mapping) {
        ObjectMapping top = inheritance.top(mapping);
        SimpleMapping text = refusedText(top);
        return text == null || withoutDefault.contains(Models.key(top)) ? null : zero(text);
    }

    /** The type to give the {@code text} of a class that has no base, in the schema of {@code home}. */
    XmlName typeOf(TypeMapping text, ObjectMapping top, String home) {
        return refusedText(top) != null && defaultOf(top) == null ? orEmpty(text, home) : exporter.named(text);
    }

    /** The type of the simple content, if it can be missing and XSD would refuse that. */
    private @Nullable SimpleMapping refusedText(ObjectMapping top) {
        TypeMapping text = inheritance.simpleContent(top);
        ContentMember member = top.members().text();
        if (text == null
                || member == null
                || (member.accessor().type().isPrimitive() && !inheritance.isConditional(top, member))) {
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
        return switch (SimpleTypes.builtIn(type.typeName()).local()) {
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
