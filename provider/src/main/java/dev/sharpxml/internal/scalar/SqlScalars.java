package dev.sharpxml.internal.scalar;

import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;

/**
 * JDBC's date and time. Each is defined as a reading of the machine's clock, so here alone its zone is used: once to get
 * that reading back, and once to make the value. Only a model that has one loads this class.
 */
@SuppressWarnings("JavaUtilDate") // Users' models have them.
final class SqlScalars {
    private SqlScalars() {}

    static Object timestamp(Instant instant) {
        Timestamp timestamp = new Timestamp(Math.multiplyExact(instant.getEpochSecond(), 1000));
        timestamp.setNanos(instant.getNano());
        return timestamp;
    }

    /** The day of JDBC's date or time. */
    static LocalDate day(java.util.Date value) {
        return new Date(value.getTime()).toLocalDate();
    }

    /** {@code atMidnight} writes it as a {@code dateTime}. */
    static Scalar date(boolean atMidnight) {
        return new JdbcScalar(
                TimeScalars.date(atMidnight),
                Date::new,
                value -> day((Date) value),
                day -> Date.valueOf((LocalDate) day));
    }

    static Scalar time() {
        return new JdbcScalar(
                TimeScalars.time(LocalTime.class), Time::new, SqlScalars::toLocalTime, SqlScalars::toTime);
    }

    /** JDBC's own conversions drop the milliseconds. */
    private static Object toLocalTime(Object value) {
        Time time = (Time) value;
        return time.toLocalTime().plus(Duration.ofMillis(Math.floorMod(time.getTime(), 1000)));
    }

    private static Object toTime(Object value) {
        LocalTime time = (LocalTime) value;
        return new Time(Time.valueOf(time).getTime() + time.get(ChronoField.MILLI_OF_SECOND));
    }

    /** It also reads a whole instant, which is how convention mode's format 1 has these types. */
    private static final class JdbcScalar extends WrapperScalar {
        private final LongFunction<Object> ofMillis;

        JdbcScalar(
                Scalar local, LongFunction<Object> ofMillis, UnaryOperator<Object> unwrap, UnaryOperator<Object> wrap) {
            super(local, unwrap, wrap);
            this.ofMillis = ofMillis;
        }

        @Override
        Object parse(Text text) {
            String written = text.toString();
            boolean instant = written.contains("T") && written.endsWith("+00:00");
            if (instant && !text.strict() && !typeName().getLocalPart().equals("dateTime")) {
                return ofMillis.apply(((java.util.Date)
                                TimeScalars.dateTime(DateTimeType.DATE).parse(text))
                        .getTime());
            }
            return super.parse(text);
        }
    }
}
