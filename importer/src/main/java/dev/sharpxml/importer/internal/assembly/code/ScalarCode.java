package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.source.Code;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;

/** Writes a value of a scalar type as an expression of exactly the Java type for it. */
final class ScalarCode {

    private static final int MAX_REPEATS = 10_000;

    private ScalarCode() {}

    static Code of(Value value, Scalar scalar) {
        try {
            return switch (scalar) {
                case BOOL -> Code.of("$L", integer(value) != 0);
                case CHAR -> character((char) integer(value));
                case SBYTE -> Code.of("(byte) $L", (byte) integer(value));
                case BYTE -> Code.of("(short) $L", integer(value) & 0xFF);
                case SHORT -> Code.of("(short) $L", (short) integer(value));
                case USHORT -> Code.of("$L", integer(value) & 0xFFFF);
                case INT -> Code.of("$L", (int) integer(value));
                case UINT -> Code.of("$LL", integer(value) & 0xFFFFFFFFL);
                case LONG -> Code.of("$LL", integer(value));
                case ULONG -> bigInteger(integer(value));
                case FLOAT -> floating((float) number(value), Float.class, "f");
                case DOUBLE -> floating(number(value), Double.class, "");
                case DECIMAL -> Decimals.code(Decimals.of(value));
                case GUID -> guid(value);
                case STRING -> string(value);
                case QUALIFIED_NAME -> qualifiedName(value);
                case TIME_SPAN -> TimeSpans.code(TimeSpans.of(value));
                case DATE_TIME, DATE_TIME_OFFSET, DATE_ONLY, TIME_ONLY -> DateCode.of(value, scalar);
                case BYTES -> throw new Untranslatable(value);
            };
        } catch (ArithmeticException | IllegalArgumentException | DateTimeException outOfRange) {
            throw new Untranslatable(value);
        }
    }

    static long integer(Value value) {
        return value instanceof Value.Zero ? 0 : value.integer().orElseThrow(() -> new Untranslatable(value));
    }

    static double number(Value value) {
        return value instanceof Value.Constant constant && constant.value() instanceof Double number
                ? number
                : (double) integer(value);
    }

    static String text(Value value) {
        return value.text().orElseThrow(() -> new Untranslatable(value));
    }

    /** The name of the static field, property or method of .NET's that a value comes from; ".ctor" for {@code new}. */
    static String origin(Value value, Scalar owner) {
        if (value instanceof Value.StaticRead read && read.field().owner().is(owner.fullName())) {
            return read.field().name();
        }
        if (value instanceof Value.Call call && call.method().owner().is(owner.fullName())) {
            return call.method().memberName();
        }
        return value instanceof Value.Zero ? "default" : "";
    }

    static boolean isEmptyName(Value value) {
        return Set.of(".ctor", "Empty").contains(origin(value, Scalar.QUALIFIED_NAME))
                && value.operands().stream().allMatch(part -> part.text().equals(Optional.of("")));
    }

    private static Code character(char c) {
        boolean plain = c >= ' ' && c <= '~' && "'\\$".indexOf(c) < 0;
        return plain ? Code.of("'" + c + "'") : Code.of("(char) $L", (int) c);
    }

    private static Code bigInteger(long bits) {
        if (bits == 0) {
            return Code.of("$T.ZERO", BigInteger.class);
        }
        return bits > 0
                ? Code.of("$T.valueOf($LL)", BigInteger.class, bits)
                : Code.of("new $T($S)", BigInteger.class, Long.toUnsignedString(bits));
    }

    private static Code floating(Number number, Class<?> box, String suffix) {
        double value = number.doubleValue();
        if (Double.isFinite(value)) {
            return Code.of("$L" + suffix, number);
        }
        return Code.of(
                "$T.$N", box, Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
    }

    private static Code guid(Value value) {
        List<Value> arguments = value.operands();
        return switch (origin(value, Scalar.GUID)) {
            case "default", "Empty" -> Code.of("new $T(0, 0)", UUID.class);
            case "NewGuid" -> Code.of("$T.randomUUID()", UUID.class);
            case ".ctor", "Parse" -> {
                String digits = arguments.size() == 1
                        ? text(arguments.get(0)).replaceAll("[\\s{}()-]", "")
                        : IntStream.range(0, arguments.size())
                                .mapToObj(i -> HexFormat.of()
                                        .toHexDigits(integer(arguments.get(i)), i == 0 ? 8 : i < 3 ? 4 : 2))
                                .collect(Collectors.joining());
                if (digits.length() != 32) {
                    throw new Untranslatable(value);
                }
                UUID id = new UUID(
                        HexFormat.fromHexDigitsToLong(digits, 0, 16), HexFormat.fromHexDigitsToLong(digits, 16, 32));
                yield Code.of("$T.fromString($S)", UUID.class, id.toString());
            }
            default -> throw new Untranslatable(value);
        };
    }

    private static Code string(Value value) {
        if (!(value instanceof Value.Call call)) {
            return Code.of("$S", text(value));
        }
        List<Value> operands = call.operands();
        if (call.method().name().equals("ToString")
                && call.operand(0).type().is(Scalar.GUID.fullName())
                && operands.size() <= 2) {
            String format = operands.size() == 1 ? "D" : text(call.operand(1)).toUpperCase(Locale.ROOT);
            if (format.equals("D") || format.equals("N")) {
                return Code.of(
                        "$L.toString()" + (format.equals("N") ? ".replace(\"-\", \"\")" : ""), guid(call.operand(0)));
            }
        }
        if (call.is("System.String", ".ctor") && operands.size() == 2 && integer(call.operand(1)) <= MAX_REPEATS) {
            return Code.of(
                    "$S", String.valueOf((char) integer(call.operand(0))).repeat((int) integer(call.operand(1))));
        }
        if (call.is("System.String", "Concat") && operands.size() > 1) {
            return Code.of(
                    "($L)",
                    Code.join(" + ", operands.stream().map(ScalarCode::string).toList()));
        }
        if (call.is("System.Environment", "get_NewLine")) {
            return Code.of("$T.lineSeparator()", System.class);
        }
        throw new Untranslatable(value);
    }

    private static Code qualifiedName(Value value) {
        List<Value> parts = value.operands();
        if (!Set.of(".ctor", "Empty").contains(origin(value, Scalar.QUALIFIED_NAME))) {
            throw new Untranslatable(value);
        }
        return parts.size() == 2
                ? Code.of("new $T($S, $S)", QName.class, text(parts.get(1)), text(parts.get(0)))
                : Code.of("new $T($S)", QName.class, parts.isEmpty() ? "" : text(parts.get(0)));
    }
}
