package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Where SharpXml departs from .NET on purpose, in the order of docs/dotnet-differences.md. */
class DotNetDifferencesTest {

    record Note(@XmlAttribute String title, String body) {}

    @Test
    void aCarriageReturnOrATabSurvivesAsAReference() {
        Note note = new Note("a\tb", "c\r\nd");
        XmlWriterSettings raw = XmlWriterSettings.compact().toBuilder()
                .newLineHandling(XmlWriterSettings.NewLineHandling.NONE)
                .build();

        assertMaps(plain(Note.class), note, "<Note Title=\"a&#x9;b\"><Body>c&#xD;\nd</Body></Note>");
        assertThat(plain(Note.class).withWriterSettings(raw).toXml(note))
                .isEqualTo("<Note Title=\"a\tb\"><Body>c\r\nd</Body></Note>");
    }

    @Test
    void textThatIsOnlyWhiteSpaceIsKept() {
        assertMaps(plain(Note.class), new Note(null, " \n "), "<Note><Body> \n </Body></Note>");
    }

    @Test
    void aCharacterThatXmlForbidsIsRefused() {
        assertThatExceptionOfType(XmlWriteException.class)
                .isThrownBy(() -> plain(Note.class).toXml(new Note(null, "\u0001")))
                .extracting(XmlWriteException::path)
                .isEqualTo("/Note/Body");
    }

    @Test
    void aRealHasTheFewestDigitsThatReadBack() {
        assertMaps(plain(double.class), 1.0 / 3, "<double>0.3333333333333333</double>");
        assertMaps(plain(float.class), 1f / 3, "<float>0.33333334</float>");
    }

    @Test
    void aTimeKeepsItsNanoseconds() {
        assertMaps(
                plain(Instant.class),
                Instant.ofEpochSecond(0, 123_456_789),
                "<dateTime>1970-01-01T00:00:00.123456789Z</dateTime>");
    }

    record Slot(Duration length, OffsetDateTime start) {}

    @Test
    void durationsAndOffsetsHaveTheirXsdForms() {
        assertMaps(
                plain(Slot.class),
                new Slot(Duration.ofHours(26).plusMillis(500), OffsetDateTime.parse("2026-03-14T09:30-08:00")),
                "<Slot><Length>P1DT2H0.5S</Length><Start>2026-03-14T09:30:00-08:00</Start></Slot>");
    }

    static class Greeting {
        @XmlDefaultValue("hello")
        public String word = "hello";
    }

    @Test
    void anEmptyStringIsNotTheDefault() {
        Greeting silent = new Greeting();
        silent.word = "";

        assertMaps(plain(Greeting.class), silent, "<Greeting><Word /></Greeting>");
    }

    record Holidays(@XmlAttribute(dataType = "date") List<LocalDateTime> days) {}

    @Test
    void aDataTypeAppliesToTheItemsOfAnAttribute() {
        LocalDateTime day = LocalDateTime.parse("2026-12-25T00:00");

        assertMaps(
                plain(Holidays.class),
                new Holidays(List.of(day, day.plusDays(1))),
                "<Holidays Days=\"2026-12-25 2026-12-26\" />");
    }

    static class Basket {
        public List<String> wrapped = new ArrayList<>(List.of("old"));

        @XmlElement
        public final List<String> flat = new ArrayList<>(List.of("old"));

        public List<String> unset;
    }

    @Test
    void aDocumentsItemsReplaceTheConstructors() {
        Basket read =
                plain(Basket.class).fromXml("<Basket><Wrapped><string>a</string></Wrapped><Flat>b</Flat></Basket>");

        assertThat(read.wrapped).containsExactly("a");
        assertThat(read.flat).containsExactly("b");
    }

    @Test
    void anAbsentWrappedListIsLeftAsConstructed() {
        Basket read = plain(Basket.class).fromXml("<Basket/>");

        assertThat(read.wrapped).containsExactly("old");
        assertThat(read.unset).isNull();
        assertThat(plain(Basket.class).fromXml("<Basket><Unset/></Basket>").unset)
                .isEmpty();
    }

    @Test
    void aNilRootListIsNull() {
        assertRoundTrip(plain(new TypeRef<List<String>>() {}), null);
    }

    record Index(Map<String, Integer> pages) {}

    @Test
    void mapsAndRecordsWork() {
        assertMaps(
                plain(Index.class),
                new Index(Map.of("a", 1)),
                "<Index><Pages><Item><Key>a</Key><Value>1</Value></Item></Pages></Index>");
    }

    @XmlInclude(Temp.class)
    static class Worker {
        public String name = "a";
    }

    @XmlType(namespace = "urn:agency")
    static class Temp extends Worker {}

    @Test
    void aSubtypeMayBeInAnotherNamespaceThanItsBase() {
        assertRoundTrip(plain(Worker.class), new Temp());
    }

    @XmlRoot(namespace = "urn:a")
    record Shift(Object anyone, Worker worker) {}

    @Test
    void aClassInTwoNamespacesKeepsItsMembersInAnObject() {
        Worker worker = new Worker();
        worker.name = "b";
        XmlSerializer<Shift> shifts =
                plainFactory().include(Worker.class).build().serializer(Shift.class);

        assertThat(shifts.fromXml(shifts.toXml(new Shift(worker, null))).anyone())
                .extracting("name")
                .isEqualTo("b");
    }

    @Test
    void aDoctypeIsNeverProcessed() {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() ->
                        plain(Note.class).fromXml("<!DOCTYPE Note [<!ENTITY e 'x'>]><Note><Body>&e;</Body></Note>"));
    }
}
