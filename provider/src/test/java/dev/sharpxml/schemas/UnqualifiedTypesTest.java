package dev.sharpxml.schemas;

import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.assertSameValue;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static dev.sharpxml.testing.Reads.strictly;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlSchemaForm;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.testing.Reads;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** As in .NET, a type in no namespace has no prefix in {@code xsi:type}, even under a default namespace. */
class UnqualifiedTypesTest {
    enum Size {
        Small
    }

    @XmlInclude(Ring.class)
    static class Shape {
        @XmlAttribute(form = XmlSchemaForm.QUALIFIED)
        public int layer;

        public List<String> tags;
    }

    static class Ring extends Shape {
        public int radius;
    }

    record Price(@XmlText BigDecimal amount) {}

    record Note(@XmlText String text, String author) {}

    @XmlRoot(namespace = "urn:a")
    record Box(Object content) {}

    @XmlRoot(namespace = "urn:a")
    record Drawing(Object content, Shape shape, List<String> tags) {}

    private final XmlSerializerFactory factory = plainFactory()
            .include(Size.class, Shape.class, Price.class, Note.class)
            .include(new TypeRef<List<String>>() {})
            .build();

    static Stream<Object> values() {
        return Stream.of(Size.Small, fill(new Shape()), ring(), new Price(null), new Note("a", "b"), List.of("a"));
    }

    private static Ring ring() {
        Ring ring = fill(new Ring());
        ring.radius = 2;
        return ring;
    }

    private static <T extends Shape> T fill(T shape) {
        shape.layer = 1;
        shape.tags = List.of("a");
        return shape;
    }

    @ParameterizedTest
    @MethodSource("values")
    void theSchemaHasItInThatNamespaceToo(Object value) {
        assertRoundTrip(factory.serializer(Box.class), new Box(value));
    }

    @ParameterizedTest
    @MethodSource("values")
    void itIsReadWholeEvenIfTheModelHasItInBoth(Object value) {
        XmlSerializer<Drawing> drawings = strictly(factory.serializer(Drawing.class));
        Drawing drawing = new Drawing(value, ring(), List.of("b"));

        assertSameValue(drawings.fromXml(drawings.toXml(drawing)), drawing);
    }

    @Test
    void theQualifiedOneIsReadToo() {
        String xml = "<Drawing xmlns='urn:a' xmlns:a='urn:a' " + Reads.XSI + "><Content xsi:type='Ring' a:Layer='1'>"
                + "<Tags><string>a</string></Tags><Radius>2</Radius></Content></Drawing>";

        assertSameValue(strictly(factory.serializer(Drawing.class)).fromXml(xml).content(), ring());
    }
}
