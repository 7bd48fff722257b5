package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class OptionalsTest {

    record Profile(
            @XmlAttribute Optional<String> nick,
            OptionalInt age,
            OptionalLong id,
            OptionalDouble score,
            Optional<List<String>> tags) {}

    @Test
    void anOptionalIsWrittenAsItsContent() {
        Profile profile = new Profile(
                Optional.of("al"),
                OptionalInt.of(3),
                OptionalLong.of(4),
                OptionalDouble.of(0.5),
                Optional.of(List.of("a")));

        assertMaps(
                plain(Profile.class),
                profile,
                "<Profile Nick=\"al\"><Age>3</Age><Id>4</Id><Score>0.5</Score><Tags><string>a</string></Tags></Profile>");
    }

    @Test
    void anEmptyOneIsLeftOutAndAnAbsentOneIsEmpty() {
        Profile empty = new Profile(
                Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty(), Optional.empty());

        assertMaps(plain(Profile.class), empty, "<Profile />");
    }

    record Nillable(@XmlElement(nullable = true) Optional<String> name, List<Optional<Integer>> numbers) {}

    @Test
    void anEmptyOneIsNilWhereNullWouldBe() {
        Nillable value = new Nillable(Optional.empty(), List.of(Optional.empty(), Optional.of(1)));

        assertThat(XmlSerializer.of(Nillable.class).toXml(value))
                .contains("<Name xsi:nil=\"true\" />", "<int xsi:nil=\"true\" />");
        assertRoundTrip(XmlSerializer.of(Nillable.class), value);
    }

    static class Slot<T> {
        public T open;
        private T kept;

        public T getKept() {
            return kept;
        }

        public void setKept(T kept) {
            this.kept = kept;
        }
    }

    static class Named extends Slot<Optional<String>> {}

    @Test
    void aTypeArgumentMayBeOne() {
        Named named = plain(Named.class).fromXml("<Named><Open>a</Open><Kept>b</Kept></Named>");

        assertThat(named.open).contains("a");
        assertThat(named.getKept()).contains("b");
    }

    static class Bean {
        private String name;

        public Optional<String> getName() {
            return Optional.ofNullable(name);
        }

        public void setName(String name) {
            this.name = name;
        }
    }

    @Test
    void aGetterMayGiveAnOptionalOfWhatItsSetterTakes() {
        Bean bean = new Bean();
        bean.setName("a");

        assertMaps(plain(Bean.class), bean, "<Bean><Name>a</Name></Bean>");
    }
}
