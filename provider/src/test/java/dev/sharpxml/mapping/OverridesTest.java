package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlRoot;
import org.junit.jupiter.api.Test;

@SuppressWarnings("unused")
class OverridesTest {

    enum Role {
        Admin,
        Guest
    }

    @XmlRoot("Human")
    static class Person {
        @XmlElement(value = "Identity", nullable = true)
        public Integer id = 1;

        public Role role = Role.Admin;
        private String fullName = "Ann";
        private String secret = "s";

        public String getFullName() {
            return fullName;
        }

        public void setFullName(String fullName) {
            this.fullName = fullName;
        }
    }

    static class Employee extends Person {}

    @XmlRoot("Staff")
    abstract static class PersonXml {
        @XmlAttribute("GuidID")
        Integer id;

        @XmlElement("Name")
        abstract String getFullName();
    }

    enum RoleXml {
        @XmlEnum("root")
        Admin
    }

    private static final XmlAttributes ATTRIBUTE =
            XmlAttributes.builder().attribute().build();
    private static final XmlAttributes IGNORE = XmlAttributes.builder().ignore().build();

    @Test
    void aMixInStandsForATypeItsMembersOrItsConstants() {
        XmlAttributeOverrides.Builder overrides =
                builder().mixIn(Person.class, PersonXml.class).mixIn(Role.class, RoleXml.class);

        assertMaps(
                serializer(overrides, Person.class),
                new Person(),
                "<Staff GuidID=\"1\"><Role>root</Role><Name>Ann</Name></Staff>");
    }

    @Test
    void theFluentFormSaysTheSameAsAMixIn() {
        XmlAttributeOverrides fluent = builder()
                .add(Person.class, XmlAttributes.builder().root("Staff").build())
                .add(
                        Person.class,
                        "id",
                        XmlAttributes.builder().attribute("GuidID").build())
                .add(
                        Person.class,
                        "fullName",
                        XmlAttributes.builder().element("Name").build())
                .build();

        assertThat(fluent)
                .isEqualTo(builder().mixIn(Person.class, PersonXml.class).build())
                .hasSameHashCodeAs(
                        builder().mixIn(Person.class, PersonXml.class).build())
                .isNotEqualTo(XmlAttributeOverrides.none());
        assertThat(fluent.types()).containsExactly(Person.class);
    }

    @Test
    void anOverrideReplacesAllItsMembersAnnotations() {
        XmlSerializer<Person> people = serializer(
                builder().add(Person.class, "id", XmlAttributes.builder().build()), Person.class);
        Person nobody = new Person();
        nobody.id = null;

        assertThat(people.toXml(new Person())).startsWith("<Human><Id>1</Id>");
        assertThat(people.toXml(nobody)).startsWith("<Human><Role>");
    }

    @Test
    void anOverrideMakesAPrivateFieldAMember() {
        assertThat(serializer(builder().add(Person.class, "secret", ATTRIBUTE), Person.class)
                        .toXml(new Person()))
                .startsWith("<Human Secret=\"s\">");
    }

    @Test
    void anOverrideOnASubclassLeavesItsBaseAlone() {
        XmlSerializerFactory factory = plainFactory()
                .include(Employee.class)
                .overrides(builder()
                        .add(Person.class, "role", IGNORE)
                        .add(Employee.class, "id", ATTRIBUTE)
                        .build())
                .build();

        assertMaps(
                factory.serializer(Employee.class),
                new Employee(),
                "<Employee Id=\"1\"><FullName>Ann</FullName></Employee>");
        assertMaps(
                factory.serializer(Person.class),
                new Person(),
                "<Human><Identity>1</Identity><FullName>Ann</FullName></Human>");
        assertRoundTrip(factory.serializer(Person.class), new Employee());
    }

    record Point(int x, int y) {}

    interface PointXml {
        @XmlAttribute
        int x();
    }

    @Test
    void overridesMergeAndMayRepeatEachOther() {
        XmlSerializerFactory factory = plainFactory()
                .overrides(builder().mixIn(Point.class, PointXml.class).build())
                .overrides(builder()
                        .add(Point.class, "x", ATTRIBUTE)
                        .add(Point.class, "y", ATTRIBUTE)
                        .build())
                .build();

        assertMaps(factory.serializer(Point.class), new Point(1, 2), "<Point X=\"1\" Y=\"2\" />");
        assertMaps(plain(Point.class), new Point(1, 2), "<Point><X>1</X><Y>2</Y></Point>");
    }

    @Test
    void twoThatDisagreeAreAnErrorNamingBoth() {
        XmlSerializerFactory.Builder factory = plainFactory()
                .overrides(builder().mixIn(Point.class, PointXml.class).build())
                .overrides(builder().add(Point.class, "x", IGNORE).build().withSource("the legacy module"));

        assertThatExceptionOfType(XmlMappingException.class)
                .isThrownBy(factory::build)
                .withMessageContainingAll(
                        "Point.x has overrides that disagree",
                        PointXml.class.getName(),
                        "the legacy module says [@XmlIgnore]");
    }

    @Test
    void overridesCanBeLaidOverOthersOnPurpose() {
        XmlAttributeOverrides under = builder()
                .add(Point.class, "x", ATTRIBUTE)
                .add(Point.class, "y", ATTRIBUTE)
                .build();
        XmlAttributeOverrides over = builder().add(Point.class, "x", IGNORE).build();
        XmlSerializerFactory derived = plainFactory().overrides(under).build().toBuilder()
                .overrides(over)
                .build();

        assertThat(serializer(builder().add(under.overriddenBy(over)), Point.class)
                        .toXml(new Point(1, 2)))
                .isEqualTo("<Point Y=\"2\" />");
        assertThat(derived.serializer(Point.class).toXml(new Point(1, 2))).isEqualTo("<Point Y=\"2\" />");
    }

    static class Misspelt {
        @XmlAttribute
        String fulName;
    }

    @Test
    void anUnknownMemberIsAnErrorNamingTheNearest() {
        XmlAttributeOverrides.Builder overrides = builder()
                .mixIn(Person.class, Misspelt.class)
                .add(Person.class, "Id", ATTRIBUTE)
                .add(Role.class, "Gest", IGNORE);

        assertThatExceptionOfType(XmlMappingException.class)
                .isThrownBy(overrides::build)
                .satisfies(mistake -> assertThat(mistake.problems())
                        .containsExactly(
                                "Person has no member \"fulName\", which the mix-in " + Misspelt.class.getName()
                                        + " names. The nearest is \"fullName\".",
                                "Person has no member \"Id\". The nearest is \"id\".",
                                "Role has no constant \"Gest\". The nearest is \"Guest\"."));
    }

    @Test
    void anAnnotationWhereItCannotStandIsAnError() {
        assertThatExceptionOfType(XmlMappingException.class)
                .isThrownBy(builder().add(Person.class, ATTRIBUTE)::build)
                .withMessageContaining("Person: @XmlAttribute cannot stand there");
    }

    @Test
    void whatWasBuiltDoesNotChangeWithItsBuilder() {
        XmlAttributeOverrides.Builder overrides = builder();
        XmlSerializerFactory.Builder factories = plainFactory();
        XmlAttributeOverrides empty = overrides.build();
        XmlSerializerFactory factory = factories.build();

        factories.overrides(overrides.add(Point.class, "x", IGNORE).build()).defaultNamespace("urn:a");

        assertThat(empty).isEqualTo(XmlAttributeOverrides.none());
        assertThat(factory.serializer(Point.class).toXml(new Point(1, 2))).isEqualTo("<Point><X>1</X><Y>2</Y></Point>");
    }

    private static XmlAttributeOverrides.Builder builder() {
        return XmlAttributeOverrides.builder();
    }

    private static <T> XmlSerializer<T> serializer(XmlAttributeOverrides.Builder overrides, Class<T> type) {
        return plainFactory().overrides(overrides.build()).build().serializer(type);
    }
}
