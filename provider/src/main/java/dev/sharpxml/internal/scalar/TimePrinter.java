package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.dotnet.Behavior;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Prints dates and times as .NET does. Each method returns where its output ends. */
final class TimePrinter {

    private static final int SECONDS_A_DAY = 86_400;

    /** .NET counts time in ticks, which give a second seven digits. */
    static final int NANOS_A_TICK = 100;

    static final int TICK_DIGITS = 7;

    /** From here on, .NET would round a fraction up into the next second, which may be in the next year. */
    private static final int ROUNDS_INTO_NEXT_SECOND = 1_000_000_000 - NANOS_A_TICK / 2;

    private TimePrinter() {}

    static int date(LocalDate date, ValueRules rules, byte[] out, int at) {
        int year = date.getYear();
        int next;
        if (DotNetCalendar.hasYear(year)) {
            next = Digits.pair(year % 100, out, Digits.pair(year / 100, out, at));
        } else {
            DotNetCalendar.checkYear(year, rules);
            out[at] = '-';
            next = Digits.padded(
                    Math.abs(year), Math.max(4, Digits.count(Math.abs(year))), out, year < 0 ? at + 1 : at);
        }
        out[next] = '-';
        Digits.pair(date.getMonthValue(), out, next + 1);
        out[next + 3] = '-';
        return Digits.pair(date.getDayOfMonth(), out, next + 4);
    }

    static int dateTime(LocalDateTime dateTimeType, ValueRules rules, byte[] out, int at) {
        int next = date(dateTimeType.toLocalDate(), rules, out, at);
        out[next] = 'T';
        return time(dateTimeType.toLocalTime(), 0, rules, out, next + 1);
    }

    static int dateTime(OffsetDateTime dateTimeType, ValueRules rules, byte[] out, int at) {
        OffsetDateTime shown = inWholeMinutes(dateTimeType);
        return offset(shown.getOffset(), out, dateTime(shown.toLocalDateTime(), rules, out, at));
    }

    /** XSD's offsets are whole minutes. The local mean times of old are not, so the clock takes up the rest. */
    private static OffsetDateTime inWholeMinutes(OffsetDateTime dateTimeType) {
        int seconds = dateTimeType.getOffset().getTotalSeconds();
        if (seconds % 60 == 0) {
            return dateTimeType;
        }
        OffsetDateTime shown = dateTimeType.withOffsetSameInstant(ZoneOffset.ofTotalSeconds(seconds - seconds % 60));
        boolean leftCalendar = shown.getYear() < 1 && dateTimeType.getYear() == 1;
        return leftCalendar
                ? dateTimeType.withOffsetSameInstant(ZoneOffset.ofTotalSeconds(seconds - seconds % 60 + 60))
                : shown;
    }

    static int instant(Instant instant, ValueRules rules, byte[] out, int at) {
        int next = date(LocalDate.ofEpochDay(Math.floorDiv(instant.getEpochSecond(), SECONDS_A_DAY)), rules, out, at);
        int second = Math.floorMod(instant.getEpochSecond(), SECONDS_A_DAY);
        out[next] = 'T';
        next = clock(second / 3600, second / 60 % 60, second % 60, out, next + 1);
        return utc(out, Digits.fraction(writtenNanos(instant.getNano(), rules), 0, out, next));
    }

    /** The fraction has at least {@code leastDigits}. */
    static int time(LocalTime time, int leastDigits, ValueRules rules, byte[] out, int at) {
        int next = clock(time.getHour(), time.getMinute(), time.getSecond(), out, at);
        return Digits.fraction(writtenNanos(time.getNano(), rules), leastDigits, out, next);
    }

    static int time(OffsetTime time, ValueRules rules, byte[] out, int at) {
        int spare = time.getOffset().getTotalSeconds() % 60;
        return offset(time.getOffset(), out, time(time.toLocalTime().minusSeconds(spare), TICK_DIGITS, rules, out, at));
    }

    static int writtenNanos(int nanos, ValueRules rules) {
        return nanos >= ROUNDS_INTO_NEXT_SECOND || rules.has(Behavior.DOTNET_RANGES)
                ? nanos - nanos % NANOS_A_TICK
                : nanos;
    }

    static int utc(byte[] out, int at) {
        out[at] = 'Z';
        return at + 1;
    }

    /** Nothing for null, and {@code Z} for zero. */
    static int shortOffset(@Nullable ZoneOffset offset, byte[] out, int at) {
        return offset == null ? at : offset.getTotalSeconds() == 0 ? utc(out, at) : offset(offset, out, at);
    }

    private static int clock(int hour, int minute, int second, byte[] out, int at) {
        Digits.pair(hour, out, at);
        out[at + 2] = ':';
        Digits.pair(minute, out, at + 3);
        out[at + 5] = ':';
        return Digits.pair(second, out, at + 6);
    }

    private static int offset(ZoneOffset offset, byte[] out, int at) {
        int minutes = offset.getTotalSeconds() / 60;
        out[at] = (byte) (minutes < 0 ? '-' : '+');
        Digits.pair(Math.abs(minutes) / 60, out, at + 1);
        out[at + 3] = ':';
        return Digits.pair(Math.abs(minutes) % 60, out, at + 4);
    }
}
