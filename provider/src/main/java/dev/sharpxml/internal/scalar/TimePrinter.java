package dev.sharpxml.internal.scalar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;

/** Prints dates and times as .NET does. Each method returns where its output ends. */
final class TimePrinter {

    private static final int SECONDS_A_DAY = 86_400;

    private TimePrinter() {}

    static int date(LocalDate date, byte[] out, int at) {
        int year = date.getYear();
        int next;
        if (year >= 0 && year <= 9999) {
            next = Digits.pair(year % 100, out, Digits.pair(year / 100, out, at));
        } else {
            out[at] = '-';
            next = Digits.padded(
                    Math.abs(year), Math.max(4, Digits.count(Math.abs(year))), out, year < 0 ? at + 1 : at);
        }
        out[next] = '-';
        Digits.pair(date.getMonthValue(), out, next + 1);
        out[next + 3] = '-';
        return Digits.pair(date.getDayOfMonth(), out, next + 4);
    }

    static int dateTime(LocalDateTime moment, byte[] out, int at) {
        int next = date(moment.toLocalDate(), out, at);
        out[next] = 'T';
        next = clock(moment.getHour(), moment.getMinute(), moment.getSecond(), out, next + 1);
        return Digits.fraction(moment.getNano(), 0, out, next);
    }

    static int dateTime(LocalDateTime moment, ZoneOffset offset, byte[] out, int at) {
        // XSD's offsets are whole minutes. The local mean times of old are not, so the clock takes up the rest.
        int spare = offset.getTotalSeconds() % 60;
        return offset(offset, out, dateTime(spare == 0 ? moment : moment.minusSeconds(spare), out, at));
    }

    static int instant(Instant instant, byte[] out, int at) {
        int next = date(LocalDate.ofEpochDay(Math.floorDiv(instant.getEpochSecond(), SECONDS_A_DAY)), out, at);
        int second = Math.floorMod(instant.getEpochSecond(), SECONDS_A_DAY);
        out[next] = 'T';
        next = clock(second / 3600, second / 60 % 60, second % 60, out, next + 1);
        next = Digits.fraction(instant.getNano(), 0, out, next);
        out[next] = 'Z';
        return next + 1;
    }

    /** A time alone has all seven of .NET's digits. */
    static int time(LocalTime time, byte[] out, int at) {
        int next = clock(time.getHour(), time.getMinute(), time.getSecond(), out, at);
        return Digits.fraction(time.getNano(), 7, out, next);
    }

    static int time(OffsetTime time, byte[] out, int at) {
        int spare = time.getOffset().getTotalSeconds() % 60;
        return offset(time.getOffset(), out, time(time.toLocalTime().minusSeconds(spare), out, at));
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
