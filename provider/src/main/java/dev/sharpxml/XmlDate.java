package dev.sharpxml;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * XSD's {@code date}, which may have an offset: {@code 2026-03-14} or {@code 2026-03-14+01:00}. Use it where the offset, or
 * the lack of one, must survive. Otherwise {@link LocalDate} will do.
 *
 * @param date the date as it is written
 * @param offset its offset from UTC, or null for none
 */
public record XmlDate(LocalDate date, @Nullable ZoneOffset offset) implements Serializable {
    /** Checks that there is a date. */
    public XmlDate {
        Objects.requireNonNull(date);
    }

    /** A date with no offset. */
    public static XmlDate of(LocalDate date) {
        return new XmlDate(date, null);
    }

    /**
     * Reads what {@link #toString()} gives.
     *
     * @throws java.time.format.DateTimeParseException if the text is no date
     */
    public static XmlDate parse(CharSequence text) {
        TemporalAccessor parsed = DateTimeFormatter.ISO_DATE.parse(text);
        return new XmlDate(LocalDate.from(parsed), parsed.query(TemporalQueries.offset()));
    }

    /** The date, followed by {@code Z} or the offset if it has one. */
    @Override
    public String toString() {
        return DateTimeFormatter.ISO_LOCAL_DATE.format(date) + (offset == null ? "" : offset.getId());
    }
}
