package dev.sharpxml.writing;

import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Long text is escaped in bulk, and short text by the character. Both must give the same. */
class LongTextTest {
    private static final List<String> RARE = List.of(
            "<",
            ">",
            "&",
            "\"",
            "'",
            "\t",
            "\n",
            "\r|",
            "\r\n",
            "\u00e9",
            "\u007f",
            "\u4e0a",
            "\uff0c",
            "\ud83d\ude00");

    record Texts(@XmlAttribute String attribute, String element) {}

    @ParameterizedTest
    @EnumSource
    void aLongTextIsWrittenAsItsPiecesAre(XmlWriterSettings.NewLineHandling handling) {
        XmlSerializer<Texts> texts = plain(Texts.class)
                .withWriterSettings(XmlWriterSettings.compact().toBuilder()
                        .newLineHandling(handling)
                        .newLineChars("\r\n")
                        .build());
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 200; round++) {
            int kinds = random.nextInt(1, RARE.size() + 1);
            int longestRun = 1 << random.nextInt(9);
            List<String> pieces = Stream.generate(() -> random.nextInt(longestRun) < 8
                            ? RARE.get(random.nextInt(kinds))
                            : "plain".substring(random.nextInt(5)))
                    .limit(random.nextInt(1, 4_000))
                    .toList();
            String whole = String.join("", pieces);
            assertThat(inAttribute(texts, whole))
                    .isEqualTo(pieces.stream()
                            .map(piece -> inAttribute(texts, piece))
                            .collect(Collectors.joining()));
            assertThat(inElement(texts, whole))
                    .isEqualTo(pieces.stream()
                            .map(piece -> inElement(texts, piece))
                            .collect(Collectors.joining()));
        }
    }

    private static String inAttribute(XmlSerializer<Texts> texts, String text) {
        String xml = texts.toXml(new Texts(text, null));
        return xml.substring("<Texts Attribute=\"".length(), xml.length() - "\" />".length());
    }

    private static String inElement(XmlSerializer<Texts> texts, String text) {
        String xml = texts.toXml(new Texts(null, text));
        return xml.substring("<Texts><Element>".length(), xml.length() - "</Element></Texts>".length());
    }
}
