package dev.sharpxml.cdi;

import static dev.sharpxml.cdi.Containers.ADA;
import static dev.sharpxml.cdi.Containers.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.cdi.Containers.Person;
import dev.sharpxml.cdi.Containers.Terse;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.util.TypeLiteral;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The ways to ask for a serializer or a factory. */
class InjectionTest {

    private static final String PERSON = "<Person><Name>Ada</Name><Age>36</Age></Person>";
    private static final String HUMAN = PERSON.replace("Person", "Human");

    @XmlOverride(Person.class)
    @XmlProfile("human")
    @XmlRoot("Human")
    static class Human {}

    abstract static class Repository<T> {
        @Inject
        XmlSerializer<T> inherited;
    }

    @Dependent
    static class User extends Repository<Person> {
        final XmlSerializer<Person> byConstructor;

        @Inject
        XmlSerializer<List<Person>> list;

        @Inject
        XmlSerializer<int[]> array;

        @Inject
        @XmlProfile("human")
        XmlSerializer<Person> profiled;

        @Inject
        Instance<XmlSerializer<Person>> instance;

        @Inject
        @XmlProfile("human")
        Provider<XmlSerializer<Person>> provider;

        @Inject
        @Any
        Instance<XmlSerializer<?>> anySerializer;

        @Inject
        Instance<Object> anything;

        @Inject
        XmlSerializerFactory factory;

        @Inject
        @XmlProfile("human")
        XmlSerializerFactory profiledFactory;

        @Inject
        User(XmlSerializer<Person> people) {
            byConstructor = people;
        }
    }

    private final SeContainer container = start(Terse.class, Human.class, User.class);
    private final User user = container.select(User.class).get();

    @AfterEach
    void stop() {
        container.close();
    }

    @Test
    void injectsASerializerOfAnyType() {
        assertThat(user.byConstructor.toXml(ADA)).isEqualTo(PERSON);
        assertThat(user.inherited.toXml(ADA)).isEqualTo(PERSON);
        assertThat(user.list.toXml(List.of(ADA))).isEqualTo("<ArrayOfPerson>" + PERSON + "</ArrayOfPerson>");
        assertThat(user.array.toXml(new int[] {1})).isEqualTo("<ArrayOfInt><int>1</int></ArrayOfInt>");
    }

    @Test
    void injectsThroughInstanceAndProvider() {
        assertThat(user.instance.get().toXml(ADA)).isEqualTo(PERSON);
        assertThat(user.provider.get().toXml(ADA)).isEqualTo(HUMAN);
    }

    @Test
    void selectsATypeOrProfileThatNoInjectionPointNames() {
        assertThat(user.anything
                        .select(new TypeLiteral<XmlSerializer<Boolean>>() {})
                        .get()
                        .toXml(true))
                .isEqualTo("<boolean>true</boolean>");
        assertThat(user.anySerializer
                        .select(new TypeLiteral<XmlSerializer<Person>>() {}, Containers.profile("human"))
                        .get()
                        .toXml(ADA))
                .isEqualTo(HUMAN);
    }

    @Test
    void aProfilesSerializersComeFromItsFactory() {
        assertThat(user.profiled.toXml(ADA)).isEqualTo(HUMAN);
        assertThat(user.profiled).isSameAs(user.profiledFactory.serializer(Person.class));
        assertThat(user.byConstructor).isSameAs(user.factory.serializer(Person.class));
    }

    @Test
    void aRawLookUpSaysWhatIsMissing() {
        assertThatThrownBy(() -> user.anything.select(XmlSerializer.class).get())
                .hasMessageContaining("with its type argument");
    }
}
