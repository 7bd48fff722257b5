package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.EnumScalar;
import dev.sharpxml.internal.scalar.FlagsScalar;
import dev.sharpxml.internal.support.Uris;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The schema's simple types: enums, flags, and the scalars that .NET adds to XSD. */
final class SimpleTypes {

    private static final Map<String, String> TIMES =
            Map.of("TimeSpan", "duration", "dateTimeOffset", "dateTime", "dateOnly", "date", "timeOnly", "time");

    private static final String GUID = "[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}";

    private SimpleTypes() {}

    static XmlName xsd(String name) {
        return XmlName.of(Uris.XSD, name);
    }

    /** The types beyond XSD's own that an {@code xsi:type} can name. */
    static List<XmlName> dotnetTypes(boolean newerTimeTypes) {
        Stream<String> newer = newerTimeTypes ? Stream.of("dateTimeOffset", "dateOnly", "timeOnly") : Stream.empty();
        return Stream.concat(Stream.of("guid", "char", "TimeSpan"), newer)
                .map(name -> XmlName.of(Uris.DOTNET_TYPES, name))
                .toList();
    }

    /** The type to declare a scalar with. Only {@code xsi:type} needs .NET's own name for a duration or a time. */
    static XmlName builtIn(XmlName scalar) {
        String time = scalar.namespace().equals(Uris.DOTNET_TYPES) ? TIMES.get(scalar.local()) : null;
        return time != null ? xsd(time) : scalar;
    }

    static Xs dotnet(XmlName name) {
        Xs restriction = switch (name.local()) {
            case "guid" -> restriction("string").add(Xs.of("pattern").with("value", GUID));
            case "char" -> restriction("unsignedShort");
            default -> restriction(builtIn(name).local());
        };
        return Xs.of("simpleType").add(restriction);
    }

    static boolean isEnum(SimpleMapping type) {
        return type.scalar() instanceof EnumScalar || type.scalar() instanceof FlagsScalar;
    }

    static boolean isFlags(Xs declaration) {
        return declaration.is("simpleType") && declaration.children().get(0).is("list");
    }

    /** XSD has no list of lists, so a list of an enum that has turned out to be flags too takes the constants. */
    static void unnestLists(SchemaExporter exporter) {
        for (Xs node : exporter.globals().flatMap(Xs::all).toList()) {
            Xs item = exporter.find("type", node.get("itemType"));
            if (item != null && isFlags(item)) {
                node.without("itemType")
                        .children()
                        .addAll(item.children().get(0).children());
            }
        }
    }

    static Xs enumeration(SimpleMapping type) {
        if (type.scalar() instanceof FlagsScalar flags) {
            return Xs.of("simpleType").add(Xs.of("list").add(enumeration(flags.flag())));
        }
        return enumeration((EnumScalar) type.scalar());
    }

    private static Xs enumeration(EnumScalar scalar) {
        Xs restriction = restriction("string");
        scalar.constants()
                .keySet()
                .forEach(spelling -> restriction.add(Xs.of("enumeration").with("value", spelling)));
        return Xs.of("simpleType").add(restriction);
    }

    static Xs orEmpty(XmlName type) {
        Xs empty = Xs.of("simpleType")
                .add(restriction("string").add(Xs.of("length").with("value", "0")));
        return Xs.of("simpleType").add(Xs.of("union").with("memberTypes", type).add(empty));
    }

    private static Xs restriction(String base) {
        return Xs.of("restriction").with("base", xsd(base));
    }
}
