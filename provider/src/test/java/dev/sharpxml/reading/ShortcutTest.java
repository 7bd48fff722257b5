package dev.sharpxml.reading;

import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.bytes;
import static dev.sharpxml.testing.Reads.reader;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.strictly;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.fuzz.Everything;
import dev.sharpxml.testing.Logs;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scanner takes a leaf in one step, and the decoder a run of ASCII. Neither may change what is read. */
class ShortcutTest {
    private static final XmlSerializer<Everything> MODEL = XmlSerializer.of(Everything.class);

    /** Keeps the warnings of repeated elements off the console. */
    @RegisterExtension
    final Logs logs = new Logs();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Count>1</Count><Name>a</Name><Colour>Red</Colour>",
                "\r\n\t<Count> 1 </Count>\r<Name></Name>\n\n<When></When>",
                "<Name>a]]&gt; b > c\td é 😀</Name><Name>again</Name><Count>2</Count>",
                "<Name>a</Nam>",
                "<Name>a</Name ><Colour >Red</Colour>",
                "\r\n<Name>a</Name>\r\r\n <Colour>Blue</Colour>",
                "<Name>a</Name>\n<Colour>Red</Colour> &",
                "<Numbers>\n<int>1</int>\r\n<int>2</int> <int>x</int></Numbers>",
                "<Numbers><int>1</int><int></int></Numbers>",
                "<numbers><int>1</int><int>x</int><int>3</int></numbers><Name>a</Name>",
                "<Other xmlns='urn:b'/><Name>a</Name>",
                "<Next xmlns='urn:b'><Name>a</Name></Next><Name>b</Name>",
                "<Other xmlns:p='urn:a'></Other><p:Kind>a</p:Kind>",
                "<Next xmlns:p='urn:a'><p:Kind>p:b</p:Kind></Next>",
                "<Next xmlns:p='urn:a'><p:Name>a</p:Name><:Name>b</:Name></Next>",
                "<Next/><Name>a</Name>"
            })
    void theyChangeNoValueAndNoFault(String content) {
        // The padding moves the content across the end of the scanner's buffer.
        for (int padding = 16_230; padding < 16_350; padding += 3) {
            byte[] xml =
                    bytes("<Everything>" + " ".repeat(padding == 16_230 ? 0 : padding) + content + "</Everything>");

            for (XmlSerializer<Everything> serializer : List.of(MODEL, strictly(MODEL))) {
                assertThat(outcome(serializer, new ByteArrayInputStream(xml)))
                        .isEqualTo(outcome(
                                reader(serializer, settings -> settings.fastPath(false)),
                                new ByteArrayInputStream(xml)));
            }
        }
    }

    @Test
    void aCharacterOrAnInvalidByteIsFoundAfterAnyRunOfAscii() {
        for (int run = 0; run < 130; run++) {
            String text = ("a".repeat(run) + "é上😀").repeat(200);
            byte[] invalid =
                    ("<Everything>\n<Name>" + "a".repeat(run) + "é a</Name></Everything>").getBytes(ISO_8859_1);

            assertThat(reader(MODEL, settings -> settings.fastPath(false))
                            .deserialize(new ByteArrayInputStream(
                                    bytes("<Everything><Name>" + text + "</Name></Everything>")))
                            .name)
                    .isEqualTo(text);
            assertFault(refusal(MODEL, invalid), "0xE9 is not valid", "/Everything/Name", 2, 7 + run);
        }
    }

    @Test
    void leavesKeepToTheLimits() {
        String xml = "<Everything><Numbers><int>1</int><int>1234</int></Numbers></Everything>";

        assertThat(refusal(reader(MODEL, settings -> settings.maxDepth(2)), xml))
                .hasMessageContainingAll("/int[1]", "maxDepth");
        assertThat(refusal(reader(MODEL, settings -> settings.maxElements(3)), xml))
                .hasMessageContainingAll("/int[2]", "maxElements");
        assertThat(refusal(reader(MODEL, settings -> settings.maxTextLength(3)), xml))
                .hasMessageContainingAll("/int[2]", "maxTextLength");
    }

    private static String outcome(XmlSerializer<Everything> serializer, InputStream in) {
        try {
            return serializer.toXml(serializer.deserialize(in));
        } catch (XmlReadException e) {
            return e.getMessage();
        }
    }
}
