package dev.sharpxml;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * C#'s {@code DateTime}: a date and a time that know whether they are in UTC, in a local zone, or neither. Use it where
 * that is not known in advance. Each kind is written back in the form in which it was read. Instances are immutable.
 *
 * <pre>{@code
 * XmlDateTime.of(localDateTime)    // 2026-03-14T09:30:00
 * XmlDateTime.of(instant)          // 2026-03-14T09:30:00Z
 * XmlDateTime.of(offsetDateTime)   // 2026-03-14T09:30:00+01:00
 * }</pre>
 *
 * <p>It takes the {@code dataType}s {@code "date"} and {@code "time"}, which write that part alone.
 */
public final class XmlDateTime implements Serializable {
    /** C#'s {@code DateTime.MinValue}, which a {@code DateTime} that was never set has. */
    public static final XmlDateTime MIN = of(LocalDateTime.of(1, 1, 1, 0, 0));

    /** C#'s {@code DateTime.MaxValue}. */
    public static final XmlDateTime MAX = of(LocalDateTime.of(9999, 12, 31, 23, 59, 59, 999_999_900));

    private static final long serialVersionUID = 1L;

    /** C#'s {@code DateTimeKind}. */
    public enum Kind {
        /** It is written with no offset. */
        UNSPECIFIED,
        /** It is written with {@code Z}. */
        UTC,
        /** It is written with its offset, even if that is zero. */
        LOCAL
    }

    /** The date and the time on the clock. */
    private final LocalDateTime clock;

    /** The offset from UTC; null just if the kind is unspecified. */
    private final @Nullable ZoneOffset offset;

    /** The kind. */
    private final Kind kind;

    private XmlDateTime(LocalDateTime clock, @Nullable ZoneOffset offset, Kind kind) {
        this.clock = clock;
        this.offset = offset;
        this.kind = kind;
    }

    /** A time of the kind {@link Kind#UNSPECIFIED}. */
    public static XmlDateTime of(LocalDateTime time) {
        return new XmlDateTime(Objects.requireNonNull(time), null, Kind.UNSPECIFIED);
    }

    /** A time of the kind {@link Kind#UTC}. */
    public static XmlDateTime of(Instant time) {
        return new XmlDateTime(LocalDateTime.ofInstant(time, ZoneOffset.UTC), ZoneOffset.UTC, Kind.UTC);
    }

    /** A time of the kind {@link Kind#LOCAL}. */
    public static XmlDateTime of(OffsetDateTime time) {
        return new XmlDateTime(time.toLocalDateTime(), time.getOffset(), Kind.LOCAL);
    }

    /**
     * Reads any of the three forms that {@link #toString()} gives.
     *
     * @throws java.time.format.DateTimeParseException if the text is none of them
     */
    public static XmlDateTime parse(CharSequence text) {
        TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parse(text);
        if (parsed.query(TemporalQueries.offset()) == null) {
            return of(LocalDateTime.from(parsed));
        }
        boolean utc = Character.toUpperCase(text.charAt(text.length() - 1)) == 'Z';
        return utc ? of(Instant.from(parsed)) : of(OffsetDateTime.from(parsed));
    }

    /** Whether this is in UTC, in a local zone, or neither. */
    public Kind kind() {
        return kind;
    }

    /** The date and the time as they are written, whatever the kind. C# compares two values by these alone. */
    public LocalDateTime toLocalDateTime() {
        return clock;
    }

    /** This time with its offset. One that is unspecified is taken to be in {@code zone}. */
    public OffsetDateTime toOffsetDateTime(ZoneId zone) {
        return offset != null ? clock.atOffset(offset) : clock.atZone(zone).toOffsetDateTime();
    }

    /** The instant of this time. One that is unspecified is taken to be in {@code zone}. */
    public Instant toInstant(ZoneId zone) {
        return toOffsetDateTime(zone).toInstant();
    }

    /** Two are equal if they are written the same. Unlike in C#, the kind counts. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XmlDateTime that
                && clock.equals(that.clock)
                && Objects.equals(offset, that.offset)
                && kind == that.kind;
    }

    @Override
    public int hashCode() {
        return Objects.hash(clock, offset);
    }

    /** Such as {@code 2026-03-14T09:30:00}, followed by {@code Z} or the offset unless it is unspecified. */
    @Override
    public String toString() {
        String suffix =
                offset == null ? "" : kind == Kind.LOCAL && offset.equals(ZoneOffset.UTC) ? "+00:00" : offset.getId();
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(clock) + suffix;
    }
}
