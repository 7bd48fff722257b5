package dev.sharpxml.schemas;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.element;
import static dev.sharpxml.testing.Mappings.plain;

import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.annotation.XmlType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Mappings that XSD's rules forbid in their plain form still get a schema that takes what they write. */
class AwkwardModelsTest {

    record Repeated(
            @XmlElement(value = "A", order = 0) String first,
            @XmlElement(order = 1) String between,
            @XmlElement(value = "A", order = 2) String second,
            @XmlElement(order = 3) int fixed,
            @XmlElement(value = "Between", order = 4) Integer number) {}

    @Test
    void oneNameInSeveralPlaces() {
        assertRoundTrip(plain(Repeated.class), new Repeated("a", "b", "c", 1, 2));
        assertRoundTrip(plain(Repeated.class), new Repeated(null, "b", "c", 1, null));
    }

    @XmlInclude(Extended.class)
    static class Open {
        public int id;

        @XmlAnyElement
        public Element extra = element("<Extra/>");
    }

    static class Extended extends Open {
        public String name = "a";
    }

    @XmlInclude(Opened.class)
    static class Closed {
        public String name = "a";
    }

    static class Opened extends Closed {
        @XmlAnyElement
        public Element extra = element("<Extra/>");
    }

    @Test
    void aWildcardThatCompetesAcrossInheritance() {
        assertRoundTrip(plain(Open.class), new Extended());
        assertRoundTrip(plain(Open.class), new Open());
        assertRoundTrip(plain(Closed.class), new Opened());
    }

    sealed interface Swims {}

    sealed interface Flies {}

    static class Bird {
        public String name = "a";
    }

    static final class Duck extends Bird implements Swims, Flies {}

    record Drone(int rotors) implements Swims, Flies {}

    record Pond(List<Swims> swimmers, List<Flies> fliers) {}

    @Test
    void aClassWithSeveralSupertypes() {
        assertRoundTrip(
                plain(Pond.class), new Pond(List.of(new Duck(), new Drone(4)), List.of(new Drone(4), new Duck())));
    }

    @XmlInclude({Label.class, Group.class})
    static class Part {
        @XmlAttribute
        public String id;
    }

    static class Label extends Part {
        @XmlText
        public int number;
    }

    static class Group extends Part {
        public Part[] parts = {new Label(), new Part()};
    }

    @Test
    void textInOneSubtypeAndElementsInAnother() {
        assertRoundTrip(plain(Part.class), new Group());
    }

    @XmlType(anonymous = true)
    record Nest(Nest inner) {}

    @Test
    void anAnonymousTypeThatHoldsItself() {
        assertRoundTrip(plain(Nest.class), new Nest(new Nest(null)));
    }

    enum Mode {
        A,
        B
    }

    record Modes(
            Mode one, EnumSet<Mode> several, @XmlAttribute List<Mode> words) {}

    @Test
    void anEnumThatIsAlsoFlags() {
        assertRoundTrip(plain(Modes.class), new Modes(Mode.A, EnumSet.allOf(Mode.class), List.of(Mode.B, Mode.B)));
    }

    record Defaults(
            @XmlDefaultValue("a\n\"b\" <&") String text,
            @XmlAttribute @XmlDefaultValue(" 1 ") boolean flag,
            @XmlDefaultValue("") String empty) {}

    @Test
    void defaultsThatNeedEscapingOrAreNotCanonical() {
        assertRoundTrip(plain(Defaults.class), new Defaults("", false, "a"));
    }

    record Tables(Map<String, Integer> counts, Map<Integer, String> names, List<Map<String, Mode>> modes) {}

    @Test
    void severalMapsWhoseEntriesShareAName() {
        assertRoundTrip(plain(Tables.class), new Tables(Map.of("a", 1), Map.of(1, "a"), List.of(Map.of("a", Mode.A))));
    }

    record Range<T>(T from) {}

    record Ranges(List<Range<Instant>> moments, List<Range<LocalDate>> days) {}

    @Test
    void genericTypesThatShareADotNetName() {
        assertRoundTrip(
                plain(Ranges.class),
                new Ranges(List.of(new Range<>(Instant.EPOCH)), List.of(new Range<>(LocalDate.EPOCH))));
    }

    static class Counted {
        @XmlAttribute
        public int id;

        public int count;
    }

    static class Uncounted extends Counted {
        @XmlIgnore
        public boolean countSpecified;

        public boolean shouldSerializeId() {
            return false;
        }
    }

    @Test
    void aConditionThatASubclassAdds() {
        assertMaps(plain(Uncounted.class), new Uncounted(), "<Uncounted />");
    }

    record Caption(@XmlAttribute("xml:lang") Locale language) {}

    record Picture(@XmlAttribute("xml:lang") String language, Caption caption) {}

    @Test
    void oneGlobalAttributeOfTwoTypes() {
        assertRoundTrip(plain(Picture.class), new Picture("en", new Caption(Locale.UK)));
    }

    @XmlType(anonymous = true)
    enum Side {
        Left,
        Right
    }

    record Sides(List<Side> single, List<EnumSet<Side>> several) {}

    @Test
    void listsOfAnAnonymousEnumAndOfItsFlags() {
        assertRoundTrip(plain(Sides.class), new Sides(List.of(Side.Left), List.of(EnumSet.allOf(Side.class))));
    }
}
