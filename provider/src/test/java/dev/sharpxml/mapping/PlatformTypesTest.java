package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.assertValid;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformTypesTest {

    private static final Instant NOON = Instant.parse("2026-07-01T12:00:00Z");

    record Box<T>(T value) {}

    static Stream<Arguments> values() throws Exception {
        return Stream.of(
                Arguments.of(LocalTime.class, LocalTime.of(9, 30), "09:30:00.0000000"),
                Arguments.of(OffsetDateTime.class, NOON.atOffset(ZoneOffset.UTC), "2026-07-01T12:00:00+00:00"),
                Arguments.of(ZonedDateTime.class, NOON.atZone(ZoneOffset.ofHours(-4)), "2026-07-01T08:00:00-04:00"),
                Arguments.of(Instant.class, Instant.parse("0001-01-01T00:00:00Z"), "0001-01-01T00:00:00Z"),
                Arguments.of(Date.class, Date.from(NOON), "2026-07-01T12:00:00+00:00"),
                Arguments.of(Period.class, Period.of(1, 2, 3), "P1Y2M3D"),
                Arguments.of(Year.class, Year.of(987), "0987"),
                Arguments.of(YearMonth.class, YearMonth.of(2026, 3), "2026-03"),
                Arguments.of(MonthDay.class, MonthDay.of(3, 14), "--03-14"),
                Arguments.of(ZoneId.class, ZoneId.of("Europe/Paris"), "Europe/Paris"),
                Arguments.of(ZoneOffset.class, ZoneOffset.ofHours(2), "+02:00"),
                Arguments.of(URI.class, URI.create("urn:a:b"), "urn:a:b"),
                Arguments.of(URL.class, URI.create("file:/a%20b").toURL(), "file:/a%20b"),
                Arguments.of(Locale.class, Locale.UK, "en-GB"),
                Arguments.of(Currency.class, Currency.getInstance("EUR"), "EUR"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void hasItsXmlForm(Class<?> type, Object value, String text) {
        assertThat(boxOf(type, XmlReaderSettings.defaults()).toXml(new Box<>(value)))
                .isEqualTo(xml(text));
        assertRoundTrip(boxOf(type, XmlReaderSettings.defaults()), new Box<>(value));
    }

    @Test
    void aCalendarKeepsItsOffset() {
        XmlSerializer<Object> serializer = boxOf(Calendar.class, XmlReaderSettings.defaults());
        Calendar calendar = GregorianCalendar.from(NOON.atZone(ZoneId.of("Europe/Paris")));

        assertThat(serializer.toXml(new Box<>(calendar))).isEqualTo(xml("2026-07-01T14:00:00+02:00"));
        assertThat(serializer.toXml(serializer.fromXml(xml("2026-07-01T14:00:00+02:00"))))
                .isEqualTo(xml("2026-07-01T14:00:00+02:00"));
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Instant.class,
                OffsetDateTime.class,
                ZonedDateTime.class,
                LocalDateTime.class,
                Date.class,
                Calendar.class
            })
    void dotNetsLeastDateSurvives(Class<?> type) {
        XmlSerializer<Object> serializer = boxOf(type, XmlReaderSettings.defaults());

        assertThat(serializer.toXml(serializer.fromXml(xml("0001-01-01T00:00:00"))))
                .contains(">0001-01-01T00:00:00");
    }

    @Test
    void theSettingsZoneBridgesLocalTimesAndInstants() {
        XmlReaderSettings paris =
                XmlReaderSettings.builder().zone(ZoneId.of("Europe/Paris")).build();

        assertThat(boxOf(Instant.class, paris).fromXml(xml("2026-07-01T14:00:00")))
                .isEqualTo(new Box<>(NOON));
        assertThat(boxOf(LocalDateTime.class, paris).fromXml(xml("2026-07-01T12:00:00Z")))
                .isEqualTo(new Box<>(LocalDateTime.parse("2026-07-01T14:00")));
    }

    @Test
    void theMachinesZoneAndLocaleNeverMatter() {
        TimeZone zone = TimeZone.getDefault();
        Locale locale = Locale.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Auckland"));
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            record Sample(Instant instant, LocalDateTime local, Date date, double idle, Year year) {}
            Sample read = plain(Sample.class).fromXml("""
                    <Sample><Instant>2026-07-01T12:00:00</Instant><Local>2026-07-01T14:00:00+02:00</Local>
                    <Date>2026-07-01T12:00:00</Date><Idle>1.5</Idle><Year>2026</Year></Sample>""");

            assertThat(read)
                    .isEqualTo(new Sample(
                            NOON, LocalDateTime.parse("2026-07-01T12:00"), Date.from(NOON), 1.5, Year.of(2026)));
            assertThat(plain(Sample.class).toXml(read))
                    .contains(
                            "<Instant>2026-07-01T12:00:00Z<", "<Date>2026-07-01T12:00:00", "<Idle>1.5<", "<Year>2026<");
        } finally {
            TimeZone.setDefault(zone);
            Locale.setDefault(locale);
        }
    }

    @Test
    void anObjectMemberReadsEachFormAsTheTypeThatWritesIt() {
        List<Object> values = List.of(
                NOON,
                NOON.atOffset(ZoneOffset.UTC),
                LocalDateTime.parse("2026-07-01T12:00"),
                LocalDate.of(2026, 7, 1),
                LocalTime.NOON,
                LocalTime.NOON.atOffset(ZoneOffset.ofHours(1)),
                Duration.ofMinutes(90),
                Period.ofYears(1),
                URI.create("urn:a"),
                Locale.UK,
                Year.of(2026),
                BigInteger.TEN,
                new QName("urn:a", "b"),
                (byte) 1,
                (short) 2,
                3f);
        XmlSerializer<List<Object>> serializer = XmlSerializer.of(new TypeRef<>() {});

        assertThat(serializer.fromXml(serializer.toXml(values))).isEqualTo(values);
        assertValid(serializer, serializer.toXml(values));
    }

    private static XmlSerializer<Object> boxOf(Class<?> type, XmlReaderSettings settings) {
        return plainFactory()
                .readerSettings(settings)
                .build()
                .serializer(TypeRef.parameterized(Box.class, type))
                .withRoot("Box");
    }

    private static String xml(String text) {
        return "<Box><Value>" + text + "</Value></Box>";
    }
}
