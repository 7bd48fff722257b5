package dev.sharpxml.schemas;

import static dev.sharpxml.testing.Mappings.element;
import static dev.sharpxml.testing.Reads.validating;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidatingReaderTest {

    record Line(@XmlAttribute int number, int quantity) {}

    record Order(String name, @XmlElement("Line") List<Line> lines) {}

    private final XmlSerializer<Order> lenient = XmlSerializer.of(Order.class);
    private final XmlSerializer<Order> validating = validating(lenient);

    @Test
    void readsAValidDocument() {
        Order order = new Order("a", List.of(new Line(1, 2)));

        assertThat(validating.fromXml(lenient.toXml(order))).isEqualTo(order);
        assertThat(validating.deserialize(element(lenient.toXml(order)))).isEqualTo(order);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <Line><Quantity>1</Quantity></Line>                    | /Order/Line[2]        | Number
            <Line Number="2"/>                                     | /Order/Line[2]        | Quantity
            <Line Number="2"><Quantity>1</Quantity><Gift/></Line>  | /Order/Line[2]/Gift   | Gift
            <Name>late</Name>                                      | /Order/Name           | Name
            """)
    void refusesWhatTheReaderAloneWouldTakeWithThePathAndLine(String third, String path, String named) {
        String xml = "<Order>\n<Line Number='1'><Quantity>1</Quantity></Line>\n" + third + "\n</Order>";

        assertThatNoException().isThrownBy(() -> lenient.fromXml(xml));
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> validating.fromXml(xml))
                .satisfies(fault -> assertThat(fault.reason()).contains("the schema refuses it", named))
                .extracting(XmlReadException::path, XmlReadException::line)
                .containsExactly(path, 3);
    }
}
