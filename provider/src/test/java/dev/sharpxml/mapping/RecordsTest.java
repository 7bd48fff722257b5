package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlIgnore;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

class RecordsTest {

    enum Flag {
        A,
        B
    }

    record Settings(
            @XmlDefaultValue("10") int limit,
            @XmlAttribute @XmlDefaultValue("en") String language,
            long other,
            String name) {}

    @Test
    void anAbsentComponentGetsItsDefaultOrItsZero() {
        assertThat(plain(Settings.class).fromXml("<Settings/>")).isEqualTo(new Settings(10, "en", 0, null));
        assertMaps(plain(Settings.class), new Settings(10, "en", 1, null), "<Settings><Other>1</Other></Settings>");
    }

    @Test
    void oneRecordsValuesDoNotLeakIntoTheNext() {
        assertRoundTrip(
                plain(Settings[].class),
                new Settings[] {new Settings(1, "fr", 2, "a"), new Settings(10, "en", 0, null)});
    }

    record Flagged(@XmlDefaultValue("A") EnumSet<Flag> flags) {}

    @Test
    void aDefaultThatCanBeChangedIsNotShared() {
        XmlSerializer<Flagged> serializer = plain(Flagged.class);

        serializer.fromXml("<Flagged/>").flags().add(Flag.B);

        assertThat(serializer.fromXml("<Flagged/>").flags()).containsExactly(Flag.A);
    }

    record Offer(int price, @XmlIgnore boolean priceSpecified, String note) {
        boolean shouldSerializeNote() {
            return price > 0;
        }
    }

    @Test
    void conditionsDecideWhatIsWritten() {
        assertThat(plain(Offer.class).toXml(new Offer(0, false, "a"))).isEqualTo("<Offer />");
        assertMaps(plain(Offer.class), new Offer(2, true, "a"), "<Offer><Price>2</Price><Note>a</Note></Offer>");
    }

    record Range(int from, int to) {
        Range {
            if (from > to) {
                throw new IllegalArgumentException("from is after to");
            }
        }
    }

    @Test
    void aConstructorThatThrowsIsReportedWithThePath() {
        String xml = "<ArrayOfRange><Range/><Range><From>2</From><To>1</To></Range></ArrayOfRange>";

        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> plain(Range[].class).fromXml(xml))
                .withMessageContaining("from is after to")
                .withCauseInstanceOf(IllegalArgumentException.class)
                .extracting(XmlReadException::path)
                .isEqualTo("/ArrayOfRange/Range[2]");
    }

    record Chain(int value, Chain next) {}

    record Nothing() {}

    @Test
    void aRecordMayHoldItsOwnTypeOrNothing() {
        assertMaps(
                plain(Chain.class),
                new Chain(1, new Chain(2, null)),
                "<Chain><Value>1</Value><Next><Value>2</Value></Next></Chain>");
        assertMaps(plain(Nothing.class), new Nothing(), "<Nothing />");
    }

    record Trimmed(@XmlAttribute("n") String name) {
        @Override
        public String name() {
            return name.trim();
        }
    }

    @Test
    void aComponentKeepsItsAnnotationsWhenItsAccessorIsWrittenOut() {
        assertThat(plain(Trimmed.class).toXml(new Trimmed(" a "))).isEqualTo("<Trimmed n=\"a\" />");
    }
}
