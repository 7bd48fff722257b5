package dev.sharpxml.reading;

import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.bytes;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.strictly;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.testing.Reads;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputEncodingTest {
    private static final XmlSerializer<Order> ORDERS = XmlSerializer.of(Order.class);
    private static final String TEXT = "Zoë 上海 😀";

    @ParameterizedTest
    @CsvSource({"UTF-8,utf-8", "UTF-16LE,utf-16", "UTF-16BE,utf-16", "UTF-32LE,utf-32", "UTF-32BE,utf-32"})
    void readsUnicodeWithOrWithoutMarkAndDeclaration(String charset, String label) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String declaration : List.of("", declaration(label))) {
                byte[] xml = (mark + declaration + order(TEXT)).getBytes(Charset.forName(charset));

                assertThat(name(ORDERS, xml)).isEqualTo(TEXT);
                assertThat(name(strictly(ORDERS), xml)).isEqualTo(TEXT);
                assertThat(ORDERS.deserialize(Reads.byteByByte(xml)).name).isEqualTo(TEXT);
            }
        }
    }

    @Test
    void dropsAMarkAtTheStartOfCharactersAndIgnoresTheirDeclaredEncoding() {
        String xml = "\uFEFF" + declaration("utf-16") + order(TEXT);

        assertThat(strictly(ORDERS).fromXml(xml).name).isEqualTo(TEXT);
        assertThat(ORDERS.deserialize(new StringReader(xml)).name).isEqualTo(TEXT);
    }

    /** The first four are in Windows' code pages, but not in the national standards of the same names. */
    @ParameterizedTest
    @CsvSource({
        "gb2312,E946 80,镕€",
        "Shift_JIS,8740 8160,①～",
        "ks_c_5601-1987,8C63,똠",
        "big5,F9D6,碁",
        "windows-1252,80 E9,€é",
        "ISO-8859-1,E9,é",
        "koi8-r,D1,я",
        "ibm850,82,é",
        "macintosh,8E,é"
    })
    void aLabelMeansWhatItDoesInDotNet(String label, String hex, String text) {
        String raw = new String(HexFormat.of().parseHex(hex.replace(" ", "")), ISO_8859_1);

        assertThat(name(strictly(ORDERS), (declaration(label) + order(raw)).getBytes(ISO_8859_1)))
                .isEqualTo(text);
    }

    @Test
    void readsUtf8ThatIsDeclaredAsUtf16UnlessStrict() {
        byte[] xml = bytes(declaration("utf-16") + order(TEXT));

        assertThat(name(ORDERS, xml)).isEqualTo(TEXT);
        assertFault(refusal(strictly(ORDERS), xml), "said to be utf-16, but its bytes are not", "/", 1, 1);
    }

    @Test
    void findsTheDeclarationAfterBlankLines() {
        assertThat(name(ORDERS, ("\r\n\r\n" + declaration("windows-1252") + order("é")).getBytes(ISO_8859_1)))
                .isEqualTo("é");
    }

    @Test
    void theMarkBeatsTheGivenNameWhichBeatsTheDeclaration() {
        byte[] marked = bytes("\uFEFF" + declaration("koi8-r") + order("é"));
        byte[] latin = (declaration("utf-8") + order("é")).getBytes(ISO_8859_1);

        assertThat(ORDERS.deserialize(new ByteArrayInputStream(marked), "iso-8859-1").name)
                .isEqualTo("é");
        assertThat(ORDERS.deserialize(new ByteArrayInputStream(latin), "iso-8859-1").name)
                .isEqualTo("é");
    }

    @ParameterizedTest
    @CsvSource({
        "Crème brûlée,windows-1252,windows-1252,9", "Größe,windows-1252,windows-1252,9",
        "Привет мир,windows-1251,windows-1251,7", "上海浦东新区,GBK,gb2312,7",
        "こんにちは,Shift_JIS,shift_jis,7", "안녕하세요,EUC-KR,ks_c_5601-1987,7"
    })
    void refusesAnInvalidByteAndNamesTheLikelyEncoding(String text, String charset, String likely, int from) {
        XmlReadException fault =
                refusal(ORDERS, ("<Order>\n<Name>" + text + "</Name></Order>").getBytes(Charset.forName(charset)));

        assertThat(fault.reason()).contains("is not valid in UTF-8", "likely to be in " + likely);
        assertThat(fault.path()).isEqualTo("/Order/Name");
        assertThat(fault.line()).isEqualTo(2);
        assertThat(fault.column()).as("a few bytes may be valid by chance").isBetween(from, from + 2);
    }

    @Test
    void placesAnInvalidByteFarIntoADocument() {
        byte[] xml = ("<Order>" + "\n".repeat(50_000) + "<Name>caf\u00E9 noir</Name></Order>").getBytes(ISO_8859_1);

        assertFault(refusal(ORDERS, xml), "the byte 0xE9 is not valid in UTF-8", "/Order/Name", 50_001, 10);
    }

    @Test
    void refusesUtf8ThatIsDeclaredAsAscii() {
        assertThat(refusal(ORDERS, declaration("us-ascii") + order("é")).reason())
                .contains("not valid in US-ASCII", "likely to be in utf-8");
    }

    @Test
    void refusesADocumentCutInsideACharacter() {
        byte[] xml = bytes("<Order><Name>上");

        assertFault(refusal(ORDERS, Arrays.copyOf(xml, xml.length - 1)), "cut off", "/Order/Name", 1, 14);
    }

    /** Found by fuzzing: the search for the declaration's end reaches the input's end before anything is decoded. */
    @Test
    void refusesADeclarationThatNeverEnds() {
        for (int length = 0; length < 5000; length += 7) {
            assertThat(refusal(ORDERS, "<?xmlish " + "a".repeat(length)).reason())
                    .contains("cut off");
        }
    }

    @Test
    void refusesAnUnknownEncoding() {
        XmlReadException declared = refusal(ORDERS, declaration("klingon") + order("a"));
        XmlReadException given = refusal(() -> ORDERS.deserialize(new ByteArrayInputStream(bytes(order("a"))), "a b"));

        assertFault(declared, "the encoding \"klingon\" is not supported", "/", 1, 1);
        assertThat(List.of(declared.kind(), given.kind())).containsOnly(XmlReadException.Kind.UNSUPPORTED_ENCODING);
    }

    private static String name(XmlSerializer<Order> orders, byte[] xml) {
        return orders.deserialize(new ByteArrayInputStream(xml)).name;
    }

    private static String declaration(String label) {
        return "<?xml version=\"1.0\" encoding=\"" + label + "\"?>";
    }

    private static String order(String name) {
        return "<Order><Name>" + name + "</Name></Order>";
    }
}
