package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.source.Code;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Works out a {@code TimeSpan}. */
final class TimeSpans {

    private static final long TICKS_A_SECOND = 10_000_000;
    private static final long NANOS_A_TICK = 100;

    /** As .NET's methods name them, and in the order in which they take them. */
    private static final List<String> UNIT_NAMES =
            List.of("Days", "Hours", "Minutes", "Seconds", "Milliseconds", "Microseconds");

    private static final List<ChronoUnit> UNITS = List.of(
            ChronoUnit.DAYS,
            ChronoUnit.HOURS,
            ChronoUnit.MINUTES,
            ChronoUnit.SECONDS,
            ChronoUnit.MILLIS,
            ChronoUnit.MICROS);

    private static final Pattern TEXT =
            Pattern.compile("(-)?(?:(\\d{1,8})(?:\\.|$))?(?:(\\d{1,2}):(\\d{1,2})(?::(\\d{1,2}(?:\\.\\d{1,7})?))?)?");

    private TimeSpans() {}

    /** From .NET's own notation, {@code [-][d.]hh:mm[:ss[.fffffff]]}. */
    static Optional<Duration> parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (text.isBlank() || !parts.matches()) {
            return Optional.empty();
        }
        Object[] numbers = IntStream.rangeClosed(2, 5)
                .mapToObj(group -> Objects.requireNonNullElse(parts.group(group), "0"))
                .toArray();
        Duration length = Duration.parse(String.format("P%sDT%sH%sM%sS", numbers));
        return Optional.of(parts.group(1) == null ? length : length.negated());
    }

    static Duration of(Value value) {
        List<Value> operands = value.operands();
        String origin = ScalarCode.origin(value, Scalar.TIME_SPAN);
        if (origin.startsWith("From") && !operands.isEmpty()) {
            return ofUnits(origin.substring("From".length()), operands, value);
        }
        return switch (origin + "/" + operands.size()) {
            case "default/0", "Zero/0" -> Duration.ZERO;
            case "MaxValue/0" -> ofTicks(Long.MAX_VALUE);
            case "MinValue/0" -> ofTicks(Long.MIN_VALUE);
            case ".ctor/1" -> ofUnits("Ticks", operands, value);
            case ".ctor/3" -> ofUnits("Hours", operands, value);
            case ".ctor/4", ".ctor/5", ".ctor/6" -> ofUnits("Days", operands, value);
            case "Parse/1", "Parse/2" ->
                parse(ScalarCode.text(operands.get(0))).orElseThrow(() -> new Untranslatable(value));
            case "op_Addition/2", "Add/2" -> of(operands.get(0)).plus(of(operands.get(1)));
            case "op_Subtraction/2", "Subtract/2" -> of(operands.get(0)).minus(of(operands.get(1)));
            case "op_UnaryNegation/1", "Negate/1" -> of(operands.get(0)).negated();
            default -> throw new Untranslatable(value);
        };
    }

    /** Amounts of the named unit, and then of each smaller one. */
    static Duration ofUnits(String firstUnit, List<Value> amounts, Value whole) {
        if (firstUnit.equals("Ticks")) {
            return ofTicks(ScalarCode.integer(amounts.get(0)));
        }
        int first = UNIT_NAMES.indexOf(firstUnit);
        if (first < 0 || first + amounts.size() > UNITS.size()) {
            throw new Untranslatable(whole);
        }
        Duration sum = Duration.ZERO;
        for (int i = 0; i < amounts.size(); i++) {
            long ticksEach = UNITS.get(first + i).getDuration().toNanos() / NANOS_A_TICK;
            sum = sum.plus(ofTicks(BigDecimal.valueOf(ScalarCode.number(amounts.get(i)))
                    .multiply(BigDecimal.valueOf(ticksEach))
                    .toBigInteger()
                    .longValueExact()));
        }
        return sum;
    }

    static Duration ofTicks(long ticks) {
        return Duration.ofSeconds(ticks / TICKS_A_SECOND, ticks % TICKS_A_SECOND * NANOS_A_TICK);
    }

    static Code code(Duration length) {
        if (length.isZero()) {
            return Code.of("$T.ZERO", Duration.class);
        }
        for (ChronoUnit unit : UNITS.subList(0, UNITS.indexOf(ChronoUnit.MICROS))) {
            long count = length.dividedBy(unit.getDuration());
            if (count == (int) count && unit.getDuration().multipliedBy(count).equals(length)) {
                return Code.of("$T.$N($L)", Duration.class, "of" + unit, count);
            }
        }
        return Code.of("$T.parse($S)", Duration.class, length.toString());
    }
}
