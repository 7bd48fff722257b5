package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.internal.scalar.Scalar;
import dev.sharpxml.internal.support.NameEscapes;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The XML names that .NET gives types. */
final class TypeNames {

    /** What .NET calls a scalar among a generic type's arguments, by its XML type. */
    private static final Map<String, String> CLR_NAMES = Map.ofEntries(
            Map.entry("byte", "SByte"),
            Map.entry("short", "Int16"),
            Map.entry("int", "Int32"),
            Map.entry("long", "Int64"),
            Map.entry("unsignedByte", "Byte"),
            Map.entry("unsignedShort", "UInt16"),
            Map.entry("unsignedInt", "UInt32"),
            Map.entry("unsignedLong", "UInt64"),
            Map.entry("float", "Single"),
            Map.entry("char", "Char"),
            Map.entry("guid", "Guid"),
            Map.entry("decimal", "Decimal"),
            Map.entry("dateTime", "DateTime"),
            Map.entry("date", "DateTime"),
            Map.entry("time", "DateTime"),
            Map.entry("dateTimeOffset", "DateTimeOffset"),
            Map.entry("dateOnly", "DateOnly"),
            Map.entry("timeOnly", "TimeOnly"),
            Map.entry("TimeSpan", "TimeSpan"),
            Map.entry("base64Binary", "ArrayOfByte"),
            Map.entry("QName", "XmlQualifiedName"));

    private TypeNames() {}

    /** The name of a class or an enum, encoded. */
    static String of(Type type, Rules rules) {
        return NameEscapes.encode(plain(type, rules));
    }

    private static String plain(Type type, Rules rules) {
        Class<?> raw = Types.raw(type);
        String name = rules.overrides().of(raw).orDefault(XmlType.class).name(clr(type, rules));
        List<Type> arguments = Types.arguments(type);
        for (int i = 0; i < arguments.size() && name.contains("{"); i++) {
            Scalar scalar = rules.scalar(Types.raw(arguments.get(i)), "");
            String argument = scalar != null
                    ? scalar.typeName().getLocalPart()
                    : arguments.get(i) == Object.class ? "anyType" : plain(arguments.get(i), rules);
            name = name.replace("{" + raw.getTypeParameters()[i].getName() + "}", argument);
        }
        return name;
    }

    private static String clr(Type type, Rules rules) {
        Class<?> raw = Types.boxed(Types.raw(type));
        Scalar scalar = rules.scalar(raw, "");
        if (scalar != null) {
            return CLR_NAMES.getOrDefault(scalar.typeName().getLocalPart(), raw.getSimpleName());
        }
        if (raw.isArray()) {
            return "ArrayOf" + clr(Types.component(type), rules);
        }
        List<Type> arguments = Types.arguments(type);
        if (raw == EnumSet.class && !arguments.isEmpty()) {
            return clr(arguments.get(0), rules);
        }
        StringBuilder name = new StringBuilder(definition(raw)).append(arguments.isEmpty() ? "" : "Of");
        for (Type argument : arguments) {
            name.append(clr(argument, rules));
        }
        return name.toString();
    }

    private static String definition(Class<?> raw) {
        if (!Types.isPlatform(raw)) {
            return raw.isAnonymousClass() ? raw.getName() : raw.getSimpleName();
        } else if (Map.class.isAssignableFrom(raw)) {
            return "Dictionary";
        } else if (Set.class.isAssignableFrom(raw)) {
            return "HashSet";
        }
        return Iterable.class.isAssignableFrom(raw) ? "List" : raw == Optional.class ? "Nullable" : raw.getSimpleName();
    }

    /** .NET makes a C# identifier of the item type's name first, and takes a very short one for an acronym. */
    static String listOf(String item) {
        StringBuilder identifier = new StringBuilder();
        for (int i = 0; i < item.length(); i++) {
            char c = item.charAt(i);
            if (Character.isUnicodeIdentifierPart(c) && (!identifier.isEmpty() || !Character.isDigit(c))) {
                identifier.append(c);
            }
        }
        String name = identifier.isEmpty() ? "Item" : identifier.toString();
        return "ArrayOf" + (name.length() <= 2 ? name.toUpperCase(Locale.ROOT) : XmlNames.raised(name));
    }
}
