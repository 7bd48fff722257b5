package dev.sharpxml.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.annotation.XmlAnyAttribute;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlChoiceIdentifier;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlNamespaceDeclarations;
import dev.sharpxml.annotation.XmlSchemaForm;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.annotation.XmlType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

@SuppressWarnings({"unused", "serial"})
class ModelMistakesTest {

    record Customer(String name) {}

    static class Line {
        Line(int number) {}
    }

    record Order(List<Line> lines, @XmlAttribute Customer id) {}

    @Test
    void reportsEveryProblemAtOnce() {
        assertThatExceptionOfType(XmlMappingException.class)
                .isThrownBy(() -> XmlSerializer.of(Order.class))
                .withMessage("""
                        Order cannot be mapped (2 problems):
                          Order.lines -> Line: no constructor without arguments. Add one, or make Line a record.
                          Order.id: @XmlAttribute cannot hold the complex type Customer. Use @XmlElement.""");
    }

    static class Billing {
        static class Line extends Ordered {
            Line(int number) {}
        }
    }

    record Invoice(Line ordered, Billing.Line billed) {}

    @Test
    void tellsApartTwoClassesOfOneNameAndAdvisesARecordOnlyWhereOneCanBe() {
        String outer = ModelMistakesTest.class.getName();

        assertThatExceptionOfType(XmlMappingException.class)
                .isThrownBy(() -> XmlSerializer.of(Invoice.class))
                .satisfies(mistake -> assertThat(mistake.problems())
                        .contains(
                                "Invoice.ordered -> " + outer
                                        + ".Line: no constructor without arguments. Add one, or make Line a record.",
                                "Invoice.billed -> " + outer
                                        + ".Billing.Line: no constructor without arguments. Add one."));
    }

    class Inner {}

    interface Open {}

    enum Way {
        Phone
    }

    enum Spaced {
        @XmlEnum("a b")
        A
    }

    @XmlType("Customer")
    record Impostor() {}

    @XmlType(anonymous = true)
    record Nameless() {}

    static class Failure extends Exception {}

    static class Fixed extends ArrayList<String> {
        Fixed(int size) {}
    }

    record SameElement(String a, @XmlElement("A") String b) {}

    record SameAttribute(
            @XmlAttribute String a, @XmlAttribute("A") String b) {}

    record NilPrimitive(@XmlElement(nullable = true) int a) {}

    record Unqualified(
            @XmlElement(namespace = "urn:a", form = XmlSchemaForm.UNQUALIFIED)
            String a) {}

    record WrongDataType(@XmlElement(dataType = "date") int a) {}

    record ComplexDataType(@XmlElement(dataType = "string") Customer a) {}

    record JdkType(Thread a) {}

    record JdkInterface(List<Number> a) {}

    record NoImplementation(Open a) {}

    record Both(@XmlElement @XmlAttribute String a) {}

    record NotAList(@XmlArray String a) {}

    record TwoTexts(@XmlText String a, @XmlText String b) {}

    record TypedText(@XmlText int a, String b) {}

    record ComplexText(@XmlText Customer a) {}

    record WrongType(@XmlElement(type = String.class) Customer a) {}

    record OneTypeTwice(@XmlElement("A") @XmlElement("B") String a) {}

    record HalfOrdered(@XmlElement(order = 1) String a, String b) {}

    static class Ordered {
        @XmlElement(order = 1)
        public int a;
    }

    static class Unordered extends Ordered {
        public int b;
    }

    record SameOrder(
            @XmlElement(order = 1) String a,
            @XmlElement(order = 1) String b) {}

    record NoIdentifier(
            @XmlChoiceIdentifier("kynd") @XmlElement("Phone")
            String a,

            @XmlIgnore Way kind) {}

    record NoConstant(
            @XmlChoiceIdentifier("kind") @XmlElement("Phone") @XmlElement("Fax")
            String a,

            @XmlIgnore Way kind) {}

    record WrittenIdentifier(
            @XmlChoiceIdentifier("kind") @XmlElement("Phone")
            String a,

            Way kind) {}

    record WrongAnyElement(@XmlAnyElement String a) {}

    record TwoAnyElements(
            @XmlAnyElement Element a, @XmlAnyElement Element b) {}

    record WrongAnyAttribute(@XmlAnyAttribute Map<String, String> a) {}

    record WrongDeclarations(@XmlNamespaceDeclarations String a) {}

    record BareDeclarations(XmlSerializerNamespaces a) {}

    record WrongDefault(@XmlDefaultValue("many") int a) {}

    record Xmlns(@XmlAttribute("xmlns") String a) {}

    record Prefixed(@XmlAttribute("p:a") String a) {}

    record SpacedFlags(EnumSet<Spaced> a) {}

    record SameTypeName(Customer a, Impostor b) {}

    @XmlInclude(Nameless.class)
    record IncludesNameless() {}

    record Growing<T>(Growing<List<T>> next) {}

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        Inner.class, "Inner: no constructor without arguments. It is an inner class: make it static."),
                Arguments.of(Fixed.class, "Fixed: no constructor without arguments."),
                Arguments.of(Failure.class, "Failure: it extends java.lang.Throwable, whose state cannot be mapped."),
                Arguments.of(SameElement.class, "SameElement.b: SameElement.a also has the element <A>. Rename one"),
                Arguments.of(SameAttribute.class, "SameAttribute.b: SameAttribute.a also has the attribute \"A\"."),
                Arguments.of(
                        NilPrimitive.class, "NilPrimitive.a: nullable does not fit the primitive int. Use Integer."),
                Arguments.of(Unqualified.class, "Unqualified.a: @XmlElement cannot have both a namespace and the form"),
                Arguments.of(WrongDataType.class, "WrongDataType.a: the dataType \"date\" does not fit int."),
                Arguments.of(
                        ComplexDataType.class, "ComplexDataType.a: the dataType \"string\" does not fit Customer."),
                Arguments.of(
                        JdkType.class, "JdkType.a -> Thread: this JDK type has no mapping. Register an XmlConverter"),
                Arguments.of(JdkInterface.class, "JdkInterface.a -> Number: this JDK type has no mapping."),
                Arguments.of(
                        NoImplementation.class,
                        "NoImplementation.a -> Open: an interface with no known implementation."),
                Arguments.of(Both.class, "Both.a: @XmlAttribute and @XmlElement exclude each other."),
                Arguments.of(NotAList.class, "NotAList.a: @XmlArray and @XmlArrayItem need an array"),
                Arguments.of(TwoTexts.class, "TwoTexts.b: TwoTexts.a also has @XmlText."),
                Arguments.of(TypedText.class, "TypedText.a: @XmlText beside elements must be a String."),
                Arguments.of(ComplexText.class, "ComplexText.a: @XmlText cannot hold the complex type Customer."),
                Arguments.of(WrongType.class, "WrongType.a: @XmlElement has the type String, which is not a Customer."),
                Arguments.of(OneTypeTwice.class, "OneTypeTwice.a: two of its elements hold String."),
                Arguments.of(HalfOrdered.class, "HalfOrdered.b: other members have an order"),
                Arguments.of(Unordered.class, "Unordered.b: other members have an order"),
                Arguments.of(SameOrder.class, "SameOrder.b: SameOrder.a also has the order 1."),
                Arguments.of(NoIdentifier.class, "NoIdentifier.a: its choice identifier \"kynd\" is not a member"),
                Arguments.of(NoConstant.class, "NoConstant.a: Way has no constant spelt \"Fax\"."),
                Arguments.of(
                        WrittenIdentifier.class,
                        "WrittenIdentifier.a: its choice identifier \"kind\" needs @XmlIgnore."),
                Arguments.of(WrongAnyElement.class, "WrongAnyElement.a: @XmlAnyElement needs a DOM Element"),
                Arguments.of(TwoAnyElements.class, "TwoAnyElements.b: TwoAnyElements.a also has an @XmlAnyElement"),
                Arguments.of(
                        WrongAnyAttribute.class, "WrongAnyAttribute.a: @XmlAnyAttribute needs a Map<QName, String>."),
                Arguments.of(WrongDeclarations.class, "WrongDeclarations.a: @XmlNamespaceDeclarations needs"),
                Arguments.of(BareDeclarations.class, "BareDeclarations.a -> XmlSerializerNamespaces: it needs"),
                Arguments.of(WrongDefault.class, "WrongDefault.a: @XmlDefaultValue does not fit: expected an int"),
                Arguments.of(Xmlns.class, "Xmlns.a: xmlns is no attribute."),
                Arguments.of(Prefixed.class, "Prefixed.a: an attribute's name has no prefix."),
                Arguments.of(SpacedFlags.class, "SpacedFlags.a -> Spaced: a flag cannot be empty or have a space"),
                Arguments.of(SameTypeName.class, "both have the XML type name \"Customer\"."),
                Arguments.of(
                        IncludesNameless.class, "IncludesNameless -> Nameless: an anonymous type cannot be included"),
                Arguments.of(Growing.class, "it holds itself without end."));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void namesTheMemberAndTheRemedy(Class<?> model, String problem) {
        assertThatExceptionOfType(XmlMappingException.class)
                .isThrownBy(() -> XmlSerializer.of(model))
                .satisfies(mistake -> assertThat(mistake.problems())
                        .singleElement()
                        .asString()
                        .contains(problem));
    }
}
