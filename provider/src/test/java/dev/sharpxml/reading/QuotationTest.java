package dev.sharpxml.reading;

import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.strictly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.fuzz.Everything;
import dev.sharpxml.testing.Reads;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In each document, {@code $} stands for a long run of a letter that no message has of its own. */
class QuotationTest {
    private static final XmlSerializer<Everything> MODEL = XmlSerializer.of(Everything.class);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Count>$</Count>",
                "<Colour>$</Colour>",
                "<When>$</When>",
                "<Next Id='$'/>",
                "<Kind xmlns='urn:a'>$:$</Kind>",
                "<Shape xsi:type='$'/>",
                "<Shape xmlns:p='$' xsi:type='p:Circle'/>",
                "<$ xmlns='$'>&</$>",
                "<Next $='$'/>&",
                "$&",
                "<$><$><$><$>&$;",
                "<$><$></$x>",
                "<$><$:$/>",
                "<$ $='' $=''/>",
                "<$><a xmlns:p='$ $ $' p:$='' p:$=''/>",
                "<$><a xmlns:xml='$ $'/>",
                "<$><a $/>",
                "<Name><$/></Name>",
                "<Open><$><$><$><$>",
                "<Own><$><$><$><$>",
                "<Value><$><$><$><$>",
                "<Rates><Item><Key>$</Key></Item><Item><Key>$</Key></Item></Rates>"
            })
    void aMessageQuotesAtMostAHundredCharactersOfContent(String content) {
        String xml = "<Everything " + Reads.XSI + ">" + content + "</Everything>";

        assertBrief(MODEL, xml);
        assertBrief(strictly(MODEL), xml);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$",
                "<$ xmlns='$'/>",
                "<Everything xmlns='$'/>",
                "<?xml version='1.0' encoding='$'?><a/>",
                "<?xml version='$'?><a/>",
                "<Everything/>$"
            })
    void aMessageQuotesAtMostAHundredCharactersAroundTheRoot(String xml) {
        assertBrief(MODEL, xml);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<$><$><$><$>$</$></$></$></$>", "<$><$><$ $='$'/></$></$>"})
    void aMessageQuotesAtMostAHundredCharactersInConventionMode(String xml) {
        assertBrief(
                XDocSerializer.create().serializer(new TypeRef<Map<String, Map<String, Map<String, Integer>>>>() {}),
                xml);
        assertBrief(XDocSerializer.create().serializer(Object.class), xml.substring(0, xml.length() - 5));
    }

    @Test
    void theMappingsOwnNamesAreNeverLeftOutOfAPath() {
        String xml = "<Everything>" + "<Next>".repeat(20) + "<Count>x</Count>";

        assertThat(refusal(MODEL, xml)).hasMessageContaining("/Everything" + "/Next".repeat(20) + "/Count ");
    }

    @Test
    void inputCannotForgeALineInALog() {
        assertThat(refusal(MODEL, "<Everything><Count>1\nSEVERE&#13;\u0085\u2028x</Count></Everything>")
                        .reason())
                .endsWith("found \"1\\nSEVERE\\u000D\\u0085\\u2028x\"");
    }

    private static void assertBrief(XmlSerializer<?> serializer, String template) {
        for (int length : new int[] {25, 39, 55, 900}) {
            Throwable fault = refusal(serializer, template.replace("$", "Q".repeat(length)));
            for (; fault != null; fault = fault.getCause()) {
                assertThat(fault.getMessage().chars().filter(c -> c == 'Q').count())
                        .as(fault.getMessage())
                        .isLessThanOrEqualTo(100);
            }
        }
    }
}
