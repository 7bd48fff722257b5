package dev.sharpxml.internal.scalar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;

/** Makes the scalars of dates and times. */
final class TimeScalars {

    private static final String A_DATE_TIME = "a date and time such as 2026-03-14T09:30:00";
    private static final String A_DATE = "a date such as 2026-03-14";
    private static final String A_TIME = "a time such as 09:30:00";

    private TimeScalars() {}

    static Scalar dateTime(Moment moment) {
        return new TimeScalar("dateTime", A_DATE_TIME) {
            @Override
            int printTime(Object value, byte[] out, int at) {
                return Moment.print(value, out, at);
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                LocalDateTime time = parser.dateTime();
                boolean utc =
                        moment == Moment.AS_WRITTEN && Character.toUpperCase(text.charAt(text.length() - 1)) == 'Z';
                return (utc ? Moment.INSTANT : moment)
                        .of(time, parser.offset(), text.settings().zone());
            }
        };
    }

    /** The date of a moment. It is read as midnight UTC, since that is what writes the same date again. */
    static Scalar dateOf(Moment moment) {
        return new TimeScalar("date", A_DATE) {
            @Override
            int printTime(Object value, byte[] out, int at) {
                return TimePrinter.date(Moment.withOffset(value).toLocalDate(), out, at);
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                return moment.of(parser.dateAlone().atStartOfDay(), null, ZoneOffset.UTC);
            }
        };
    }

    /** A {@link LocalDate}, which {@code atMidnight} writes as a {@code dateTime}. */
    static Scalar date(boolean atMidnight) {
        return new TimeScalar(atMidnight ? "dateTime" : "date", A_DATE) {
            @Override
            int printTime(Object value, byte[] out, int at) {
                LocalDate date = (LocalDate) value;
                return atMidnight
                        ? TimePrinter.dateTime(date.atStartOfDay(), out, at)
                        : TimePrinter.date(date, out, at);
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                if (!atMidnight) {
                    return parser.dateAlone();
                }
                LocalDateTime time = parser.dateTime();
                if (!time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
                    throw text.expected(A_DATE, ", whose time of day would be lost");
                }
                return time.toLocalDate();
            }
        };
    }

    /** {@code type} is {@link LocalTime}, {@link OffsetTime}, or {@code Object} for whichever the text is. */
    static Scalar time(Class<?> type) {
        return new TimeScalar("time", A_TIME) {
            @Override
            int printTime(Object value, byte[] out, int at) {
                return value instanceof LocalTime local
                        ? TimePrinter.time(local, out, at)
                        : TimePrinter.time((OffsetTime) value, out, at);
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                LocalTime time = parser.timeAlone();
                ZoneOffset offset = parser.offset();
                if (offset == null) {
                    return type == OffsetTime.class ? time.atOffset(standardOffset(text)) : time;
                }
                return type == LocalTime.class
                        ? time.atOffset(offset)
                                .withOffsetSameInstant(standardOffset(text))
                                .toLocalTime()
                        : time.atOffset(offset);
            }
        };
    }

    /** With no date there is no telling whether it is summer, and the day of reading must not matter. */
    private static ZoneOffset standardOffset(Text text) {
        return text.settings().zone().getRules().getStandardOffset(Instant.MAX);
    }
}
