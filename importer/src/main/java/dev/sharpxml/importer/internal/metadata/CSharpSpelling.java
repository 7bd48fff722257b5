package dev.sharpxml.importer.internal.metadata;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells types as C# does, but without spaces, so that a name is one word on a command line. */
public final class CSharpSpelling {

    private static final Map<String, String> KEYWORDS = Map.ofEntries(
            Map.entry("System.Boolean", "bool"),
            Map.entry("System.Char", "char"),
            Map.entry("System.SByte", "sbyte"),
            Map.entry("System.Byte", "byte"),
            Map.entry("System.Int16", "short"),
            Map.entry("System.UInt16", "ushort"),
            Map.entry("System.Int32", "int"),
            Map.entry("System.UInt32", "uint"),
            Map.entry("System.Int64", "long"),
            Map.entry("System.UInt64", "ulong"),
            Map.entry("System.Single", "float"),
            Map.entry("System.Double", "double"),
            Map.entry("System.Decimal", "decimal"),
            Map.entry("System.String", "string"),
            Map.entry("System.Object", "object"));

    private static final Pattern ARITY = Pattern.compile("`\\d+");

    private CSharpSpelling() {}

    /** The type that a keyword such as {@code int} stands for. */
    public static Optional<ClrType.Named> ofKeyword(String keyword) {
        return KEYWORDS.entrySet().stream()
                .filter(entry -> entry.getValue().equals(keyword))
                .findAny()
                .map(entry -> new ClrType.Named(
                        TypeReference.unresolved(entry.getKey()),
                        List.of(),
                        !keyword.equals("string") && !keyword.equals("object")));
    }

    /** {@code Shop.Page.Entry} for {@code Shop.Page`1+Entry}. */
    public static String withoutArguments(String fullName) {
        return (fullName.indexOf('`') < 0 ? fullName : ARITY.matcher(fullName).replaceAll("")).replace('+', '.');
    }

    static String of(ClrType.Named type) {
        if (type.isNullable()) {
            return type.withoutNullable() + "?";
        }
        String name = KEYWORDS.getOrDefault(type.fullName(), withoutArguments(type.fullName()));
        return type.parts().isEmpty()
                ? name
                : type.parts().stream().map(ClrType::toString).collect(Collectors.joining(",", name + "<", ">"));
    }
}
