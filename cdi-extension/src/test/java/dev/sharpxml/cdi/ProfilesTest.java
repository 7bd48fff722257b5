package dev.sharpxml.cdi;

import static dev.sharpxml.cdi.Containers.ADA;
import static dev.sharpxml.cdi.Containers.start;
import static dev.sharpxml.cdi.Containers.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.cdi.Containers.Person;
import dev.sharpxml.cdi.Containers.Terse;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.util.TypeLiteral;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

/** How a profile lies over the unnamed configuration, and how an application's own factory replaces either. */
class ProfilesTest {

    @XmlOverride(Person.class)
    static class Attributes {
        @XmlAttribute
        String name;

        @XmlAttribute
        int age;
    }

    @XmlOverride(Person.class)
    @XmlProfile("legacy")
    static class Legacy {
        @XmlElement("Years")
        int age;
    }

    @Dependent
    static class Declared {
        @Produces
        @XmlProfile("declared")
        XmlWriterSettings settings(XmlSerializer<Person> unnamed) {
            return unnamed.writerSettings().toBuilder()
                    .omitXmlDeclaration(false)
                    .build();
        }
    }

    @Test
    void aProfileReplacesOnlyWhatItNames() {
        try (SeContainer container = start(Terse.class, Attributes.class, Legacy.class, Declared.class)) {
            assertThat(xml(container)).isEqualTo("<Person Name=\"Ada\" Age=\"36\" />");
            assertThat(xml(container, "legacy")).isEqualTo("<Person Name=\"Ada\"><Years>36</Years></Person>");
            assertThat(xml(container, "declared"))
                    .isEqualTo("<?xml version=\"1.0\" encoding=\"utf-8\"?>" + xml(container));
        }
    }

    @Dependent
    static class OwnFactory {
        @Produces
        XmlSerializerFactory factory() {
            return XmlSerializerFactory.builder()
                    .writerSettings(XmlWriterSettings.compact())
                    .namespaces(XmlSerializerNamespaces.none())
                    .naming(XmlNaming.Style.AS_DECLARED)
                    .overrides(XmlAttributeOverrides.builder()
                            .mixIn(Person.class, Attributes.class)
                            .build())
                    .build();
        }
    }

    @Test
    void theApplicationsFactoryReplacesOursAndUnderliesTheProfiles() {
        try (SeContainer container = start(OwnFactory.class, Legacy.class)) {
            assertThat(container
                            .select(new TypeLiteral<XmlSerializer<Person>>() {})
                            .get()
                            .toXml(ADA))
                    .isEqualTo(xml(container))
                    .isEqualTo("<Person name=\"Ada\" age=\"36\" />");
            assertThat(xml(container, "legacy")).isEqualTo("<Person name=\"Ada\"><Years>36</Years></Person>");
        }
    }

    @XmlOverride(Person.class)
    static class Ageless {
        @XmlIgnore
        int age;
    }

    @Test
    void aMixInIsLaidOverTheApplicationsFactory() {
        try (SeContainer container = start(OwnFactory.class, Ageless.class)) {
            assertThat(xml(container)).isEqualTo("<Person name=\"Ada\" />");
        }
    }

    @Test
    void warnsOfBeansThatTheApplicationsFactoryLeavesUnused() {
        List<String> warnings = new ArrayList<>();
        Logger logger = Logger.getLogger("dev.sharpxml.cdi");
        logger.setFilter(record -> !warnings.add(record.getMessage()));
        try {
            start(OwnFactory.class, Terse.class).close();
        } finally {
            logger.setFilter(null);
        }

        assertThat(warnings)
                .containsExactly("The application has its own XmlSerializerFactory for the unnamed profile, so these"
                        + " apply only if its producer adds them: Terse.namespaces, Terse.settings");
    }

    @Dependent
    static class Conventions {
        @Produces
        @XmlProfile("loose")
        XmlSerializerFactory factory() {
            return XmlSerializerFactory.builder()
                    .conventions(Locale.FRENCH)
                    .writerSettings(XmlWriterSettings.compact())
                    .build();
        }
    }

    record Reading(double value) {}

    @Test
    void aProfileCanBeAFactoryInConventionMode() {
        try (SeContainer container = start(Terse.class, Conventions.class)) {
            TypeLiteral<XmlSerializer<Reading>> readings = new TypeLiteral<>() {};

            assertThat(container
                            .select(readings, Containers.profile("loose"))
                            .get()
                            .toXml(new Reading(7.2)))
                    .isEqualTo("<Reading><Value>7,2</Value></Reading>");
            assertThat(container.select(readings).get().toXml(new Reading(7.2))).contains("7.2");
        }
    }

    @Dependent
    @Path("v1")
    @XmlProfile("legacy")
    static class Resource {}

    @Test
    void aResourceThatSelectsAProfileKeepsTheDefaultQualifier() {
        try (SeContainer container = start(Legacy.class, Resource.class)) {
            assertThat(container.getBeanManager().getBeans(Resource.class)).hasSize(1);
        }
    }
}
