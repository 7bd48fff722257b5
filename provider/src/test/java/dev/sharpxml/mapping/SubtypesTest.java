package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import java.util.List;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubtypesTest {

    private static final String XSI = "xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";

    private final XmlSerializerFactory factory = plainFactory()
            .namespaces(XmlSerializerNamespaces.of("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI))
            .build();

    sealed interface Shape {}

    sealed interface Polygon extends Shape {}

    record Circle(@XmlAttribute int radius) implements Shape {}

    record Square(@XmlAttribute int side) implements Polygon {}

    record Drawing(@XmlElement("Shape") List<Shape> shapes) {}

    @Test
    void permittedSubtypesNeedNoInclude() {
        assertMaps(
                factory.serializer(Drawing.class),
                new Drawing(List.of(new Circle(1), new Square(2))),
                "<Drawing " + XSI
                        + "><Shape xsi:type=\"Circle\" Radius=\"1\" /><Shape xsi:type=\"Square\" Side=\"2\" /></Drawing>");
    }

    record Named(
            @XmlElement(type = Circle.class) @XmlElement(type = Square.class)
            List<Shape> shapes) {}

    @Test
    void subtypesCanHaveElementsOfTheirOwn() {
        assertMaps(
                plain(Named.class),
                new Named(List.of(new Square(2), new Circle(1))),
                "<Named><Square Side=\"2\" /><Circle Radius=\"1\" /></Named>");
    }

    sealed interface Result<T> {}

    record Success<T>(T value) implements Result<T> {}

    record Failure<T>(String reason) implements Result<T> {}

    @Test
    void aGenericSubtypeTakesItsBasesArguments() {
        XmlSerializer<Result<Integer>> results = factory.serializer(new TypeRef<>() {});

        assertMaps(
                results,
                new Success<>(1),
                "<ResultOfInt32 " + XSI + " xsi:type=\"SuccessOfInt32\"><Value>1</Value></ResultOfInt32>");
        assertRoundTrip(results, new Failure<>("no"));
    }

    @Test
    void anAbstractTypeNeedsAnXsiType() {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> plain(Drawing.class).fromXml("<Drawing><Shape/></Drawing>"))
                .withMessageContaining("/Drawing/Shape[1]")
                .withMessageContaining("Shape is abstract, so the element needs an xsi:type: one of Circle, Square");
    }

    static class Employee {
        public Employee boss;
    }

    static class Manager extends Employee {}

    record Group(Employee manager, Object other) {}

    @Test
    void aSubtypeThatWasNotIncludedCannotBeWritten() {
        assertThatExceptionOfType(XmlWriteException.class)
                .isThrownBy(() -> plain(Group.class).toXml(new Group(new Manager(), null)))
                .withMessage(
                        "Cannot write /Group/Manager: Manager is not a known subtype of Employee. Add @XmlInclude(Manager.class) to Employee.");
        assertThatExceptionOfType(XmlWriteException.class)
                .isThrownBy(() -> plain(Group.class).toXml(new Group(null, new Manager())))
                .withMessageStartingWith("Cannot write /Group/Other: Manager is not a known type");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Manager", "dev.sharpxml.mapping.SubtypesTest.Manager", "java.util.ArrayList"})
    void aDocumentCannotNameATypeThatTheMappingDoesNotKnow(String type) {
        for (String member : List.of("Manager", "Other")) {
            String xml = "<Group " + XSI + "><" + member + " xsi:type='" + type + "'/></Group>";

            assertThatExceptionOfType(XmlReadException.class)
                    .isThrownBy(() -> plain(Group.class).fromXml(xml))
                    .withMessageContaining("/Group/" + member)
                    .withMessageContaining("is unknown");
        }
    }

    @Test
    void aKnownTypeThatIsNoSubtypeIsRefused() {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> plain(Group.class).fromXml("<Group " + XSI + "><Manager xsi:type='Group'/></Group>"))
                .withMessageContaining("The known types are Employee");
    }

    @Test
    void aCycleIsReportedWithThePathThatClosesIt() {
        Employee employee = new Employee();
        employee.boss = new Employee();
        employee.boss.boss = employee;

        assertThatExceptionOfType(XmlWriteException.class)
                .isThrownBy(() -> plain(Group.class).toXml(new Group(employee, null)))
                .withMessageContaining("cycle")
                .extracting(XmlWriteException::path)
                .isEqualTo("/Group/Manager/Boss/Boss");
    }

    @Test
    void anObjectThatIsOnlySharedIsNoCycle() {
        Employee shared = new Employee();

        assertRoundTrip(plain(Group.class), new Group(shared, shared));
    }
}
