package dev.sharpxml.internal.scalar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Takes apart one ISO 8601 date, time, or both. It checks the form; {@code java.time} checks the calendar. */
final class TimeParser {

    private final Text text;
    private final String description;
    private final char[] chars;
    private final int end;
    private int at;

    private boolean endOfDay;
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

    LocalDateTime dateTime() {
        LocalDate date = date();
        LocalTime time = LocalTime.MIDNIGHT;
        if (takeTimeSeparator()) {
            time = clock();
        } else {
            onlyIfLenient();
        }
        finish();
        return LocalDateTime.of(endOfDay ? date.plusDays(1) : date, time);
    }

    LocalDate dateAlone() {
        LocalDate date = date();
        if (takeTimeSeparator()) {
            onlyIfLenient();
            if (!clock().equals(LocalTime.MIDNIGHT) || endOfDay) {
                throw text.expected(description, ", whose time of day would be lost");
            }
        }
        finish();
        return date;
    }

    LocalTime timeAlone() {
        LocalTime time = clock();
        finish();
        return time;
    }

    private LocalDate date() {
        boolean negative = take('-');
        int from = at;
        int year = 0;
        while (at < end && at - from < 9 && Digits.isDigit(chars[at])) {
            year = year * 10 + (chars[at++] - '0');
        }
        require(at - from >= 4 && take('-'));
        int month = twoDigits();
        require(take('-'));
        return LocalDate.of(negative ? -year : year, month, twoDigits());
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
        for (; at < end && Digits.isDigit(chars[at]); at++) {
            nanos = at - from < 9 ? nanos * 10 + (chars[at] - '0') : nanos;
        }
        require(at > from);
        return nanos * (int) Digits.powerOfTen(Math.max(0, 9 - (at - from)));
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
