package dev.sharpxml.internal.scalar;

import dev.sharpxml.XmlDateTime;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.support.ValueException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** The years that .NET has. Its least and greatest times stand for "never", and no zone may move them past the ends. */
final class DotNetCalendar {
    private DotNetCalendar() {}

    static boolean hasYear(int year) {
        return year >= 1 && year <= 9999;
    }

    static void checkYear(int year, ValueRules rules) {
        if (!hasYear(year) && rules.has(Behavior.DOTNET_RANGES)) {
            throw new ValueException("the year " + year + " is outside .NET's, which are 1 to 9999");
        }
    }

    /** {@code clock} in {@code zone}, or in UTC if that is the only way for its instant to stay in the calendar. */
    static ZonedDateTime place(LocalDateTime clock, ZoneId zone) {
        ZonedDateTime placed = clock.atZone(zone);
        boolean atAnEnd = clock.getYear() == 1 || clock.getYear() == 9999;
        if (atAnEnd
                && (!hasYear(placed.withZoneSameInstant(ZoneOffset.UTC).getYear())
                        || clock.equals(XmlDateTime.MIN.toLocalDateTime()))) {
            return clock.atZone(ZoneOffset.UTC);
        }
        return placed;
    }

    /** The same instant in {@code zone}, or the end of the calendar if that would be past it. */
    static OffsetDateTime move(OffsetDateTime time, ZoneId zone) {
        OffsetDateTime moved = time.atZoneSameInstant(zone).toOffsetDateTime();
        if (hasYear(moved.getYear()) || !hasYear(time.getYear())) {
            return moved;
        }
        return place((moved.getYear() < 1 ? XmlDateTime.MIN : XmlDateTime.MAX).toLocalDateTime(), zone)
                .toOffsetDateTime();
    }

    /** With no date there is no telling whether it is summer, and the day of reading must not matter. */
    static ZoneOffset standardOffset(ZoneId zone) {
        return zone.getRules().getStandardOffset(Instant.MAX);
    }
}
