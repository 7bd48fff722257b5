package dev.sharpxml.cdi;

import static dev.sharpxml.cdi.Containers.problemsOf;
import static dev.sharpxml.cdi.Containers.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.cdi.Containers.Person;
import dev.sharpxml.cdi.Containers.Terse;
import dev.sharpxml.cdi.Containers.Unmappable;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What fails a deployment, and in which words. */
class DeploymentChecksTest {

    @XmlOverride(Person.class)
    static class NameAsAttribute {
        @XmlAttribute
        String name;
    }

    @Dependent
    static class NameAsElement {
        @Produces
        XmlAttributeOverrides rename() {
            return XmlAttributeOverrides.builder()
                    .add(
                            Person.class,
                            "name",
                            XmlAttributes.builder().element("N").build())
                    .build();
        }
    }

    @Test
    void aConflictNamesBothSources() {
        assertThat(problemsOf(NameAsAttribute.class, NameAsElement.class))
                .singleElement()
                .asString()
                .contains(
                        "The overrides of the unnamed profile: ",
                        "Person.name",
                        "NameAsAttribute",
                        "NameAsElement.rename()");
    }

    @XmlOverride(Person.class)
    @XmlProfile("legacy")
    static class Misspelt {
        @XmlAttribute
        String nmae;
    }

    @Test
    void anUnknownMemberNamesTheNearestRealOne() {
        assertThat(problemsOf(Misspelt.class))
                .singleElement()
                .asString()
                .contains("The overrides of the profile \"legacy\": ", "Misspelt", "nmae", "name");
    }

    @XmlOverride(Person.class)
    static class NullableInt {
        @XmlElement(nullable = true)
        int age;
    }

    @Test
    void anOverrideThatCannotBeMappedFailsThoughNothingUsesIt() {
        assertThat(problemsOf(NullableInt.class))
                .singleElement()
                .asString()
                .startsWith("The override of Person in the unnamed profile: Person.age")
                .contains("nullable");
    }

    @Dependent
    static class BadInjections {
        @Inject
        XmlSerializer<List<Unmappable>> direct;

        @Inject
        Instance<XmlSerializer<Unmappable>> lazy;

        @Inject
        @XmlProfile("absent")
        XmlSerializerFactory factory;
    }

    @Test
    void injectionPointsAreNamed() {
        assertThat(problemsOf(BadInjections.class))
                .satisfiesExactly(
                        direct -> assertThat(direct)
                                .startsWith("BadInjections.direct: ")
                                .contains("Unmappable.worker"),
                        factory -> assertThat(factory)
                                .isEqualTo(
                                        "BadInjections.factory: the profile \"absent\" is unknown. Put @XmlProfile(\"absent\") on a mix-in or a producer."),
                        lazy -> assertThat(lazy)
                                .startsWith("BadInjections.lazy: ")
                                .contains("Unmappable.worker"));
    }

    @RequestScoped
    @Path("bad")
    @jakarta.ws.rs.Produces("application/xml")
    public static class BadResource {
        @GET
        public Unmappable unmappable() {
            return null;
        }

        @GET
        @Path("old")
        @XmlProfile("old")
        public Person old() {
            return null;
        }
    }

    @Test
    void resourceMethodsAreNamed() {
        assertThat(problemsOf(BadResource.class))
                .satisfiesExactly(
                        old -> assertThat(old).startsWith("BadResource.old(): the profile \"old\" is unknown."),
                        entity -> assertThat(entity).startsWith("BadResource.unmappable(): Unmappable.worker"));
    }

    @XmlOverride(Unmappable.class)
    static class Mended {
        @XmlIgnore
        Thread worker;
    }

    @XmlOverride(Person.class)
    @XmlProfile("old")
    @XmlRoot("Old")
    static class Old {}

    @Test
    void resourcesAreCheckedWithTheApplicationsOverridesAndProfiles() {
        assertThatCode(() -> start(BadResource.class, Mended.class, Old.class).close())
                .doesNotThrowAnyException();
    }

    @Dependent
    static class Rivals {
        @Produces
        XmlWriterSettings settings() {
            return XmlWriterSettings.defaults();
        }

        @Produces
        XmlConverter<Thread, String> byName() {
            return XmlConverter.of(Thread.class, String.class, Thread::getName, Thread::new);
        }

        @Produces
        XmlConverter<Thread, Long> byId() {
            return XmlConverter.of(Thread.class, Long.class, Thread::getId, id -> new Thread());
        }
    }

    @Test
    void twoBeansForOneRoleAreBothNamed() {
        String remedy = " of the unnamed profile. Keep one, or make one an @Alternative with a @Priority.";

        assertThat(problemsOf(Terse.class, Rivals.class))
                .containsExactly(
                        "Rivals.byId() and Rivals.byName(): each gives the converter for java.lang.Thread" + remedy,
                        "Rivals.settings() and Terse.settings: each gives the XmlWriterSettings" + remedy);
    }

    @Dependent
    static class BadProducers {
        @Produces
        XmlReaderSettings failing() {
            throw new IllegalStateException("no configuration");
        }

        @Produces
        XmlSerializerNamespaces nothing() {
            return null;
        }

        @Produces
        XmlWriterSettings circular(XmlSerializer<Person> people) {
            return people.writerSettings();
        }
    }

    @Test
    void aProducerThatFailsIsNamed() {
        assertThat(problemsOf(BadProducers.class))
                .containsExactly(
                        "BadProducers.circular(): it configures the unnamed profile, so it cannot inject that profile's serializers or factory. Use XmlSerializer.of there.",
                        "BadProducers.failing(): it threw java.lang.IllegalStateException: no configuration",
                        "BadProducers.nothing(): it gave null.");
    }

    @Test
    void oneDeploymentListsProblemsOfEveryKind() {
        assertThat(problemsOf(
                        NameAsAttribute.class,
                        NameAsElement.class,
                        Misspelt.class,
                        BadInjections.class,
                        BadResource.class))
                .hasSize(7);
    }
}
