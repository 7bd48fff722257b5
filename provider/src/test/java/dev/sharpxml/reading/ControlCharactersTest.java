package dev.sharpxml.reading;

import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.byteByByte;
import static dev.sharpxml.testing.Reads.bytes;
import static dev.sharpxml.testing.Reads.reader;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.refusalToWrite;
import static dev.sharpxml.testing.Reads.strictly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlCharactersTest {
    public record Note(@XmlAttribute String title, String body) {}

    private static final XmlSerializer<Note> NOTES = plain(Note.class);

    private static final XmlSerializer<Note> UNCHECKED = reader(NOTES, settings -> settings.checkCharacters(false))
            .withWriterSettings(XmlWriterSettings.compact().toBuilder()
                    .checkCharacters(false)
                    .build());

    static IntStream controls() {
        return IntStream.range(1, ' ').filter(c -> "\t\n\r".indexOf(c) < 0);
    }

    @ParameterizedTest
    @MethodSource("controls")
    void areRefusedBothWaysWithTheSettingNamed(int c) {
        String code = "U+%04X".formatted(c);
        XmlReadException inText = refusal(NOTES, "<Note>\n<Body>&#x%02X;</Body></Note>".formatted(c));

        assertFault(inText, "checkCharacters(false)", "/Note/Body", 2, 12);
        assertThat(inText.reason()).contains(code);
        assertThat(refusal(NOTES, "<Note Title='&#" + c + ";'/>").reason()).contains(code, "checkCharacters(false)");
        assertThat(refusalToWrite(() -> NOTES.toXml(new Note(null, Character.toString(c)))))
                .hasMessageContainingAll("/Note/Body", code, "checkCharacters(false)");
        assertThat(refusalToWrite(() -> NOTES.toXml(new Note(Character.toString(c), null)))
                        .path())
                .isEqualTo("/Note/@Title");
    }

    @ParameterizedTest
    @MethodSource("controls")
    void travelAsReferencesIfUnchecked(int c) {
        Note note = new Note("a" + (char) c, (char) c + "b");
        String xml = "<Note Title=\"a&#x%X;\"><Body>&#x%X;b</Body></Note>".formatted(c, c);

        assertThat(UNCHECKED.toXml(note)).isEqualTo(xml);
        assertThat(UNCHECKED.fromXml(xml)).isEqualTo(note);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\u001F",
                "<![CDATA[\u001F]]>",
                "\0",
                "&#xD800;",
                "&#xDE00;&#xD83D;",
                "&#xD83D;a&#xDE00;",
                "\uFFFE",
                "\uFFFF",
                "&#x110000;"
            })
    void rawControlsAndReferencesToNoCharacterStayRefused(String text) {
        assertThat(refusal(UNCHECKED, "<Note><Body>" + text + "</Body></Note>").path())
                .isEqualTo("/Note/Body");
    }

    @Test
    void referencesThatOnlyDotNetReadsAreReadIfUnchecked() {
        String references = "&#x0;&#0;&#xD83D;&#56832;&#xFFFE;&#xffff;";
        String read = "\0\0😀\uFFFE\uFFFF";
        String xml = "<Note Title='%s'><Body>%<s$<![CDATA[%<s]]>&amp;#0;<!--%<s--></Body></Note>".formatted(references);
        Note note = new Note(read, read + "$" + references + "&#0;");

        assertThat(UNCHECKED.fromXml(xml)).isEqualTo(note);
        assertThat(UNCHECKED.deserialize(byteByByte(bytes(xml)))).isEqualTo(note);
        assertThat(UNCHECKED.fromXml(UNCHECKED.toXml(note))).isEqualTo(note);
        for (String reference : List.of("&#x0;", "&#xD83D;&#xDE00;", "&#xFFFE;")) {
            assertThat(refusal(NOTES, "<Note><Body>" + reference + "</Body></Note>")
                            .path())
                    .isEqualTo("/Note/Body");
        }
    }

    @Test
    void suchAReferenceIsReadWhereALongTextComesInParts() {
        for (int shift = 0; shift < 5; shift++) {
            String xml = "<Note><Body>" + "a".repeat(shift) + "&#x0;".repeat(500_000) + "</Body></Note>";

            assertThat(UNCHECKED.fromXml(xml).body().equals("a".repeat(shift) + "\0".repeat(500_000)))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Note Title='%s'/>",
                "<Note><Body>%s</Body></Note>",
                "<Note><![CDATA[%s]]></Note>",
                "<Note><!--%s--></Note>"
            })
    void theTwoLastCharactersOfThePlaneAreRefusedRaw(String place) {
        assertFault(
                refusal(NOTES, place.formatted("\uFFFE")),
                "U+FFFE",
                place.contains("Title") ? "/" : place.contains("Body") ? "/Note/Body" : "/Note",
                1,
                place.indexOf('%') + 1);
        assertThat(refusal(() -> NOTES.fromXml(place.formatted("a\uFFFF"))).reason())
                .contains("U+FFFF");
    }

    @Test
    void zerosAfterTheRootAreReadUnlessStrict() {
        String xml = "<Note><Body>a</Body></Note>\0\0\n" + "\0".repeat(20_000);

        assertThat(NOTES.deserialize(new ByteArrayInputStream(bytes(xml))).body())
                .isEqualTo("a");
        assertThat(NOTES.fromXml("<Note/>\0").body()).isNull();
        assertThat(refusal(strictly(NOTES), xml).path()).isEqualTo("/");
        assertThat(refusal(NOTES, xml + "<Note/>").reason()).contains("second root");
    }

    @Test
    void declaringXml11DoesNotLetThemIn() {
        String start = "<?xml version='1.1'?><Note><Body>";

        assertThat(NOTES.fromXml(start + "a\u0085</Body></Note>").body()).isEqualTo("a\u0085");
        assertThat(refusal(NOTES, start + "&#x1;</Body></Note>").reason()).contains("checkCharacters(false)");
    }

    @Test
    void aLoneSurrogateIsAnErrorWhateverTheSettings() {
        for (String lone : List.of("\uD83D", "\uDE00", "\uD83Dx", "\uDE00\uD83D")) {
            assertThat(refusalToWrite(() -> UNCHECKED.toXml(new Note(null, lone))))
                    .hasMessageContainingAll("/Note/Body", "lone surrogate");
            assertThat(refusal(() -> UNCHECKED.fromXml("<Note><Body>" + lone + "</Body></Note>")))
                    .hasMessageContainingAll("/Note/Body", "lone surrogate");
        }
    }

    @Test
    void aLoneSurrogateInUtf16IsAnInvalidByte() {
        ByteBuffer xml = ByteBuffer.allocate(100);
        "<Note><Body>\uD83Dx</Body></Note>".chars().forEach(c -> xml.putChar((char) c));

        assertFault(
                refusal(NOTES, Arrays.copyOf(xml.array(), xml.position())), "not valid in UTF-16", "/Note/Body", 1, 13);
    }
}
