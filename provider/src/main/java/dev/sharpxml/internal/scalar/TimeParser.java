package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.dotnet.Behavior;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Takes apart one ISO 8601 date, time, or both. It checks the form; {@code java.time} checks the calendar. */
final class TimeParser {

    /** The year that .NET gives a month and a day which come without one. */
    private static final int LEAP_YEAR = 1904;

    private final Text text;
    private final String description;
    private final char[] chars;
    private final int end;
    private int at;

    private boolean endOfDay;
    private boolean utc;

    /** Whether the fraction has been rounded up into the next second. */
    private boolean carries;

    private @Nullable ZoneOffset offset;

    TimeParser(Text text, String description) {
        this.text = text;
        this.description = description;
        this.chars = text.chars;
        this.at = text.start;
        this.end = text.end;
    }

    /** The offset that ended the text, if any. */
    @Nullable
    ZoneOffset offset() {
        return offset;
    }

    /** Whether the offset was written as {@code Z}. */
    boolean isUtc() {
        return utc;
    }

    LocalDateTime dateTime() {
        if (allowsParts() && at + 2 < end && chars[at + 2] == ':') {
            return timeAlone().atDate(today());
        }
        LocalDate date = date();
        LocalTime time = LocalTime.MIDNIGHT;
        if (takeTimeSeparator()) {
            time = clock();
        } else {
            onlyIfLenient();
        }
        finish();
        LocalDateTime dateTimeType = LocalDateTime.of(endOfDay ? date.plusDays(1) : date, time);
        return carries ? dateTimeType.plusSeconds(1) : dateTimeType;
    }

    LocalDate dateAlone() {
        LocalDate date = date();
        if (takeTimeSeparator()) {
            onlyIfLenient();
            if (!clock().equals(LocalTime.MIDNIGHT) || endOfDay || carries) {
                throw text.expected(description, ", whose time of day would be lost");
            }
        }
        finish();
        return date;
    }

    LocalTime timeAlone() {
        LocalTime time = clock();
        finish();
        return carries ? time.plusSeconds(1) : time;
    }

    private LocalDate date() {
        boolean negative = take('-');
        if (negative && allowsParts() && take('-')) {
            return take('-') ? LocalDate.of(today().getYear(), 1, twoDigits()) : restOfDate(LEAP_YEAR);
        }
        int from = at;
        int year = 0;
        while (at < end && at - from < 9 && Digits.isDigit(chars[at])) {
            year = year * 10 + (chars[at++] - '0');
        }
        require(at - from >= 4);
        return takeDateSeparator() ? restOfDate(negative ? -year : year) : LocalDate.of(negative ? -year : year, 1, 1);
    }

    private LocalDate restOfDate(int year) {
        int month = twoDigits();
        return LocalDate.of(year, month, takeDateSeparator() ? twoDigits() : 1);
    }

    /** False where the date ends early, which a hyphen does too if it starts an offset. */
    private boolean takeDateSeparator() {
        if (allowsParts() && (at == end || chars[at] != '-' || (at + 3 < end && chars[at + 3] == ':'))) {
            return false;
        }
        require(take('-'));
        return true;
    }

    /** .NET takes any of XSD's partial dates, such as a year alone, for a whole one. */
    private boolean allowsParts() {
        return text.has(Behavior.DOTNET_VALUE_FORMS) && !text.strict();
    }

    private LocalDate today() {
        return LocalDate.now(text.settings().zone());
    }

    private boolean takeTimeSeparator() {
        return take('T') || (!text.strict() && (take(' ') || take('t')));
    }

    private LocalTime clock() {
        int hour = twoDigits();
        require(take(':'));
        int minute = twoDigits();
        int second = 0;
        int nanos = 0;
        if (take(':')) {
            second = twoDigits();
            nanos = take('.') ? fraction() : 0;
        } else {
            onlyIfLenient();
        }
        endOfDay = hour == 24 && minute == 0 && second == 0 && nanos == 0;
        return LocalTime.of(endOfDay ? 0 : hour, minute, second, nanos);
    }

    /** Digits past the ninth are finer than Java keeps, and are dropped. */
    private int fraction() {
        int from = at;
        int nanos = 0;
        boolean dropped = false;
        for (; at < end && Digits.isDigit(chars[at]); at++) {
            if (at - from < 9) {
                nanos = nanos * 10 + (chars[at] - '0');
            } else {
                dropped |= chars[at] != '0';
            }
        }
        require(at > from);
        nanos *= (int) Digits.powerOfTen(Math.max(0, 9 - (at - from)));
        return at - from > TimePrinter.TICK_DIGITS && text.has(Behavior.DOTNET_RANGES)
                ? nearestTick(nanos, dropped)
                : nanos;
    }

    /** Just half a tick goes to the even one. */
    private int nearestTick(int nanos, boolean andMore) {
        int ticks = nanos / TimePrinter.NANOS_A_TICK;
        int pastHalf = nanos % TimePrinter.NANOS_A_TICK - TimePrinter.NANOS_A_TICK / 2;
        boolean up = pastHalf > 0 || (pastHalf == 0 && (andMore || ticks % 2 == 1));
        int rounded = (up ? ticks + 1 : ticks) * TimePrinter.NANOS_A_TICK;
        carries = rounded == 1_000_000_000;
        return carries ? 0 : rounded;
    }

    private void finish() {
        if (at == end) {
            return;
        }
        if (take(' ')) {
            onlyIfLenient();
        }
        if (take('Z') || (!text.strict() && take('z'))) {
            offset = ZoneOffset.UTC;
            utc = true;
        } else {
            int sign = take('-') ? -1 : 1;
            require(sign < 0 || take('+'));
            int hours = twoDigits();
            boolean colon = take(':');
            require(colon || !text.strict());
            int minutes = colon || at < end ? twoDigits() : 0;
            offset = ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes);
        }
        require(at == end);
    }

    private int twoDigits() {
        require(at + 2 <= end && Digits.isDigit(chars[at]) && Digits.isDigit(chars[at + 1]));
        at += 2;
        return (chars[at - 2] - '0') * 10 + (chars[at - 1] - '0');
    }

    private boolean take(char c) {
        if (at < end && chars[at] == c) {
            at++;
            return true;
        }
        return false;
    }

    private void onlyIfLenient() {
        require(!text.strict());
    }

    private void require(boolean wellFormed) {
        if (!wellFormed) {
            throw text.expected(description);
        }
    }
}
