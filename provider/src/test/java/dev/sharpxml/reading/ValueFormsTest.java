package dev.sharpxml.reading;

import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.reader;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.strictly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.fuzz.Everything;
import dev.sharpxml.testing.Reads;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueFormsTest {
    public record Nullables(
            Integer number,
            Boolean flag,
            BigDecimal decimal,
            LocalDate date,
            UUID id,
            Order.Status status,
            Duration length,
            Optional<Long> optional,
            String text) {}

    private static final XmlSerializer<Order> ORDERS = XmlSerializer.of(Order.class);
    private static final LocalDateTime MORNING = LocalDateTime.of(2026, 3, 14, 9, 30);
    private static final UUID ID = UUID.fromString("0f8fad5b-d9cb-469f-a165-70867728950e");

    static Stream<Arguments> xsdForms() {
        return Stream.of(
                Arguments.of(" \n\t5\r\n", 5),
                Arguments.of("+5", 5L),
                Arguments.of("-007", (short) -7),
                Arguments.of("+5", BigInteger.valueOf(5)),
                Arguments.of(" 1 ", true),
                Arguments.of("+.50", new BigDecimal("0.50")),
                Arguments.of("1e3", 1000d),
                Arguments.of("-INF", Float.NEGATIVE_INFINITY),
                Arguments.of(" 2026-03-14T09:30:00 ", MORNING),
                Arguments.of("2026-03-14T09:30:00." + "1".repeat(2000), MORNING.withNano(111_111_111)),
                Arguments.of("2026-03-13T24:00:00", MORNING.toLocalDate().atStartOfDay()),
                Arguments.of("2026-03-14+02:00", MORNING.toLocalDate()),
                Arguments.of("  a \u00A0", "  a \u00A0"),
                Arguments.of(" \n ", " \n "));
    }

    static Stream<Arguments> lenientForms() {
        return Stream.of(
                Arguments.of("\u00A05\u00A0", 5),
                Arguments.of("2.5\u202F", 2.5),
                Arguments.of("\u00A02026-03-14", MORNING.toLocalDate()),
                Arguments.of("\t Closed\u00A0", Order.Status.Closed),
                Arguments.of("FALSE", false),
                Arguments.of("Infinity", Double.POSITIVE_INFINITY),
                Arguments.of("-Infinity", Float.NEGATIVE_INFINITY),
                Arguments.of("1E3", new BigDecimal("1000")),
                Arguments.of("1.5e-2", new BigDecimal("0.015")),
                Arguments.of("2026-03-14 09:30:00", MORNING),
                Arguments.of("2026-03-14T09:30", MORNING),
                Arguments.of("2026-03-14 10:30 +0100", MORNING.toInstant(ZoneOffset.UTC)),
                Arguments.of("09:30", MORNING.toLocalTime()),
                Arguments.of("2026-03-14", MORNING.toLocalDate().atStartOfDay()),
                Arguments.of("2026-03-14T00:00:00.000", MORNING.toLocalDate()),
                Arguments.of("{" + ID + "}", ID));
    }

    @ParameterizedTest
    @MethodSource("xsdForms")
    void readsWhatXsdAllowsEvenIfStrict(String text, Object value) {
        assertThat(strictly(of(value.getClass())).fromXml("<V>" + text + "</V>"))
                .isEqualTo(value);
        assertThat(of(value.getClass()).fromXml("<V>" + text + "</V>")).isEqualTo(value);
    }

    @ParameterizedTest
    @MethodSource("lenientForms")
    void readsOtherPlainFormsUnlessStrict(String text, Object value) {
        assertThat(of(value.getClass()).fromXml("<V>" + text + "</V>")).isEqualTo(value);
        assertFault(refusal(strictly(of(value.getClass())), "<V>" + text + "</V>"), "expected", "/V", 1, 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            java.math.BigDecimal    | 2,5                  | Write a point before the fraction
            java.math.BigDecimal    | 1,234.50             | no separators
            java.math.BigDecimal    | 1.234,50             | no separators
            java.math.BigDecimal    | 1 234                | a decimal
            java.math.BigDecimal    | NaN                  | a decimal
            java.math.BigInteger    | 1E3                  | an integer
            double                  | 2,5                  | a double
            double                  | 1d                   | a double
            double                  | 0x1p3                | a double
            double                  | 1E400                | out of range
            float                   | 1E39                 | out of range
            int                     | 1,234                | an int
            int                     | 1.5                  | an int
            int                     | 4294967297           | out of range (-2147483648 to 2147483647)
            int                     | ٥                    | an int
            int                     | -                    | an int
            byte                    | 128                  | out of range
            long                    | 18446744073709551617 | out of range
            char                    | 65536                | out of range
            boolean                 | yes                  | a boolean (true, false, 1 or 0)
            boolean                 | 2                    | a boolean
            java.time.LocalDate     | 03/04/2026           | a date such as 2026-03-14
            java.time.LocalDate     | 26-03-14             | a date such as
            java.time.LocalDate     | 2026-02-30           | does not exist
            java.time.LocalDate     | 2026-03-14T09:30:00  | time of day would be lost
            java.time.LocalDateTime | 03/04/2026 09:30     | a date and time such as
            java.time.Instant       | 1773480600           | a date and time such as
            java.time.LocalTime     | 25:00:00             | does not exist
            java.time.Duration      | 01:30:00             | a duration such as
            java.util.UUID          | 1-2-3-4-5            | a GUID
            byte[]                  | a*b=                 | base64
            dev.sharpxml.reading.Order$Status | Open       | one of Active, Closed
            dev.sharpxml.reading.Order$Status | 1          | one of Active, Closed
            """)
    void refusesWhatIsAmbiguousOrWrong(Class<?> type, String text, String reason) {
        XmlReadException fault = refusal(of(type), "\n<V>" + text + "</V>");

        assertFault(fault, reason, "/V", 2, 4);
        assertThat(fault.reason()).contains("found \"" + text + '"');
        assertThat(fault.kind()).isEqualTo(XmlReadException.Kind.INVALID);
    }

    @Test
    void aMessageSaysWhatAndWhere() {
        String xml = "<Order>\n  <Lines>\n    <Line/>\n    <Line><Quantity>\n      2,5\n    </Quantity></Line>";

        assertThat(refusal(ORDERS, xml))
                .hasMessage(
                        "Cannot read /Order/Lines/Line[2]/Quantity (line 5, column 7): expected an int, found \"2,5\".");
        assertFault(refusal(ORDERS, "\n <Order Id='x'/>"), "expected an int", "/Order/@Id", 2, 2);
    }

    @Test
    void anEmptyElementIsNullWhereThatIsPossibleUnlessStrict() {
        XmlSerializer<Nullables> nullables = XmlSerializer.of(Nullables.class);
        String xml =
                "<Nullables><Number/><Flag></Flag><Decimal> </Decimal><Date/><Id/><Status/><Length/><Optional/><Text/></Nullables>";

        assertThat(nullables.fromXml(xml))
                .isEqualTo(new Nullables(null, null, null, null, null, null, null, Optional.empty(), ""));
        assertFault(refusal(strictly(nullables), xml), "found an empty value", "/Nullables/Number", 1, 12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"OrderId", "Paid", "Weight"})
    void aPrimitiveCannotBeEmptyOrNil(String member) {
        String start = "<Order " + Reads.XSI + ">\n<" + member;

        assertFault(refusal(ORDERS, start + "/></Order>"), "found an empty value", "/Order/" + member, 2, 1);
        assertFault(refusal(ORDERS, start + " xsi:nil='true'/></Order>"), "found xsi:nil", "/Order/" + member, 2, 1);
    }

    @Test
    void nilCannotHideAValue() {
        String start = "<Order " + Reads.XSI + ">\n<Count xsi:nil=";

        assertThat(ORDERS.fromXml(start + "'false'>1</Count></Order>").count).isEqualTo(1);
        assertFault(
                refusal(ORDERS, start + "'true'>1</Count></Order>"), "nil, but is not empty", "/Order/Count", 2, 24);
        assertFault(refusal(ORDERS, start + "'yes'/></Order>"), "expected a boolean", "/Order/Count/@nil", 2, 1);
    }

    @ParameterizedTest
    @CsvSource({"Shape,Square", "Shape,Everything", "Value,java.lang.ProcessBuilder", "Value,Square"})
    void anXsiTypeSelectsOnlyAKnownType(String member, String type) {
        String xml = "<Everything " + Reads.XSI + ">\n<" + member + " xsi:type='" + type + "'/></Everything>";

        XmlReadException fault = refusal(XmlSerializer.of(Everything.class), xml);

        assertFault(fault, "the xsi:type \"" + type + "\" is unknown", "/Everything/" + member, 2, 1);
        assertThat(fault.reason()).contains("The known types are", "Circle");
    }

    @Test
    void theSettingsZoneJoinsLocalTimesToInstants() {
        UnaryOperator<XmlReaderSettings.Builder> tokyo = settings -> settings.zone(ZoneId.of("Asia/Tokyo"));

        assertThat(reader(of(Instant.class), tokyo).fromXml("<V>2026-03-14T18:30:00</V>"))
                .isEqualTo(MORNING.toInstant(ZoneOffset.UTC));
        assertThat(reader(of(LocalDateTime.class), tokyo).fromXml("<V>2026-03-14T00:30:00Z</V>"))
                .isEqualTo(MORNING);
        assertThat(reader(of(LocalTime.class), tokyo).fromXml("<V>00:30:00Z</V>"))
                .isEqualTo(MORNING.toLocalTime());
    }

    private static <T> XmlSerializer<T> of(Class<T> type) {
        return XmlSerializer.of(type).withRoot("V");
    }
}
