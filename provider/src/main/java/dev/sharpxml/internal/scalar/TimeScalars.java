package dev.sharpxml.internal.scalar;

import static dev.sharpxml.internal.scalar.TimeScalar.A_DATE;
import static dev.sharpxml.internal.scalar.TimeScalar.A_DATE_TIME;
import static dev.sharpxml.internal.scalar.TimeScalar.A_TIME;

import dev.sharpxml.XmlDate;
import dev.sharpxml.XmlDateTime;
import dev.sharpxml.XmlTime;
import dev.sharpxml.internal.dotnet.Behavior;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Makes the scalars of XSD's dates and times. */
final class TimeScalars {
    private TimeScalars() {}

    static Scalar dateTime(DateTimeType dateTimeType) {
        return new TimeScalar("dateTime", A_DATE_TIME) {
            @Override
            int printTime(Object value, ValueRules rules, byte[] out, int at) {
                return DateTimeType.print(value, rules, out, at);
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                LocalDateTime time = parser.dateTime();
                ZoneOffset offset = parser.offset();
                ZoneId zone = text.settings().zone();
                if (offset == null) {
                    return dateTimeType.unspecified(time, zone);
                }
                return parser.isUtc()
                        ? dateTimeType.utc(time, zone)
                        : dateTimeType.local(asRead(time.atOffset(offset), text), zone);
            }
        };
    }

    private static OffsetDateTime asRead(OffsetDateTime time, Text text) {
        return text.has(Behavior.OFFSETS_MOVE_INTO_ZONE)
                ? DotNetCalendar.move(time, text.settings().zone())
                : time;
    }

    /** The date of a moment. It is read as midnight: at its offset if it has one, and else in the writer's zone. */
    static Scalar dateOf(DateTimeType dateTimeType) {
        return new TimeScalar("date", A_DATE) {
            @Override
            int printTime(Object value, ValueRules rules, byte[] out, int at) {
                return TimePrinter.date(DateTimeType.date(value, rules.zone()), rules, out, at);
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                LocalDateTime midnight = parser.dateAlone().atStartOfDay();
                ZoneOffset offset = parser.offset();
                // A type with no offset could only lose the day by one.
                if (offset == null
                        || (dateTimeType == DateTimeType.LOCAL && !text.has(Behavior.OFFSETS_MOVE_INTO_ZONE))) {
                    return dateTimeType.unspecified(midnight, text.rules().zone());
                }
                return dateTimeType.local(
                        asRead(midnight.atOffset(offset), text), text.settings().zone());
            }
        };
    }

    /** The time of day of an {@link XmlDateTime}. As in .NET it is read onto the first day, and always has an offset. */
    static Scalar timeOfDay() {
        return new TimeScalar("time", A_TIME) {
            @Override
            int printTime(Object value, ValueRules rules, byte[] out, int at) {
                XmlDateTime time = (XmlDateTime) value;
                if (time.kind() == XmlDateTime.Kind.UTC) {
                    return TimePrinter.utc(
                            out,
                            TimePrinter.time(
                                    time.toLocalDateTime().toLocalTime(), TimePrinter.TICK_DIGITS, rules, out, at));
                }
                return TimePrinter.time(
                        time.toOffsetDateTime(DotNetCalendar.standardOffset(rules.zone()))
                                .toOffsetTime(),
                        rules,
                        out,
                        at);
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                LocalDate firstDay = XmlDateTime.MIN.toLocalDateTime().toLocalDate();
                LocalTime time = parser.timeAlone();
                ZoneOffset offset = parser.offset();
                if (offset == null) {
                    return XmlDateTime.of(time.atDate(firstDay));
                }
                return parser.isUtc()
                        ? XmlDateTime.of(time.atDate(firstDay).toInstant(ZoneOffset.UTC))
                        : XmlDateTime.of(asRead(time.atOffset(offset), text).atDate(firstDay));
            }
        };
    }

    private static OffsetTime asRead(OffsetTime time, Text text) {
        return text.has(Behavior.OFFSETS_MOVE_INTO_ZONE) ? time.withOffsetSameInstant(standardOffset(text)) : time;
    }

    /** A {@link LocalDate}, which {@code atMidnight} writes as a {@code dateTime}. */
    static Scalar date(boolean atMidnight) {
        return new TimeScalar(atMidnight ? "dateTime" : "date", A_DATE) {
            @Override
            int printTime(Object value, ValueRules rules, byte[] out, int at) {
                LocalDate date = (LocalDate) value;
                return atMidnight
                        ? TimePrinter.dateTime(date.atStartOfDay(), rules, out, at)
                        : TimePrinter.date(date, rules, out, at);
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                if (!atMidnight) {
                    LocalDate date = parser.dateAlone();
                    ZoneOffset offset = parser.offset();
                    return offset == null
                            ? date
                            : asRead(date.atStartOfDay().atOffset(offset), text).toLocalDate();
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
            int printTime(Object value, ValueRules rules, byte[] out, int at) {
                return value instanceof LocalTime local
                        ? TimePrinter.time(local, TimePrinter.TICK_DIGITS, rules, out, at)
                        : TimePrinter.time((OffsetTime) value, rules, out, at);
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
                        : asRead(time.atOffset(offset), text);
            }
        };
    }

    static Scalar xmlDate() {
        return new TimeScalar("date", A_DATE) {
            @Override
            int printTime(Object value, ValueRules rules, byte[] out, int at) {
                XmlDate date = (XmlDate) value;
                return TimePrinter.shortOffset(date.offset(), out, TimePrinter.date(date.date(), rules, out, at));
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                return new XmlDate(parser.dateAlone(), parser.offset());
            }
        };
    }

    static Scalar xmlTime() {
        return new TimeScalar("time", A_TIME) {
            @Override
            int printTime(Object value, ValueRules rules, byte[] out, int at) {
                XmlTime time = (XmlTime) value;
                return TimePrinter.shortOffset(time.offset(), out, TimePrinter.time(time.time(), 0, rules, out, at));
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                return new XmlTime(parser.timeAlone(), parser.offset());
            }
        };
    }

    private static ZoneOffset standardOffset(Text text) {
        return DotNetCalendar.standardOffset(text.settings().zone());
    }
}
