package dev.sharpxml.internal.scalar;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import org.jspecify.annotations.Nullable;

/** The Java types that hold a date and a time together. */
@SuppressWarnings("JavaUtilDate") // Users' models have them.
enum Moment {
    LOCAL,
    INSTANT,
    OFFSET,
    ZONED,
    DATE,
    CALENDAR,
    /** Whichever type writes the form that was read, for an {@code Object}. */
    AS_WRITTEN;

    /** The value of this type for a time that was read with an {@code offset}, or without one. */
    Object of(LocalDateTime time, @Nullable ZoneOffset offset, ZoneId zone) {
        if (offset == null) {
            return switch (this) {
                case LOCAL, AS_WRITTEN -> time;
                case ZONED -> time.atZone(zone);
                default -> {
                    ZonedDateTime zoned = time.atZone(zone);
                    yield of(zoned.toLocalDateTime(), zoned.getOffset(), zone);
                }
            };
        }
        return switch (this) {
            case LOCAL -> LocalDateTime.ofInstant(time.toInstant(offset), zone);
            case INSTANT -> time.toInstant(offset);
            case OFFSET, AS_WRITTEN -> OffsetDateTime.of(time, offset);
            case ZONED -> ZonedDateTime.of(time, offset);
            case DATE -> Date.from(time.toInstant(offset));
            case CALENDAR -> GregorianCalendar.from(ZonedDateTime.of(time, offset));
        };
    }

    static int print(Object value, byte[] out, int at) {
        if (value instanceof LocalDateTime local) {
            return TimePrinter.dateTime(local, out, at);
        }
        if (value instanceof Instant instant) {
            return TimePrinter.instant(instant, out, at);
        }
        OffsetDateTime moment = withOffset(value);
        return TimePrinter.dateTime(moment.toLocalDateTime(), moment.getOffset(), out, at);
    }

    /** A value with no offset of its own is seen from UTC. */
    static OffsetDateTime withOffset(Object value) {
        if (value instanceof OffsetDateTime moment) {
            return moment;
        } else if (value instanceof ZonedDateTime zoned) {
            return zoned.toOffsetDateTime();
        } else if (value instanceof LocalDateTime local) {
            return local.atOffset(ZoneOffset.UTC);
        } else if (value instanceof Calendar calendar) {
            int millis = calendar.getTimeZone().getOffset(calendar.getTimeInMillis());
            return calendar.toInstant().atOffset(ZoneOffset.ofTotalSeconds(millis / 1000));
        }
        return (value instanceof Date date ? instant(date) : (Instant) value).atOffset(ZoneOffset.UTC);
    }

    private static Instant instant(Date date) {
        try {
            return date.toInstant();
        } catch (UnsupportedOperationException fromSql) {
            return Instant.ofEpochMilli(date.getTime());
        }
    }
}
