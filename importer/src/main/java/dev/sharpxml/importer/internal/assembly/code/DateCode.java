package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.XmlDateTime;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.source.Code;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the values of {@code DateTime}, {@code DateTimeOffset}, {@code DateOnly} and {@code TimeOnly}. */
final class DateCode {

    private static final LocalDateTime MIN = LocalDateTime.of(1, 1, 1, 0, 0);
    private static final LocalDateTime MAX = LocalDateTime.of(9999, 12, 31, 23, 59, 59, 999_999_900);
    private static final LocalDateTime EPOCH = LocalDateTime.of(1970, 1, 1, 0, 0);

    /** {@code DateTimeKind}'s numbers. */
    private static final int UNSPECIFIED = 0;

    private static final int UTC = 1;
    private static final int LOCAL = 2;

    /** @param time a {@code LocalDateTime} if the kind is unspecified, and otherwise an {@code OffsetDateTime} */
    private record Moment(Code time, long kind) {
        Moment then(String format, Object... arguments) {
            return new Moment(Code.of("$L.$L", time, Code.of(format, arguments)), kind);
        }

        Moment withKind(long wanted) {
            Moment local = kind == UNSPECIFIED ? this : then("toLocalDateTime()");
            Moment placed = wanted == UTC
                    ? local.then("atOffset($T.UTC)", ZoneOffset.class)
                    : wanted == LOCAL
                            ? local.then("atZone($T.systemDefault()).toOffsetDateTime()", ZoneId.class)
                            : local;
            return wanted == kind
                    ? this
                    : new Moment(placed.time(), wanted == UTC || wanted == LOCAL ? wanted : UNSPECIFIED);
        }
    }

    private DateCode() {}

    static Code of(Value value, Scalar scalar) {
        String origin = ScalarCode.origin(value, scalar);
        if (scalar == Scalar.DATE_TIME) {
            return switch (origin) {
                case "default", "MinValue" -> Code.of("$T.MIN", XmlDateTime.class);
                case "MaxValue" -> Code.of("$T.MAX", XmlDateTime.class);
                case "UtcNow" -> Code.of("$T.of($T.now())", XmlDateTime.class, Instant.class);
                default -> {
                    Moment moment = moment(value, scalar);
                    yield Code.of(
                            "$T.of($L)",
                            XmlDateTime.class,
                            (moment.kind() == UTC ? moment.then("toInstant()") : moment).time());
                }
            };
        }
        if (scalar == Scalar.DATE_TIME_OFFSET) {
            Moment moment = moment(value, scalar);
            return (moment.kind() == UNSPECIFIED ? moment.withKind(UTC) : moment).time();
        }
        if (origin.equals("FromDateTime") && value.operands().size() == 1) {
            return moment(value.operands().get(0), Scalar.DATE_TIME)
                    .then(scalar == Scalar.DATE_ONLY ? "toLocalDate()" : "toLocalTime()")
                    .time();
        }
        LocalDateTime time = origin.equals(".ctor") ? constructed(value, scalar) : limit(origin, value);
        return scalar == Scalar.DATE_ONLY
                ? Code.of(
                        "$T.of($L, $L, $L)",
                        LocalDate.class,
                        time.getYear(),
                        time.getMonthValue(),
                        time.getDayOfMonth())
                : Code.of("$T.of($L)", LocalTime.class, clock(time));
    }

    /** A {@code DateTime} as a {@code LocalDateTime}. */
    static Code withoutKind(Value value) {
        boolean isLimit =
                Set.of("default", "MinValue", "MaxValue").contains(ScalarCode.origin(value, Scalar.DATE_TIME));
        return isLimit
                ? Code.of("$L.toLocalDateTime()", of(value, Scalar.DATE_TIME))
                : moment(value, Scalar.DATE_TIME).withKind(UNSPECIFIED).time();
    }

    private static Moment moment(Value value, Scalar scalar) {
        String origin = ScalarCode.origin(value, scalar);
        List<Value> operands = value.operands();
        if (origin.startsWith("Add") && operands.size() == 2) {
            return plus(moment(operands.get(0), scalar), origin.substring("Add".length()), operands.get(1), value);
        }
        Moment now = new Moment(Code.of("$T.now()", OffsetDateTime.class), LOCAL);
        return switch (origin + "/" + operands.size()) {
            case "Now/0" -> now;
            case "UtcNow/0" -> new Moment(Code.of("$T.now($T.UTC)", OffsetDateTime.class, ZoneOffset.class), UTC);
            case "Today/0" -> now.then("truncatedTo($T.DAYS)", ChronoUnit.class);
            case "UnixEpoch/0" -> fixed(EPOCH).withKind(UTC);
            case "Date/1" -> moment(operands.get(0), scalar).then("truncatedTo($T.DAYS)", ChronoUnit.class);
            case "op_Addition/2" -> plus(moment(operands.get(0), scalar), "", operands.get(1), value);
            case "op_Subtraction/2", "Subtract/2" ->
                moment(operands.get(0), scalar).then("minus($L)", TimeSpans.code(TimeSpans.of(operands.get(1))));
            case "SpecifyKind/2" -> moment(operands.get(0), scalar).withKind(ScalarCode.integer(operands.get(1)));
            case "ToUniversalTime/1" -> {
                Moment given = moment(operands.get(0), scalar);
                Moment placed =
                        given.kind() == UNSPECIFIED ? given.withKind(scalar == Scalar.DATE_TIME ? LOCAL : UTC) : given;
                yield new Moment(
                        placed.then("withOffsetSameInstant($T.UTC)", ZoneOffset.class)
                                .time(),
                        UTC);
            }
            case "Parse/1", "Parse/2" -> {
                String text = ScalarCode.text(operands.get(0)).strip().replace(' ', 'T');
                yield fixed(LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"))
                        .withKind(scalar == Scalar.DATE_TIME ? UNSPECIFIED : LOCAL);
            }
            default ->
                origin.equals(".ctor") && value instanceof Value.Call call
                        ? constructedMoment(call, scalar)
                        : fixed(limit(origin, value));
        };
    }

    private static Moment plus(Moment moment, String unit, Value amount, Value whole) {
        if (Set.of("Years", "Months", "Days").contains(unit)
                && ScalarCode.number(amount) == (int) ScalarCode.number(amount)) {
            return moment.then("$N($L)", "plus" + unit, (int) ScalarCode.number(amount));
        }
        return moment.then(
                "plus($L)",
                TimeSpans.code(
                        unit.isEmpty() ? TimeSpans.of(amount) : TimeSpans.ofUnits(unit, List.of(amount), whole)));
    }

    /** After its numbers, a constructor may take a kind or an offset. */
    private static Moment constructedMoment(Value.Call call, Scalar scalar) {
        Moment moment = fixed(constructed(call, scalar));
        List<ClrType> parameters = call.method().parameters();
        ClrType lastType = parameters.get(parameters.size() - 1);
        Value last = call.operand(parameters.size() - 1);
        if (Scalar.of(lastType) == Scalar.TIME_SPAN) {
            ZoneOffset offset =
                    ZoneOffset.ofTotalSeconds(Math.toIntExact(TimeSpans.of(last).toSeconds()));
            return new Moment(
                    moment.then("atOffset($T.of($S))", ZoneOffset.class, offset.getId())
                            .time(),
                    LOCAL);
        }
        return lastType.is("System.DateTimeKind") ? moment.withKind(ScalarCode.integer(last)) : moment;
    }

    private static LocalDateTime constructed(Value value, Scalar scalar) {
        List<ClrType> parameters =
                value instanceof Value.Call call ? call.method().parameters() : List.of();
        int count = (int) parameters.stream()
                .takeWhile(type -> Scalar.of(type) == Scalar.INT || Scalar.of(type) == Scalar.LONG)
                .count();
        if (count == 0 || count > 8 || parameters.stream().anyMatch(type -> type.is("System.Globalization.Calendar"))) {
            throw new Untranslatable(value);
        }
        List<Value> numbers = value.operands().subList(0, count);
        if (count == 1 || scalar == Scalar.TIME_ONLY) {
            return MIN.plus(TimeSpans.ofUnits(count == 1 ? "Ticks" : "Hours", numbers, value));
        }
        int[] date = Arrays.copyOf(
                numbers.stream()
                        .mapToInt(number -> (int) ScalarCode.integer(number))
                        .toArray(),
                3);
        return LocalDate.of(date[0], date[1], date[2])
                .atStartOfDay()
                .plus(TimeSpans.ofUnits("Hours", numbers.subList(3, count), value));
    }

    private static LocalDateTime limit(String origin, Value value) {
        return switch (origin) {
            case "default", "MinValue" -> MIN;
            case "MaxValue" -> MAX;
            default -> throw new Untranslatable(value);
        };
    }

    private static Moment fixed(LocalDateTime time) {
        return new Moment(
                Code.of(
                        "$T.of($L, $L, $L, $L)",
                        LocalDateTime.class,
                        time.getYear(),
                        time.getMonthValue(),
                        time.getDayOfMonth(),
                        clock(time)),
                UNSPECIFIED);
    }

    private static Code clock(LocalDateTime time) {
        int count = time.getNano() != 0 ? 4 : time.getSecond() != 0 ? 3 : 2;
        return Code.join(
                ", ",
                Stream.of(time.getHour(), time.getMinute(), time.getSecond(), time.getNano())
                        .limit(count)
                        .map(number -> Code.of("$L", number))
                        .toList());
    }
}
