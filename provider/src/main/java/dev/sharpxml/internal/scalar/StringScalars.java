package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.scalar.Scalar.Space;
import dev.sharpxml.internal.support.NameEscapes;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The XSD types that .NET lets a string stand for. It checks none of them, and neither does this. */
final class StringScalars {

    private static final Set<String> TRIMMED = Set.of(
            "anyURI",
            "duration",
            "ENTITIES",
            "ENTITY",
            "gDay",
            "gMonth",
            "gMonthDay",
            "gYear",
            "gYearMonth",
            "ID",
            "IDREF",
            "IDREFS",
            "integer",
            "language",
            "negativeInteger",
            "nonNegativeInteger",
            "nonPositiveInteger",
            "NOTATION",
            "positiveInteger",
            "token");

    private StringScalars() {}

    static Scalar plain(String xsdType, Space space) {
        return new Scalar(xsdType, space) {
            @Override
            public String format(Object value, ValueRules rules) {
                return (String) value;
            }

            @Override
            Object parse(Text text) {
                return text.toString();
            }
        };
    }

    static @Nullable Scalar of(String dataType) {
        return switch (dataType) {
            case "normalizedString" -> plain(dataType, Space.KEPT);
            case "NCName" -> name(dataType, NameEscapes::encode);
            case "Name" -> name(dataType, text -> NameEscapes.encode(text, true, true));
            case "NMTOKEN" -> name(dataType, StringScalars::token);
            case "NMTOKENS" -> name(dataType, StringScalars::tokens);
            default -> TRIMMED.contains(dataType) ? plain(dataType, Space.PADDING_OR_EMPTY) : null;
        };
    }

    private static Scalar name(String xsdType, Function<String, String> encode) {
        return new TextScalar<>(xsdType, Space.PADDING_OR_EMPTY, String.class, "a name", encode, NameEscapes::decode);
    }

    private static String token(String text) {
        return NameEscapes.encode(text, true, false);
    }

    private static String tokens(String text) {
        return Stream.of(text.split(" ", -1)).map(StringScalars::token).collect(Collectors.joining(" "));
    }
}
