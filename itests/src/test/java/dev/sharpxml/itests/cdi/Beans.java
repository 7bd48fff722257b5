package dev.sharpxml.itests.cdi;

import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.itests.cdi.Employee.Colour;
import dev.sharpxml.itests.cdi.Employee.Money;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import java.math.BigDecimal;

/** The application's unnamed configuration, and its legacy profile. */
@Dependent
public class Beans {
    @XmlOverride(Employee.class)
    public static class EmployeeXml {
        @XmlAttribute("No")
        int id;

        @XmlElement("Called")
        String name;
    }

    @XmlOverride(Employee.class)
    @XmlProfile("legacy")
    public static class LegacyEmployeeXml {
        @XmlElement("NAME")
        String name;
    }

    @ApplicationScoped
    public static class Configuration {
        public String deskElement() {
            return "Seat";
        }
    }

    @ApplicationScoped
    public static class ColourAsInt implements XmlConverter<Colour, Integer> {
        @Override
        public Integer toXml(Colour colour) {
            return colour.red() << 16 | colour.green() << 8 | colour.blue();
        }

        @Override
        public Colour fromXml(Integer rgb) {
            return new Colour(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
        }
    }

    @Produces
    XmlAttributeOverrides desk(Configuration configuration) {
        return XmlAttributeOverrides.builder()
                .add(
                        Employee.class,
                        "desk",
                        XmlAttributes.builder()
                                .element(configuration.deskElement())
                                .build())
                .build();
    }

    @Produces
    XmlConverter<Money, BigDecimal> moneyAsDecimal() {
        return XmlConverter.of(
                Money.class,
                BigDecimal.class,
                money -> BigDecimal.valueOf(money.cents(), 2),
                amount -> new Money(amount.movePointRight(2).longValueExact()));
    }

    @Produces
    XmlWriterSettings writerSettings() {
        return XmlWriterSettings.compact();
    }

    @Produces
    XmlSerializerNamespaces namespaces() {
        return XmlSerializerNamespaces.none();
    }

    @Produces
    @XmlProfile("legacy")
    XmlConverter<Money, Long> moneyAsCents() {
        return XmlConverter.of(Money.class, Long.class, Money::cents, Money::new);
    }

    @Produces
    @XmlProfile("legacy")
    XmlSerializerNamespaces legacyNamespaces() {
        return XmlSerializerNamespaces.of("old", "urn:old");
    }

    @Produces
    @XmlProfile("legacy")
    XmlReaderSettings legacyReaderSettings() {
        return XmlReaderSettings.builder().strict(true).build();
    }
}
