package dev.sharpxml.writing;

import static dev.sharpxml.testing.Reads.refusalToWrite;
import static dev.sharpxml.testing.Reads.strictly;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriterSettings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputEncodingTest {
    public record Menu(String café) {}

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,utf-8,3C3F", "UTF-8,true,utf-8,EFBBBF3C", "UTF-16,false,utf-16,FFFE3C00",
        "UTF-16LE,false,utf-16,3C003F00", "UTF-16LE,true,utf-16,FFFE3C00", "UTF-16BE,true,utf-16BE,FEFF003C",
        "UTF-32,true,utf-32,FFFE00003C", "UTF-32BE,false,utf-32BE,0000003C", "ISO-8859-1,true,iso-8859-1,3C3F"
    })
    void theMarkTheDeclarationAndTheBytesAgree(String charset, boolean mark, String label, String start) {
        XmlSerializer<Note> notes = in(charset, mark);
        Note note = new Note("é", "上😀", null);

        byte[] xml = write(notes, note);

        assertThat(HexFormat.of().withUpperCase().formatHex(xml)).startsWith(start);
        assertThat(new String(xml, ISO_8859_1).replace("\0", "")).contains("encoding=\"" + label + '"');
        assertThat(strictly(notes).deserialize(new ByteArrayInputStream(xml))).isEqualTo(note);
    }

    @ParameterizedTest
    @CsvSource({
        "US-ASCII,&#xE9;&#x20AC;&#x4E0A;&#x1F600;", "ISO-8859-1,é&#x20AC;&#x4E0A;&#x1F600;",
        "windows-1252,é€&#x4E0A;&#x1F600;", "Shift_JIS,&#xE9;&#x20AC;上&#x1F600;"
    })
    void aCharacterThatTheEncodingLacksIsAReference(String charset, String written) {
        byte[] xml = write(in(charset, false), new Note("é€上😀", "é€上😀", null));

        assertThat(new String(xml, Charset.forName(charset)))
                .endsWith("<Note Title=\"" + written + "\"><Body>" + written + "</Body></Note>");
    }

    /** Some encoders give a look-alike for a character that they lack, which is as bad as a question mark. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "US-ASCII",
                "windows-1252",
                "KOI8-R",
                "Shift_JIS",
                "windows-31j",
                "EUC-JP",
                "ISO-2022-JP",
                "GB2312",
                "GBK",
                "GB18030",
                "EUC-KR",
                "Big5",
                "TIS-620"
            })
    void everyCharacterSurvives(String charset) {
        StringBuilder all = new StringBuilder("😀");
        IntStream.rangeClosed(' ', 0xFFFD)
                .filter(c -> !Character.isSurrogate((char) c))
                .forEach(all::appendCodePoint);
        XmlSerializer<Note> notes = in(charset, false);

        Note read = notes.deserialize(
                new ByteArrayInputStream(write(notes, new Note(all.toString(), all.toString(), null))));

        assertThat(read.title().toCharArray()).isEqualTo(all.toString().toCharArray());
        assertThat(read.body().toCharArray()).isEqualTo(all.toString().toCharArray());
    }

    @Test
    void aNameThatTheEncodingLacksIsAnError() {
        XmlSerializer<Menu> menus = XmlSerializer.of(Menu.class)
                .withWriterSettings(
                        XmlWriterSettings.builder().encoding(US_ASCII).build());

        assertThat(refusalToWrite(() -> write(menus, new Menu("a")))).hasMessageContainingAll("U+00E9", "us-ascii");
    }

    @Test
    void charactersHaveNoMarkButNameTheEncoding() {
        assertThat(in("UTF-16", true).toXml(new Note(null, null, null)))
                .isEqualTo("<?xml version=\"1.0\" encoding=\"utf-16\"?><Note />");
    }

    private static XmlSerializer<Note> in(String charset, boolean mark) {
        return Note.writer(settings -> settings.omitXmlDeclaration(false)
                .encoding(Charset.forName(charset))
                .byteOrderMark(mark));
    }

    private static <T> byte[] write(XmlSerializer<T> serializer, T value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        serializer.serialize(value, out);
        return out.toByteArray();
    }
}
