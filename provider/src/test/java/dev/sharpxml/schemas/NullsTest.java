package dev.sharpxml.schemas;

import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.validating;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlText;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java has null where C# has not, and the schema takes what that leaves. */
class NullsTest {
    enum Unit {
        Gram,
        Litre
    }

    record Inside<T>(@XmlAttribute String label, @XmlText T text) {}

    @ParameterizedTest
    @ValueSource(
            classes = {
                Boolean.class,
                Character.class,
                Integer.class,
                Double.class,
                BigDecimal.class,
                BigInteger.class,
                UUID.class,
                QName.class,
                byte[].class,
                String.class,
                Instant.class,
                LocalDate.class,
                LocalTime.class,
                Duration.class,
                Year.class,
                Locale.class,
                URI.class,
                Unit.class
            })
    void textThatIsNull(Class<?> type) {
        Type inside = TypeRef.parameterized(Inside.class, type);
        XmlSerializerFactory factory = plainFactory().build();

        assertRoundTrip(factory.serializer(inside), new Inside<>("a", null));
        assertRoundTrip(
                factory.serializer(TypeRef.parameterized(List.class, inside)), List.of(new Inside<>("a", null)));
    }

    @XmlInclude(Discount.class)
    static class Price {
        @XmlText
        public BigDecimal amount;
    }

    static class Discount extends Price {}

    record Count(@XmlText(dataType = "positiveInteger") String number) {}

    record Offer(@XmlElement(namespace = "urn:a") Price price, Count count) {}

    @Test
    void textKeepsItsTypeAndIsStillChecked() {
        XmlSerializer<Offer> offers = plain(Offer.class);

        assertRoundTrip(offers, new Offer(new Discount(), new Count(null)));
        assertThat(schemaOf(offers)).contains("extension base=\"xs:decimal\"");
        assertThat(refusal(validating(offers), "<Offer><Count>0</Count></Offer>")
                        .reason())
                .contains("the schema refuses it");
    }

    @XmlInclude(Price.class)
    record Anything(Object value) {}

    @Test
    void textThatIsNullInAnElementWithNoType() {
        assertRoundTrip(plain(Anything.class), new Anything(new Price()));
        assertRoundTrip(plain(Anything.class), new Anything(new Discount()));
    }

    record Weight(@XmlText int grams) {}

    record Reading(@XmlText int value, @XmlIgnore boolean valueSpecified) {}

    @Test
    void primitiveTextIsRequiredUnlessItHasACondition() {
        assertRoundTrip(plain(Reading.class), new Reading(0, false));
        assertThat(refusal(validating(plain(Weight.class)), "<Weight/>").reason())
                .contains("the schema refuses it");
    }

    @XmlInclude(Car.class)
    abstract static class Vehicle {
        @XmlAttribute
        public int wheels;
    }

    static class Car extends Vehicle {
        @XmlAttribute
        public int seats;
    }

    record Garage(
            List<Vehicle> vehicles,

            @XmlElement(nullable = true, namespace = "urn:a")
            Car spare) {}

    @Test
    void nilWhereTheTypeIsAbstractOrHasRequiredAttributes() {
        assertRoundTrip(plain(Garage.class), new Garage(Arrays.asList(new Car(), null), null));
    }

    @Test
    void aRootGivesUpWhatNilLacksOnlyIfItIsAnOptional() {
        assertRoundTrip(plain(new TypeRef<Optional<Vehicle>>() {}), Optional.empty());
        assertThat(schemaOf(plain(Vehicle.class))).contains("abstract=\"true\"", "use=\"required\"");
        assertRoundTrip(plain(new TypeRef<Optional<Unit>>() {}), Optional.empty());
        assertThat(schemaOf(plain(Unit.class))).doesNotContain("nillable");
    }

    private static String schemaOf(XmlSerializer<?> serializer) {
        return String.join("", XmlSchemas.of(serializer).documents().values());
    }
}
