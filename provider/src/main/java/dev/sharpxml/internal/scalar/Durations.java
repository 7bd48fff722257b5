package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Period;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;

/** XSD's {@code duration}, for {@link Duration} and {@link Period}. */
final class Durations {

    private static final Pattern FORM = Pattern.compile("(-)?P(?=.)(?:(\\d{1,19})Y)?(?:(\\d{1,19})M)?(?:(\\d{1,19})D)?"
            + "(?:T(?=.)(?:(\\d{1,19})H)?(?:(\\d{1,19})M)?(?:(\\d{1,19})(?:\\.(\\d{1,9})\\d*+)?S)?)?");

    /** The seconds in each group from years on. .NET counts 365 days to a year and 30 to a month. */
    private static final long[] SECONDS = {365 * 86_400L, 30 * 86_400L, 86_400, 3_600, 60, 1};

    private Durations() {}

    static Scalar timeSpan() {
        return new Scalar(new QName(Uris.DOTNET_TYPES, "TimeSpan"), Scalar.Space.PADDING) {
            @Override
            public String format(Object value, ValueRules rules) {
                return Durations.format(held((Duration) value, rules));
            }

            @Override
            Object emptyInDotNet(Text text) {
                return Duration.ZERO;
            }

            @Override
            Object parse(Text text) {
                try {
                    return held(duration(text.toString()), text.rules());
                } catch (IllegalArgumentException | ArithmeticException e) {
                    throw text.expected("a duration such as P1DT2H30M");
                }
            }
        };
    }

    /** A TimeSpan counts in ticks of 100 ns, and drops what is finer. */
    private static Duration held(Duration duration, ValueRules rules) {
        int spare = rules.has(Behavior.DOTNET_RANGES) ? duration.toNanosPart() % TimePrinter.NANOS_A_TICK : 0;
        return spare == 0
                ? duration
                : duration.minusNanos(duration.isNegative() ? spare - TimePrinter.NANOS_A_TICK : spare);
    }

    static String format(Duration duration) {
        if (duration.isZero()) {
            return "PT0S";
        }
        if (duration.toSeconds() == Long.MIN_VALUE) {
            throw new ValueException("the duration is too long to write");
        }
        Duration length = duration.abs();
        StringBuilder text = new StringBuilder(duration.isNegative() ? "-P" : "P");
        part(text, length.toDaysPart(), 'D');
        if (!length.equals(Duration.ofDays(length.toDaysPart()))) {
            part(text.append('T'), length.toHoursPart(), 'H');
            part(text, length.toMinutesPart(), 'M');
            BigDecimal seconds = BigDecimal.valueOf(length.toSecondsPart() * 1_000_000_000L + length.toNanosPart(), 9);
            if (seconds.signum() != 0) {
                text.append(seconds.stripTrailingZeros().toPlainString()).append('S');
            }
        }
        return text.toString();
    }

    static String format(Period period) {
        Period length = period.isNegative() ? period.negated() : period;
        if (length.isNegative()) {
            throw new ValueException(period + " has both signs, which an XSD duration cannot");
        }
        return (period.isNegative() ? "-" : "") + length;
    }

    private static void part(StringBuilder text, long amount, char unit) {
        if (amount != 0) {
            text.append(amount).append(unit);
        }
    }

    static Duration duration(String text) {
        Matcher parts = match(text);
        long seconds = 0;
        for (int i = 0; i < SECONDS.length; i++) {
            // Twelve months make a year before they are counted in days.
            long amount = i == 0 ? Math.addExact(number(parts, 2), number(parts, 3) / 12) : number(parts, i + 2);
            seconds = Math.addExact(seconds, Math.multiplyExact(i == 1 ? amount % 12 : amount, SECONDS[i]));
        }
        String fraction = parts.group(8);
        long nanos = fraction == null ? 0 : number(parts, 8) * Digits.powerOfTen(9 - fraction.length());
        Duration length = Duration.ofSeconds(seconds, nanos);
        return parts.group(1) == null ? length : length.negated();
    }

    static Period period(String text) {
        Matcher parts = match(text);
        if ((number(parts, 5) | number(parts, 6) | number(parts, 7) | number(parts, 8)) != 0) {
            throw new IllegalArgumentException("A period has no time");
        }
        Period length = Period.of(
                Math.toIntExact(number(parts, 2)),
                Math.toIntExact(number(parts, 3)),
                Math.toIntExact(number(parts, 4)));
        return parts.group(1) == null ? length : length.negated();
    }

    /** For an {@code Object}: only a {@link Period} is written as {@code xsd:duration}, and it has no time. */
    static Object asWritten(String text) {
        return text.contains("T") ? duration(text) : period(text);
    }

    private static Matcher match(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not a duration");
        }
        return parts;
    }

    private static long number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
    }
}
