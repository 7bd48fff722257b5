package dev.sharpxml;

import java.io.Serializable;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * XSD's {@code time}, which may have an offset: {@code 09:30:00} or {@code 09:30:00+01:00}. Use it where the offset, or
 * the lack of one, must survive. Otherwise {@link LocalTime} will do.
 *
 * @param time the time as it is written
 * @param offset its offset from UTC, or null for none
 */
public record XmlTime(LocalTime time, @Nullable ZoneOffset offset) implements Serializable {
    /** Checks that there is a time. */
    public XmlTime {
        Objects.requireNonNull(time);
    }

    /** A time with no offset. */
    public static XmlTime of(LocalTime time) {
        return new XmlTime(time, null);
    }

    /**
     * Reads what {@link #toString()} gives.
     *
     * @throws java.time.format.DateTimeParseException if the text is no time
     */
    public static XmlTime parse(CharSequence text) {
        TemporalAccessor parsed = DateTimeFormatter.ISO_TIME.parse(text);
        return new XmlTime(LocalTime.from(parsed), parsed.query(TemporalQueries.offset()));
    }

    /** The time, followed by {@code Z} or the offset if it has one. */
    @Override
    public String toString() {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(time) + (offset == null ? "" : offset.getId());
    }
}
