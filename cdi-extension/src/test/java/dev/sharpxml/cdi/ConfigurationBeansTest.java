package dev.sharpxml.cdi;

import static dev.sharpxml.cdi.Containers.ADA;
import static dev.sharpxml.cdi.Containers.start;
import static dev.sharpxml.cdi.Containers.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.cdi.Containers.Person;
import dev.sharpxml.cdi.Containers.Terse;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.util.TypeLiteral;
import jakarta.inject.Qualifier;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The beans that make up a factory. */
class ConfigurationBeansTest {

    @XmlOverride(Person.class)
    static class NameAsAttribute {
        @XmlAttribute("N")
        String name;
    }

    @XmlOverride(Person.class)
    @XmlRoot("Human")
    interface Rooted {}

    @ApplicationScoped
    static class Config {
        String ageTag() {
            return "Years";
        }
    }

    @Dependent
    static class Configured {
        static final AtomicInteger DISPOSED = new AtomicInteger();

        @Produces
        XmlAttributeOverrides age(Config config) {
            return XmlAttributeOverrides.builder()
                    .add(
                            Person.class,
                            "age",
                            XmlAttributes.builder().element(config.ageTag()).build())
                    .build();
        }

        void dispose(@Disposes XmlAttributeOverrides overrides) {
            DISPOSED.incrementAndGet();
        }
    }

    @Test
    void mergesMixInsAndProducersThatDependOnOtherBeans() {
        try (SeContainer container =
                start(Terse.class, NameAsAttribute.class, Rooted.class, Config.class, Configured.class)) {
            assertThat(xml(container)).isEqualTo("<Human N=\"Ada\"><Years>36</Years></Human>");
            assertThat(container.select(NameAsAttribute.class).isUnsatisfied()).isTrue();
        }
    }

    @Test
    void disposesOfWhatWasProducedWhenTheApplicationStops() {
        int before = Configured.DISPOSED.get();
        SeContainer container = start(Config.class, Configured.class);
        int whileRunning = Configured.DISPOSED.get();
        container.close();

        assertThat(whileRunning).isEqualTo(before);
        assertThat(Configured.DISPOSED).hasValue(before + 1);
    }

    @Dependent
    static class Strict {
        @Produces
        XmlReaderSettings settings = XmlReaderSettings.builder().strict(true).build();
    }

    @Test
    void appliesReaderSettings() {
        try (SeContainer container = start(Strict.class)) {
            XmlSerializer<Person> people =
                    container.select(XmlSerializerFactory.class).get().serializer(Person.class);

            assertThatThrownBy(() -> people.fromXml("<Person><Extra/></Person>"))
                    .isInstanceOf(XmlReadException.class)
                    .hasMessageContaining("Extra");
        }
    }

    record Colour(int rgb) {}

    record Money(long cents) {}

    record Paint(Colour colour, Money price) {}

    @ApplicationScoped
    static class ColourAsHex implements XmlConverter<Colour, String> {
        @Override
        public String toXml(Colour colour) {
            return Integer.toHexString(colour.rgb());
        }

        @Override
        public Colour fromXml(String hex) {
            return new Colour(Integer.parseInt(hex, 16));
        }
    }

    @Dependent
    static class Converters {
        @Produces
        XmlConverter<Money, Long> money() {
            return XmlConverter.of(Money.class, Long.class, Money::cents, Money::new);
        }

        @Produces
        @XmlProfile("decimal")
        XmlConverter<Colour, Integer> colour() {
            return XmlConverter.of(Colour.class, Integer.class, Colour::rgb, Colour::new);
        }
    }

    @Test
    void appliesConvertersAndLetsAProfileReplaceOne() {
        Paint paint = new Paint(new Colour(255), new Money(5));
        TypeLiteral<XmlSerializer<Paint>> paints = new TypeLiteral<>() {};
        try (SeContainer container = start(Terse.class, ColourAsHex.class, Converters.class)) {
            assertThat(container.select(paints).get().toXml(paint))
                    .isEqualTo("<Paint><Colour>ff</Colour><Price>5</Price></Paint>");
            assertThat(container
                            .select(paints, Containers.profile("decimal"))
                            .get()
                            .toXml(paint))
                    .isEqualTo("<Paint><Colour>255</Colour><Price>5</Price></Paint>");
        }
    }

    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    @interface Private {}

    @Dependent
    static class PrivateSettings {
        @Produces
        @Private
        XmlWriterSettings settings = XmlWriterSettings.defaults();
    }

    @Test
    void ignoresABeanWithTheApplicationsOwnQualifier() {
        try (SeContainer container = start(Terse.class, PrivateSettings.class)) {
            assertThat(xml(container)).isEqualTo("<Person><Name>Ada</Name><Age>36</Age></Person>");
        }
    }

    @Alternative
    @Priority(1)
    @Dependent
    static class Prefixed {
        @Produces
        XmlSerializerNamespaces namespaces = XmlSerializerNamespaces.of("a", "urn:a");
    }

    @Test
    void anAlternativeReplacesABean() {
        try (SeContainer container = start(Terse.class, Prefixed.class)) {
            assertThat(xml(container)).startsWith("<Person xmlns:a=\"urn:a\">");
        }
    }

    @Test
    void twoApplicationsDoNotSeeEachOthersOverrides() {
        try (SeContainer first = start(Terse.class, Rooted.class);
                SeContainer second = start(Terse.class, NameAsAttribute.class)) {
            assertThat(xml(first)).isEqualTo("<Human><Name>Ada</Name><Age>36</Age></Human>");
            assertThat(xml(second)).isEqualTo("<Person N=\"Ada\"><Age>36</Age></Person>");
            assertThat(XmlSerializer.of(Person.class).toXml(ADA)).contains("<Person ", "<Name>");
        }
    }
}
