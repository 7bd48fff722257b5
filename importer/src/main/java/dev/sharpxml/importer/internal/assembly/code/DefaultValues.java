package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.assembly.rules.Member;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.source.JavaNames;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns {@code [DefaultValue]} into the XML text that {@code @XmlDefaultValue} takes. */
public final class DefaultValues {

    public static final String ATTRIBUTE = "System.ComponentModel.DefaultValueAttribute";

    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d{1,29}(\\.\\d{0,28})?");
    private static final DateTimeFormatter INVARIANT_DATE = DateTimeFormatter.ofPattern("M/d/uuuu", Locale.ROOT);

    private DefaultValues() {}

    /** The value as C# gave it, if XmlSerializer pays heed to it: a number, a truth, or a text to be converted. */
    public static Optional<Object> given(Member member, TypeKinds typeKinds) {
        TypeKind typeKind = typeKinds.of(member.type());
        boolean counts = (typeKind instanceof Scalar || typeKind instanceof TypeKind.Enumeration)
                && !EnumSet.of(Scalar.CHAR, Scalar.GUID, Scalar.BYTES, Scalar.QUALIFIED_NAME)
                        .contains(typeKind)
                && !member.type().isNullable()
                && !member.has(Mark.Kind.TEXT)
                && !member.has(Mark.Kind.CHOICE);
        return member.definition()
                .attribute(ATTRIBUTE)
                .filter(attribute -> counts && !attribute.positional().isEmpty())
                .map(attribute -> attribute
                        .positional()
                        .get(attribute.positional().size() - 1)
                        .value());
    }

    /** Empty if the value is not one of the member's type. */
    public static Optional<String> text(Object value, Member member, TypeKinds typeKinds) {
        try {
            return typeKinds.of(member.type()) instanceof Scalar scalar
                    ? ofScalar(
                            value,
                            scalar,
                            member.marks().stream()
                                    .map(Mark::dataType)
                                    .findFirst()
                                    .orElse(""))
                    : ofEnum(value, (TypeKind.Enumeration) typeKinds.of(member.type()));
        } catch (ArithmeticException | NumberFormatException | DateTimeException notOfThisType) {
            return Optional.empty();
        }
    }

    /** The number of a default that has no spelling: an ignored constant, or the zero of an enum that has none. */
    public static Optional<Long> unspelt(Member member, TypeKinds typeKinds) {
        if (!(typeKinds.of(member.type()) instanceof TypeKind.Enumeration enumeration)) {
            return Optional.empty();
        }
        try {
            return given(member, typeKinds)
                    .map(value -> numberOf(value, enumeration))
                    .filter(number -> enumeration
                            .withNumber(number)
                            .map(constant -> constant.isLeftOut() && !(enumeration.isFlags() && number == 0))
                            .orElse(number == 0 && !enumeration.isFlags()));
        } catch (NumberFormatException notOfThisType) {
            return Optional.empty();
        }
    }

    private static long numberOf(Object value, TypeKind.Enumeration enumeration) {
        long number = 0;
        for (String word : value.toString().strip().split("\\s*,\\s*", -1)) {
            number |= enumeration.constants().stream()
                    .filter(constant -> constant.name().equalsIgnoreCase(word))
                    .findFirst()
                    .map(TypeKind.Constant::number)
                    .orElseGet(() -> enumeration.isWide() ? Long.parseLong(word) : (int) Long.parseLong(word));
        }
        return number;
    }

    private static Optional<String> ofEnum(Object value, TypeKind.Enumeration enumeration) {
        long number = numberOf(value, enumeration);
        return enumeration.isFlags()
                ? enumeration
                        .flagsOf(number)
                        .filter(flags -> flags.stream().noneMatch(TypeKind.Constant::isLeftOut))
                        .map(flags ->
                                flags.stream().map(TypeKind.Constant::spelling).collect(Collectors.joining(" ")))
                : enumeration
                        .withNumber(number)
                        .filter(constant -> !constant.isLeftOut())
                        .map(TypeKind.Constant::spelling);
    }

    private static Optional<String> ofScalar(Object value, Scalar scalar, String dataType) {
        String text = value.toString().strip();
        return switch (scalar) {
            case STRING -> Optional.of(value instanceof Boolean ? JavaNames.raised(text) : value.toString());
            case BOOL ->
                Optional.of(value instanceof Long number ? String.valueOf(number != 0) : text.toLowerCase(Locale.ROOT))
                        .filter(Set.of("true", "false")::contains);
            case FLOAT, DOUBLE ->
                Optional.of(ofFloat(Double.parseDouble(
                        value instanceof Float exact && scalar == Scalar.DOUBLE
                                ? String.valueOf(exact.doubleValue())
                                : text)));
            case DECIMAL ->
                Optional.of(
                                value instanceof Number
                                        ? new BigDecimal(text)
                                                .stripTrailingZeros()
                                                .toPlainString()
                                        : text)
                        .filter(DECIMAL.asMatchPredicate());
            case TIME_SPAN ->
                TimeSpans.parse(text).map(length -> length.isNegative() ? "-" + length.negated() : length.toString());
            case DATE_TIME, DATE_ONLY -> Optional.of(ofDate(text, scalar == Scalar.DATE_ONLY ? "date" : dataType));
            case TIME_ONLY -> Optional.of(DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.parse(text)));
            default -> scalar.isInteger() ? ofInteger(value, scalar) : Optional.empty();
        };
    }

    private static Optional<String> ofInteger(Object value, Scalar scalar) {
        String text = value instanceof Long bits && scalar == Scalar.ULONG
                ? Long.toUnsignedString(bits)
                : value.toString().strip();
        int bits = switch (scalar) {
            case SBYTE, BYTE -> Byte.SIZE;
            case SHORT, USHORT -> Short.SIZE;
            case INT, UINT -> Integer.SIZE;
            default -> Long.SIZE;
        };
        return Optional.of(text)
                .filter(DECIMAL.asMatchPredicate())
                .map(digits -> new BigDecimal(digits).toBigIntegerExact())
                .filter(number -> scalar.isUnsigned()
                        ? number.signum() >= 0 && number.bitLength() <= bits
                        : number.bitLength() < bits)
                .map(BigInteger::toString);
    }

    private static String ofFloat(double number) {
        if (Double.isInfinite(number)) {
            return number > 0 ? "INF" : "-INF";
        }
        return String.valueOf(number).replaceFirst("\\.0$", "");
    }

    private static String ofDate(String text, String dataType) {
        String[] parts = text.split("[T ]", 2);
        LocalDate date = parts[0].contains("/") ? LocalDate.parse(parts[0], INVARIANT_DATE) : LocalDate.parse(parts[0]);
        LocalDateTime time = date.atTime(parts.length == 1 ? LocalTime.MIDNIGHT : LocalTime.parse(parts[1]));
        return switch (dataType) {
            case "date" -> date.toString();
            case "time" -> DateTimeFormatter.ISO_LOCAL_TIME.format(time);
            default -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        };
    }
}
