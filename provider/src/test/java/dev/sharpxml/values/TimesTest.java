package dev.sharpxml.values;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.assertValid;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Reads.reader;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlDate;
import dev.sharpxml.XmlDateTime;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlTime;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.TimeZone;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("JavaUtilDate") // Users' models have them.
class TimesTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    record Stamp(XmlDateTime at) {}

    record Parts(
            @XmlAttribute(dataType = "date") XmlDateTime day,
            @XmlAttribute(dataType = "time") XmlDateTime time) {}

    record Zoned(@XmlAttribute XmlDate day, @XmlAttribute XmlTime time) {}

    record Sql(java.sql.Date day, Time time, Timestamp stamp) {}

    record Day(@XmlAttribute(dataType = "date") Date on) {}

    record InstantDay(@XmlAttribute(dataType = "date") Instant on) {}

    record Gregorian(XMLGregorianCalendar at) {}

    @ParameterizedTest
    @CsvSource({
        "2026-03-14T09:30:00,UNSPECIFIED",
        "2026-03-14T09:30:00.5Z,UTC",
        "2026-03-14T09:30:00+00:00,LOCAL",
        "2026-03-14T09:30:00-05:30,LOCAL",
        "0001-01-01T00:00:00,UNSPECIFIED",
        "9999-12-31T23:59:59.9999999,UNSPECIFIED"
    })
    void aDateTimeKeepsItsKind(String text, XmlDateTime.Kind kind) {
        XmlDateTime time = XmlDateTime.parse(text);
        assertThat(time.kind()).isEqualTo(kind);
        assertThat(time).hasToString(text);
        assertMaps(plain(Stamp.class), new Stamp(time), "<Stamp><At>" + text + "</At></Stamp>");
    }

    @Test
    void aDateTimeConvertsToAndFromJavaTime() {
        LocalDateTime clock = LocalDateTime.parse("2026-07-01T12:00");
        Instant instant = Instant.parse("2026-07-01T10:00:00Z");
        assertThat(XmlDateTime.of(clock).toInstant(BERLIN)).isEqualTo(instant);
        assertThat(XmlDateTime.of(instant).toOffsetDateTime(BERLIN)).isEqualTo(instant.atOffset(ZoneOffset.UTC));
        assertThat(XmlDateTime.of(clock.atOffset(ZoneOffset.ofHours(2))).toLocalDateTime())
                .isEqualTo(clock);
        assertThat(XmlDateTime.of(instant)).isNotEqualTo(XmlDateTime.of(instant.atOffset(ZoneOffset.UTC)));
    }

    @Test
    void aDateTimeCanBeADateOrATime() {
        XmlDateTime time = XmlDateTime.parse("2026-03-14T09:30:00+01:00");
        String xml = plain(Parts.class).toXml(new Parts(time, time));
        assertThat(xml).isEqualTo("<Parts Day=\"2026-03-14\" Time=\"09:30:00.0000000+01:00\" />");
        assertValid(plain(Parts.class), xml);
        assertThat(plain(Parts.class).fromXml(xml).day()).hasToString("2026-03-14T00:00:00");
        assertThat(plain(Parts.class).toXml(plain(Parts.class).fromXml(xml))).isEqualTo(xml);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Z", "-06:00"})
    void aDateOrATimeKeepsItsOffset(String offset) {
        Zoned read =
                plain(Zoned.class).fromXml("<Zoned Day='2026-03-14" + offset + "' Time='09:30:00" + offset + "'/>");
        assertThat(read).isEqualTo(new Zoned(XmlDate.parse("2026-03-14" + offset), XmlTime.parse("09:30:00" + offset)));
        assertRoundTrip(plain(Zoned.class), read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Europe/Berlin", "America/Los_Angeles"})
    void sqlValuesKeepWhatTheyShow(String zone) {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            java.sql.Date day = java.sql.Date.valueOf("2026-01-02");
            Sql sql = new Sql(
                    day, Time.valueOf("09:30:00"), Timestamp.from(Instant.parse("2026-01-02T03:04:05.123456Z")));
            assertThat(plain(Sql.class).toXml(sql)).contains("<Day>2026-01-02</Day>", "<Time>09:30:00", "05.123456");
            assertThat(plain(Sql.class).fromXml(plain(Sql.class).toXml(sql))).isEqualTo(sql);
            assertRoundTrip(plain(Sql.class), sql);
            assertThat(plain(Day.class).toXml(new Day(day))).isEqualTo("<Day On=\"2026-01-02\" />");
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @Test
    void theWritersZoneDecidesTheDayOfAnInstant() {
        Day midnight = new Day(Date.from(Instant.parse("2026-01-01T23:00:00Z")));
        XmlSerializer<Day> inBerlin = plain(Day.class)
                .withWriterSettings(
                        XmlWriterSettings.compact().toBuilder().zone(BERLIN).build());
        assertThat(plain(Day.class).toXml(midnight)).isEqualTo("<Day On=\"2026-01-01\" />");
        assertMaps(inBerlin, midnight, "<Day On=\"2026-01-02\" />");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-14T09:30:00", "2026-03-14T09:30:00.25+01:00", "2026-03-14T09:30:00Z"})
    void aGregorianCalendarIsMapped(String text) {
        Gregorian value = new Gregorian(DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar(text));
        String xml = plain(Gregorian.class).toXml(value);
        assertThat(xml).isEqualTo("<Gregorian><At>" + text + "</At></Gregorian>");
        assertThat(plain(Gregorian.class).fromXml(xml)).isEqualTo(value);
        assertValid(plain(Gregorian.class), xml);
    }

    @ParameterizedTest
    @CsvSource({"999999999,9999999", "999999950,9999999", "999999949,999999949", "123456789,123456789"})
    void aFractionNeverRoundsUpIntoTheNextSecond(int nanos, String fraction) {
        LocalDateTime time = LocalDateTime.of(2026, 3, 14, 23, 59, 59, nanos);
        assertThat(plain(LocalDateTime.class).toXml(time)).contains(">2026-03-14T23:59:59." + fraction + "<");
        assertThat(plain(Instant.class).toXml(time.toInstant(ZoneOffset.UTC))).contains("59." + fraction + "Z<");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Europe/Berlin", "America/New_York"})
    void theLeastDateSurvivesInAnyZone(String zone) {
        XmlSerializer<OffsetDateTime> times =
                reader(plain(OffsetDateTime.class), settings -> settings.zone(ZoneId.of(zone)));
        OffsetDateTime least = times.fromXml("<dateTime>0001-01-01T00:00:00</dateTime>");
        assertThat(least.toLocalDateTime()).isEqualTo(LocalDateTime.of(1, 1, 1, 0, 0));
        assertThat(times.toXml(least)).contains(">0001-01-01T00:00:00");
    }

    @Test
    void aDatesOffsetCounts() {
        assertThat(plain(InstantDay.class)
                        .fromXml("<InstantDay On='2031-05-09-06:00'/>")
                        .on())
                .isEqualTo("2031-05-09T06:00:00Z");
    }
}
