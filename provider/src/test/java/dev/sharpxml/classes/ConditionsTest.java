package dev.sharpxml.classes;

import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.testing.Logs;
import lombok.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** How a flag or a shouldSerialize method finds its member. */
@SuppressWarnings("unused")
class ConditionsTest {

    @RegisterExtension
    final Logs logs = new Logs();

    interface Tipped {
        default boolean shouldSerializeTotal() {
            return false;
        }
    }

    @Data
    static class Bill implements Tipped {
        public int xPos = 1;
        private String eTag = "e";
        private int tip = 2;
        private int total = 3;

        @XmlIgnore
        private boolean XPosSpecified;

        public boolean isETagSpecified() {
            return false;
        }

        boolean shouldSerializetip() {
            return false;
        }
    }

    @Test
    void aNameMatchesInAnyCase() {
        XmlSerializer<Bill> bills = plain(Bill.class);

        assertThat(bills.toXml(new Bill())).isEqualTo("<Bill />");
        assertThat(bills.toXml(bills.fromXml("<Bill><XPos>5</XPos></Bill>"))).isEqualTo("<Bill><XPos>5</XPos></Bill>");
        assertThat(logs.lines()).isEmpty();
    }

    static class Misspelt {
        public int price;
        public int count;
        public int size;

        @XmlIgnore
        public boolean prizeSpecified;

        private boolean sizeSpecified;

        @XmlElement
        public boolean userSpecified;

        boolean shouldSerializeCost() {
            return false;
        }

        static boolean shouldSerializeCount() {
            return false;
        }
    }

    @Test
    void oneThatDecidesNothingIsAWarning() {
        plain(Misspelt.class);

        assertThat(logs.lines())
                .singleElement()
                .asString()
                .contains(
                        "prizeSpecified decides nothing, as there is no member prize",
                        "shouldSerializeCost() decides nothing, as there is no member cost",
                        "shouldSerializeCount is not obeyed",
                        "sizeSpecified is not obeyed")
                .doesNotContain("userSpecified");
    }
}
