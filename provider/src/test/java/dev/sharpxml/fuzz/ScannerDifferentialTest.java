package dev.sharpxml.fuzz;

import static dev.sharpxml.testing.Reads.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.testing.Logs;
import dev.sharpxml.testing.Reads;
import java.io.ByteArrayInputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scanner may change nothing but the time that reading takes. */
class ScannerDifferentialTest {
    private static final int ROUNDS = Integer.getInteger("differential.rounds", 250);
    private static final long SEED = Long.getLong("differential.seed", 1);

    @RegisterExtension
    final Logs logs = new Logs();

    static Stream<Arguments> models() {
        return ReaderFuzzer.documentModels().stream()
                .map(model -> Arguments.of(
                        model.type().getTypeName().contains("Stream") ? "ArrayOfEverything" : "Everything", model));
    }

    @ParameterizedTest
    @MethodSource("models")
    void generatedAndSpoiltDocumentsGiveTheSame(String root, XmlSerializer<?> model) {
        BothWays both = new BothWays(model);
        RandomDocuments documents = new RandomDocuments(SEED);
        Set<Boolean> refused = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            String xml = documents.document(root);
            both.read(xml);
            for (int slips = 0; slips < 5; slips++) {
                byte[] input = slips == 0 ? bytes(xml) : documents.spoilt(bytes(xml));
                refused.add(both.read(input, ByteArrayInputStream::new, refusal -> {})
                        .startsWith(BothWays.REFUSED));
                both.read(new String(input, UTF_8).replace('\uFFFD', round % 2 == 0 ? '\uD83D' : '\uDE00'));
            }
        }
        boolean rootFits = root.length() <= model.readerSettings().maxNameLength();
        assertThat(refused).isEqualTo(rootFits ? Set.of(true, false) : Set.of(true));
    }

    @Test
    void everySplitOfTheInputGivesTheSame() {
        BothWays both = new BothWays(XmlSerializer.of(Transcript.class).withRoot("Everything"));
        BothWays members = new BothWays(XmlSerializer.of(Everything.class));
        RandomDocuments documents = new RandomDocuments(SEED);
        for (int round = 0; round < ROUNDS / 6; round++) {
            byte[] good = bytes(documents.document("Everything"));
            byte[] xml = round % 2 == 0 ? good : documents.spoilt(good);
            BothWays model = round % 4 < 2 ? both : members;
            String whole = model.read(xml, ByteArrayInputStream::new, refusal -> {});
            assertThat(model.read(xml, Reads::byteByByte, refusal -> {})).isEqualTo(whole);
            for (int split = 1; split < xml.length; split++) {
                int at = split;
                assertThat(model.read(xml, input -> Reads.inTwo(input, at), refusal -> {}))
                        .isEqualTo(whole);
            }
        }
    }

    /** Woodstox looks at the first eight characters before it parses any. */
    @ParameterizedTest
    @ValueSource(strings = {"<E>&-d\uFFFFi</E>", "<E/>\0\u0011", "<E/>\0\0", "<E>>\u001CX", "<E/>", "<E>"})
    void theStartOfAVeryShortDocumentGivesTheSame(String xml) {
        String outcome = new BothWays(XmlSerializer.of(String.class).withRoot("E"))
                .read(bytes(xml), ByteArrayInputStream::new, refusal -> {});

        assertThat(outcome.startsWith(BothWays.REFUSED)).isEqualTo(!xml.matches("<E/>\0*"));
    }

    @ParameterizedTest
    @CsvSource({
        "<![CDATA[a%=5, 10, U+001B", "<!--123456%=5, 11, U+001B", "1234567890%=5, 11, U+001B",
        "1234567]]]>a, 11, not allowed", "&amp;67]]]>a, 11, not allowed", "<!---->]]>a, 10, not allowed"
    })
    void aFaultInTextHasOnePlaceWhereverThePartsEnd(String content, int column, String reason) {
        byte[] xml = bytes("<E>\r" + content.replace('%', '\u001B'));

        BothWays both = new BothWays(XmlSerializer.of(String.class).withRoot("E"));
        for (int split = 1; split <= xml.length; split++) {
            int at = split;
            assertThat(both.read(xml, input -> Reads.inTwo(input, at), refusal -> {}))
                    .contains("(line 2, column " + column + ")", reason);
        }
    }

    /** Far in, the scanner has dropped and grown its buffer, and Woodstox has been started again for its many names. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Name>é上😀</Name>",
                "\r\n <a b='\n'/>",
                "<n$ xmlns:p$='urn:$'><p$:a/></n$>\n",
                "<?t$ a?>",
                "<!--上$-->\r"
            })
    void aFaultFarIntoADocumentHasTheSamePlace(String piece) {
        BothWays both = new BothWays(XmlSerializer.of(Everything.class));
        String filler = IntStream.range(0, 6000)
                .mapToObj(i -> piece.replace("$", "" + i))
                .collect(Collectors.joining());
        String start = "<Everything xmlns:q='urn:a'>\n<Next><Name>" + "é &amp; ".repeat(9000) + "</Name>" + filler;
        int line = (int) (start + "x").lines().count();
        int column = (start + "x")
                .lines()
                .reduce((first, second) -> second)
                .orElseThrow()
                .length();
        Function<String, String> outcome =
                rest -> both.read(bytes(start + rest), ByteArrayInputStream::new, refusal -> {});

        assertThat(outcome.apply("<Count>x</Count></Next></Everything>"))
                .contains("/Everything/Next/Count (line " + line + ", column " + (column + 7) + ")");
        assertThat(outcome.apply("</Nest></Everything>"))
                .contains("/Everything/Next (line " + line + ", column " + (column + 5) + ")", "</Next>");
        assertThat(outcome.apply("<q:Kind>q:b</q:Kind></Next></Everything>"))
                .contains("<Kind xmlns=\"urn:a\">b</Kind>");
    }
}
