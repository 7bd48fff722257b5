package dev.sharpxml.fuzz;

import static dev.sharpxml.testing.Reads.bytes;
import static dev.sharpxml.testing.Reads.reader;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.testing.Logs;
import dev.sharpxml.testing.Reads;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/** Reading ahead of the events may change no value and no error, wherever it has to stop. */
class LookaheadDifferentialTest {
    private static final int ROUNDS = Integer.getInteger("differential.rounds", 250);
    private static final long SEED = Long.getLong("differential.seed", 1);

    @RegisterExtension
    final Logs logs = new Logs();

    private final RandomParcels parcels = new RandomParcels(SEED);

    static Stream<XmlSerializer<?>> models() {
        XmlSerializer<Everything> plain = XmlSerializer.of(Everything.class);
        return Stream.concat(
                Stream.of(plain, reader(plain, settings -> settings.strict(true))),
                Stream.of(DotNet.values())
                        .map(dotNet -> XmlSerializerFactory.builder()
                                .like(dotNet)
                                .build()
                                .serializer(Everything.class)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void writtenAndAlteredDocumentsGiveTheSame(XmlSerializer<?> model) {
        BothWays both = new BothWays(model);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String xml = parcels.document();
            assertThat(read(both, xml)).doesNotStartWith(BothWays.REFUSED);
            for (int change = 0; change < 4; change++) {
                refused += read(both, parcels.altered(xml)).startsWith(BothWays.REFUSED) ? 1 : 0;
            }
        }
        assertThat(refused).isBetween(ROUNDS / 2, 7 * ROUNDS / 2);
    }

    @Test
    void everySplitOfTheInputGivesTheSame() {
        BothWays both = new BothWays(XmlSerializer.of(Everything.class));
        for (int round = 0; round < ROUNDS / 25; round++) {
            byte[] xml = bytes(parcels.altered(parcels.document()));
            String whole = both.read(xml, ByteArrayInputStream::new, refusal -> {});
            for (int split = 1; split < Math.min(xml.length, 1000); split++) {
                int at = split;
                assertThat(both.read(xml, input -> Reads.inTwo(input, at), refusal -> {}))
                        .isEqualTo(whole);
            }
        }
    }

    static Stream<Arguments> limits() {
        return Stream.of(
                limit("maxDepth", XmlReaderSettings.Builder::maxDepth),
                limit("maxElements", XmlReaderSettings.Builder::maxElements),
                limit("maxTextLength", XmlReaderSettings.Builder::maxTextLength),
                limit("maxNameLength", XmlReaderSettings.Builder::maxNameLength),
                limit("maxAttributes", XmlReaderSettings.Builder::maxAttributes));
    }

    private static Arguments limit(
            String name, BiFunction<XmlReaderSettings.Builder, Integer, XmlReaderSettings.Builder> setter) {
        return Arguments.of(name, setter);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("limits")
    void eachLimitIsMetAtTheSamePlace(
            String name, BiFunction<XmlReaderSettings.Builder, Integer, XmlReaderSettings.Builder> setter) {
        String xml = """
                <E><Parcel Id="1" Code="a longer one"><Fragile>true</Fragile><Label>a longer text</Label>              \
                <Rows><ArrayOfInt><int>1</int></ArrayOfInt></Rows><Marks><Stamp Cents="1"/></Marks>\
                <Owner>the longest of all</Owner></Parcel></E>""";
        List<String> outcomes = IntStream.rangeClosed(1, 20)
                .mapToObj(limit -> reader(
                        XmlSerializer.of(Everything.class).withRoot("E"), settings -> setter.apply(settings, limit)))
                .map(model -> read(new BothWays(model), xml))
                .toList();
        assertThat(outcomes.get(0)).contains(name);
        assertThat(outcomes.get(19)).contains("the longest of all");
    }

    @Test
    void aFaultBelowTheLevelsThatAreReadAheadHasItsWholePath() {
        String xml = "<Everything><Parcel>" + "<Part/><Part>".repeat(40) + "<Owner>refused</Owner>"
                + "</Part>".repeat(40) + "</Parcel></Everything>";
        assertThat(read(new BothWays(XmlSerializer.of(Everything.class)), xml))
                .contains("/Part[2]/Part[2]/Owner", "not that");
    }

    public static final class Ordered {
        @XmlAnyElement(order = 0)
        public Element first;

        @XmlElement(order = 1)
        public String a;

        @XmlAnyElement(order = 2)
        public List<Element> rest;
    }

    @Test
    void anElementThatDeclaresAnotherNamespaceIsNotTheExpectedOne() {
        assertThat(read(
                        new BothWays(XmlSerializer.of(Ordered.class)),
                        "<Ordered><A xmlns=\"urn:b\">x</A><A>1</A></Ordered>"))
                .contains("<A>1</A>");
    }

    private static String read(BothWays both, String xml) {
        return both.read(bytes(xml), ByteArrayInputStream::new, refusal -> {});
    }
}
