package dev.sharpxml.reading;

import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.reader;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.refusalToWrite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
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
    @ValueSource(strings = {"\u001F", "<![CDATA[\u001F]]>", "\0", "&#x0;", "&#xD800;", "&#x110000;"})
    void rawControlsAndReferencesToNoCharacterStayRefused(String text) {
        assertThat(refusal(UNCHECKED, "<Note><Body>" + text + "</Body></Note>").path())
                .isEqualTo("/Note/Body");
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
