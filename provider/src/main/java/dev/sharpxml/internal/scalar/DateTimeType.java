package dev.sharpxml.internal.scalar;

import dev.sharpxml.XmlDateTime;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The Java types that hold a date and a time together. */
@SuppressWarnings("JavaUtilDate") // Users' models have them.
enum DateTimeType {
    LOCAL,
    INSTANT,
    OFFSET,
    ZONED,
    DATE,
    CALENDAR,
    TIMESTAMP,
    /** An {@link XmlDateTime}. */
    WITH_KIND,
    /** Whichever of {@code java.time}'s types writes the form that was read, for an {@code Object}. */
    AS_WRITTEN;

    /** Null if {@code type} is none of them. It goes by name, so that {@code java.sql} need not be there. */
    static @Nullable DateTimeType of(Class<?> type) {
        return switch (type.getName()) {
            case "java.time.LocalDateTime" -> LOCAL;
            case "java.time.Instant" -> INSTANT;
            case "java.time.OffsetDateTime" -> OFFSET;
            case "java.time.ZonedDateTime" -> ZONED;
            case "java.util.Date" -> DATE;
            case "java.util.Calendar", "java.util.GregorianCalendar" -> CALENDAR;
            case "java.sql.Timestamp" -> TIMESTAMP;
            case "dev.sharpxml.XmlDateTime" -> WITH_KIND;
            default -> null;
        };
    }

    /** The value for a time that came with no offset. */
    Object unspecified(LocalDateTime time, ZoneId zone) {
        return switch (this) {
            case LOCAL, AS_WRITTEN -> time;
            case WITH_KIND -> XmlDateTime.of(time);
            case ZONED -> DotNetCalendar.place(time, zone);
            default -> local(DotNetCalendar.place(time, zone).toOffsetDateTime(), zone);
        };
    }

    /** The value for a time that came with {@code Z}. */
    Object utc(LocalDateTime time, ZoneId zone) {
        return switch (this) {
            case INSTANT, AS_WRITTEN -> time.toInstant(ZoneOffset.UTC);
            case WITH_KIND -> XmlDateTime.of(time.toInstant(ZoneOffset.UTC));
            default -> local(time.atOffset(ZoneOffset.UTC), zone);
        };
    }

    /** The value for a time that came with an offset. */
    Object local(OffsetDateTime time, ZoneId zone) {
        return switch (this) {
            case LOCAL -> DotNetCalendar.move(time, zone).toLocalDateTime();
            case INSTANT -> time.toInstant();
            case OFFSET, AS_WRITTEN -> time;
            case ZONED -> time.toZonedDateTime();
            case DATE -> Date.from(time.toInstant());
            case CALENDAR -> GregorianCalendar.from(time.toZonedDateTime());
            case TIMESTAMP -> SqlScalars.timestamp(time.toInstant());
            case WITH_KIND -> XmlDateTime.of(time);
        };
    }

    static int print(Object value, ValueRules rules, byte[] out, int at) {
        if (value instanceof LocalDateTime local) {
            return TimePrinter.dateTime(local, rules, out, at);
        } else if (value instanceof Instant instant) {
            return TimePrinter.instant(instant, rules, out, at);
        } else if (value instanceof XmlDateTime time && time.kind() != XmlDateTime.Kind.LOCAL) {
            int end = TimePrinter.dateTime(time.toLocalDateTime(), rules, out, at);
            return time.kind() == XmlDateTime.Kind.UTC ? TimePrinter.utc(out, end) : end;
        }
        return TimePrinter.dateTime(withOffset(value, rules.zone()), rules, out, at);
    }

    /** The day that {@code value} is on. */
    static LocalDate date(Object value, ZoneId zone) {
        if (value instanceof LocalDateTime local) {
            return local.toLocalDate();
        } else if (value instanceof XmlDateTime time) {
            return time.toLocalDateTime().toLocalDate();
        } else if (value instanceof Date date && instant(date) == null) {
            return SqlScalars.day(date);
        }
        return withOffset(value, zone).toLocalDate();
    }

    /** A value with no offset of its own is seen from {@code zone}. */
    private static OffsetDateTime withOffset(Object value, ZoneId zone) {
        if (value instanceof OffsetDateTime dateTimeType) {
            return dateTimeType;
        } else if (value instanceof ZonedDateTime zoned) {
            return zoned.toOffsetDateTime();
        } else if (value instanceof XmlDateTime time) {
            return time.toOffsetDateTime(zone);
        } else if (value instanceof Calendar calendar) {
            int millis = calendar.getTimeZone().getOffset(calendar.getTimeInMillis());
            return calendar.toInstant().atOffset(ZoneOffset.ofTotalSeconds(millis / 1000));
        }
        Instant instant = value instanceof Date date
                ? Objects.requireNonNullElse(instant(date), Instant.ofEpochMilli(date.getTime()))
                : (Instant) value;
        return DotNetCalendar.move(instant.atOffset(ZoneOffset.UTC), zone);
    }

    /** Null for JDBC's date and time, which stand for no instant. */
    private static @Nullable Instant instant(Date date) {
        try {
            return date.toInstant();
        } catch (UnsupportedOperationException fromSql) {
            return null;
        }
    }
}
