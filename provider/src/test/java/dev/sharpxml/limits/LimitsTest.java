package dev.sharpxml.limits;

import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.bytes;
import static dev.sharpxml.testing.Reads.reader;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.refusalToWrite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializable;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.fuzz.Everything;
import dev.sharpxml.reading.Verbatim;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit, exactly at its value and one past it, wherever in a document the content stands. */
class LimitsTest {
    /** Each has two elements around the content. */
    enum Place {
        SKIPPED("Other"),
        ANY_ELEMENT("Open"),
        DOM_MEMBER("Node"),
        OBJECT_MEMBER("Value"),
        XML_SERIALIZABLE("Own"),
        CONVENTIONS("Other");

        private final String member;

        Place(String member) {
            this.member = member;
        }

        XmlSerializer<?> serializer() {
            return this == CONVENTIONS ? XDocSerializer.create().serializer(Object.class) : MODEL;
        }

        String around(String content) {
            return "<Everything><" + member + ">\n" + content + "</" + member + "></Everything>";
        }
    }

    private static final XmlSerializer<Everything> MODEL = XmlSerializer.of(Everything.class);

    @Test
    void theDefaultsAreThoseOfTheManual() {
        XmlReaderSettings settings = XmlReaderSettings.defaults();

        assertThat(List.<Number>of(
                        settings.maxDepth(),
                        settings.maxDocumentSize(),
                        settings.maxElements(),
                        settings.maxTextLength(),
                        settings.maxAttributes(),
                        settings.maxNameLength(),
                        settings.maxNumberDigits()))
                .containsExactly(500, 104_857_600L, 5_000_000L, 20_000_000, 1000, 1000, 1000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings.toBuilder().maxDepth(0))
                .withMessageContaining("maxDepth");
    }

    @Test
    void aBuilderStartsFromEverySetting() {
        XmlReaderSettings settings = XmlReaderSettings.builder()
                .strict(true)
                .checkCharacters(false)
                .zone(ZoneId.of("Asia/Tokyo"))
                .maxDepth(1)
                .maxDocumentSize(2)
                .maxElements(3)
                .maxTextLength(4)
                .maxAttributes(5)
                .maxNameLength(6)
                .maxNumberDigits(7)
                .build();

        assertThat(settings.toBuilder().build())
                .isEqualTo(settings)
                .hasSameHashCodeAs(settings)
                .isNotEqualTo(XmlReaderSettings.defaults())
                .hasToString(
                        "XmlReaderSettings{strict=true, checkCharacters=false, zone=Asia/Tokyo, unknownNodeListener=null,"
                                + " schema=null, fastPath=true, maxDepth=1, maxDocumentSize=2, maxElements=3, maxTextLength=4, maxAttributes=5,"
                                + " maxNameLength=6, maxNumberDigits=7}");
    }

    @Test
    void aStackThatIsTooSmallForARaisedDepthIsAFaultLikeAnyOther() {
        XmlSerializer<Nesting.Chain> chains = reader(
                        XmlSerializer.of(Nesting.Chain.class), settings -> settings.maxDepth(1_000_000))
                .withWriterSettings(XmlWriterSettings.compact().toBuilder()
                        .maxDepth(1_000_000)
                        .build());
        Nesting.Chain deep = Stream.iterate(new Nesting.Chain(null), Nesting.Chain::new)
                .skip(500_000)
                .findFirst()
                .orElseThrow();

        assertThat(refusal(chains, "<Chain>" + "<Next>".repeat(500_000)).reason())
                .contains("stack", "maxDepth");
        assertThat(refusalToWrite(() -> chains.toXml(deep))).hasMessageContainingAll("stack", "maxDepth");
    }

    @ParameterizedTest
    @EnumSource
    void depth(Place place) {
        assertLimit(place.serializer(), "maxDepth", 500, n -> place.around("<a>".repeat(n - 2) + "</a>".repeat(n - 2)));
    }

    @ParameterizedTest
    @EnumSource
    void elements(Place place) {
        assertLimit(
                reader(place.serializer(), settings -> settings.maxElements(100)),
                "maxElements",
                100,
                n -> place.around("<a/>".repeat(n - 2)));
    }

    @ParameterizedTest
    @EnumSource
    void size(Place place) {
        int frame = place.around("<a>é</a>").length() + 1;
        XmlSerializer<?> serializer = reader(place.serializer(), settings -> settings.maxDocumentSize(50_000));

        assertLimit(serializer, "maxDocumentSize", 50_000, n -> place.around("<a>é" + "x".repeat(n - frame) + "</a>"));
        assertThat(serializer.fromXml(place.around("<a>" + "é".repeat(50_002 - frame) + "</a>")))
                .as("characters count as one")
                .isNotNull();
        assertThat(refusal(() -> serializer.fromXml(place.around("<a/>") + " ".repeat(50_000)))
                        .reason())
                .contains("maxDocumentSize");
    }

    @ParameterizedTest
    @EnumSource
    void text(Place place) {
        XmlSerializer<?> serializer = reader(place.serializer(), settings -> settings.maxTextLength(9000));

        for (String form :
                List.of("<a>$</a>", "<a><![CDATA[$]]></a>", "<a b='$'/>", "<a xmlns:b='$'/>", "<!--$-->", "<?a $?>")) {
            assertLimit(serializer, "maxTextLength", 9000, n -> place.around(form.replace("$", "x".repeat(n))));
        }
        for (String piece : List.of(" ", "&amp;", "x<!---->", "<![CDATA[x]]>")) {
            assertLimit(serializer, "maxTextLength", 9000, n -> place.around("<a>" + piece.repeat(n) + "</a>"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void attributes(Place place) {
        for (String form : List.of(" a%d=''", " xmlns:a%d='b'")) {
            assertLimit(
                    place.serializer(),
                    "maxAttributes",
                    1000,
                    n -> place.around("<a" + Flood.numbered(form, n) + "/>"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void names(Place place) {
        for (String form : List.of("<$/>", "<a $=''/>", "<$:a xmlns:$='b'/>", "<?$?>")) {
            assertLimit(place.serializer(), "maxNameLength", 1000, n -> place.around(form.replace("$", "n".repeat(n))));
        }
    }

    @Test
    void theLongestTextIsRead() {
        assertLimit(
                MODEL,
                "maxTextLength",
                20_000_000,
                n -> "<Everything>\n<Name>" + "x".repeat(n) + "</Name></Everything>");
    }

    @Test
    void digitsWithThoseOfTheExponent() {
        for (Class<?> type : List.of(int.class, BigInteger.class, BigDecimal.class, double.class)) {
            assertLimit(number(type), "maxNumberDigits", 1000, n -> "\n<V>" + "0".repeat(n) + "</V>");
        }
        assertLimit(number(BigDecimal.class), "maxNumberDigits", 1000, n -> "\n<V>1E" + (n - 1) + "</V>");
        assertLimit(number(double.class), "maxNumberDigits", 1000, n -> "\n<V>1.0e-" + (n - 2) + "</V>");
        assertLimit(
                XDocSerializer.create(Locale.GERMANY).serializer(BigDecimal.class),
                "maxNumberDigits",
                1000,
                n -> "\n<V>0," + "1".repeat(n - 1) + "</V>");
        assertThat(number(BigDecimal.class).fromXml("<V>1E999</V>")).isEqualByComparingTo(BigDecimal.TEN.pow(999));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1E999999999", "1E-999999999", "0E4294967297", "1E99999999999999999999999"})
    void anAbsurdExponentIsRefused(String text) {
        assertFault(refusal(number(BigDecimal.class), "<V>" + text + "</V>"), "maxNumberDigits", "/V", 1, 4);
    }

    @Test
    void theWordsOfAListInAnAttributeCountAsElements() {
        assertLimit(
                reader(MODEL, settings -> settings.maxElements(10)),
                "maxElements",
                10,
                n -> "\n<Everything Days='" + "2026-03-14 ".repeat(n - 1) + "'/>");
    }

    @Test
    void declarationsInScope() {
        XmlSerializer<?> serializer =
                reader(MODEL, settings -> settings.maxAttributes(20).maxDepth(5));

        assertLimit(
                serializer,
                "maxAttributes",
                30,
                n -> Place.SKIPPED.around(("<a" + Flood.numbered(" xmlns:a%d='b'", 20) + "><a"
                                + Flood.numbered(" xmlns:b%d='b'", n - 20) + "/></a>")
                        .repeat(3)));
    }

    @Test
    void eachItemOfAStreamHasTheLimitsToItself() {
        XmlSerializer<Stream<Everything>> streams = reader(
                XmlSerializer.of(new TypeRef<Stream<Everything>>() {}),
                settings -> settings.maxElements(10).maxDocumentSize(1000));
        String item = "<Everything>" + "<a/>".repeat(9) + " ".repeat(939) + "</Everything>";
        Function<String, Runnable> afterMany = last -> () ->
                streams.fromXml("<ArrayOfEverything>" + item.repeat(50) + last).forEach(read -> {});

        assertThat(streams.fromXml("<ArrayOfEverything>" + item.repeat(50) + "</ArrayOfEverything>"))
                .hasSize(50);
        assertThat(refusal(afterMany.apply("<Everything>" + "<a/>".repeat(10))))
                .hasMessageContainingAll("Everything[51]", "maxElements");
        assertThat(refusal(afterMany.apply("<Everything>" + " ".repeat(1200))))
                .hasMessageContainingAll("Everything[51]", "maxDocumentSize");
    }

    @Test
    void theyHoldForACallersReaderToo() throws XMLStreamException {
        XmlSerializer<?> serializer = reader(
                MODEL,
                settings -> settings.maxDepth(3)
                        .maxElements(5)
                        .maxTextLength(5)
                        .maxAttributes(1)
                        .maxNameLength(10));
        Map<String, String> excesses = Map.of(
                "maxDepth",
                "<a><a/></a>",
                "maxElements",
                "<a/><a/><a/><a/>",
                "maxTextLength",
                "<!--123456-->",
                "maxAttributes",
                "<a b='' c=''/>",
                "maxNameLength",
                "<a xmlns:b1234567890='c'/>");

        for (Map.Entry<String, String> excess : excesses.entrySet()) {
            XMLStreamReader in = XMLInputFactory.newDefaultFactory()
                    .createXMLStreamReader(new StringReader(Place.SKIPPED.around(excess.getValue())));
            assertThat(refusal(() -> serializer.deserialize(in)).reason()).contains(excess.getKey());
        }
    }

    @Test
    void readXmlCannotSwallowOne() {
        XmlSerializer<Careless> serializer =
                reader(XmlSerializer.of(Careless.class), settings -> settings.maxElements(3));

        assertLimit(serializer, "maxElements", 3, n -> "<Careless>\n" + "<a/>".repeat(n - 1) + "</Careless>");
    }

    public static final class Careless implements XmlSerializable {
        @Override
        public void readXml(XMLStreamReader in) {
            try {
                new Verbatim().readXml(in);
            } catch (XMLStreamException | RuntimeException ignored) {
                // As careless code does.
            }
        }

        @Override
        public void writeXml(XMLStreamWriter out) {}
    }

    private static <T> XmlSerializer<T> number(Class<T> type) {
        return XmlSerializer.of(type).withRoot("V");
    }

    /** What {@code document} makes from the limit is read, and from one more is refused on its second line. */
    private static void assertLimit(
            XmlSerializer<?> serializer, String setting, int limit, IntFunction<String> document) {
        assertThat(serializer.deserialize(new ByteArrayInputStream(bytes(document.apply(limit)))))
                .isNotNull();

        XmlReadException fault = refusal(serializer, document.apply(limit + 1));

        assertThat(fault.kind()).as(fault.getMessage()).isEqualTo(XmlReadException.Kind.LIMIT_EXCEEDED);
        assertThat(fault.reason()).contains("more than " + limit + " ").endsWith("(" + setting + ")");
        assertThat(fault.line()).isEqualTo(2);
    }
}
