package dev.sharpxml.internal.scalar;

import dev.sharpxml.XmlDateTime;
import dev.sharpxml.internal.support.Uris;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Current .NET's DateTimeOffset, DateOnly and TimeOnly. Each reads an empty element as its least value. */
final class NewerTimeScalars {
    private static final Scalar DATE_TIME_OFFSET = new TimeScalar(named("dateTimeOffset"), TimeScalar.A_DATE_TIME) {
        @Override
        int printTime(Object value, ValueRules rules, byte[] out, int at) {
            OffsetDateTime time = (OffsetDateTime) value;
            return time.getOffset().equals(ZoneOffset.UTC)
                    ? TimePrinter.utc(out, TimePrinter.dateTime(time.toLocalDateTime(), rules, out, at))
                    : TimePrinter.dateTime(time, rules, out, at);
        }

        @Override
        Object parseTime(TimeParser parser, Text text) {
            LocalDateTime time = parser.dateTime();
            ZoneOffset offset = parser.offset();
            return offset != null
                    ? time.atOffset(offset)
                    : DateTimeType.OFFSET.unspecified(time, text.settings().zone());
        }

        @Override
        Object emptyInDotNet(Text text) {
            return XmlDateTime.MIN.toOffsetDateTime(ZoneOffset.UTC);
        }
    };

    private static final Scalar DATE_ONLY = new TimeScalar(named("dateOnly"), TimeScalar.A_DATE) {
        @Override
        int printTime(Object value, ValueRules rules, byte[] out, int at) {
            return TimePrinter.date((LocalDate) value, rules, out, at);
        }

        @Override
        Object parseTime(TimeParser parser, Text text) {
            return parser.dateAlone();
        }

        @Override
        Object emptyInDotNet(Text text) {
            return XmlDateTime.MIN.toLocalDateTime().toLocalDate();
        }
    };

    private static final Scalar TIME_ONLY = timeOnly(named("timeOnly"));

    private NewerTimeScalars() {}

    /** Null if .NET has none of its newer types for {@code type} with this {@code dataType}. */
    static @Nullable Scalar of(Class<?> type, String dataType) {
        if (!dataType.isEmpty()) {
            return type == LocalTime.class && dataType.equals("time") ? timeOnly(new QName(Uris.XSD, dataType)) : null;
        }
        return type == OffsetDateTime.class
                ? DATE_TIME_OFFSET
                : type == LocalDate.class ? DATE_ONLY : type == LocalTime.class ? TIME_ONLY : null;
    }

    private static QName named(String type) {
        return new QName(Uris.DOTNET_TYPES, type);
    }

    /** It has no use for an offset, and ignores one. */
    private static Scalar timeOnly(QName typeName) {
        return new TimeScalar(typeName, TimeScalar.A_TIME) {
            @Override
            int printTime(Object value, ValueRules rules, byte[] out, int at) {
                return TimePrinter.time((LocalTime) value, 0, rules, out, at);
            }

            @Override
            Object parseTime(TimeParser parser, Text text) {
                return parser.timeAlone();
            }

            @Override
            Object emptyInDotNet(Text text) {
                return LocalTime.MIDNIGHT;
            }
        };
    }
}
