package dev.sharpxml.like;

import static dev.sharpxml.like.Like.like;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.refusalToWrite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The settings that come with each .NET, and how a user's are laid over them. */
class SettingsTest {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"utf-8\"?>";

    record Note(@XmlAttribute String tag, String text) {}

    private static String written(DotNet dotNet, String tag, String text) {
        return like(dotNet, Note.class).toXml(new Note(tag, text));
    }

    @Test
    void declarationIndentationLineEndsAndTabs() {
        String text = "a\rb\nc\r\nd";
        assertThat(written(DotNet.FRAMEWORK, "\t\n", text))
                .isEqualTo(DECLARATION + "\r\n<Note Tag=\"\t&#xA;\">\r\n  <Text>a\rb\nc\r\nd</Text>\r\n</Note>");
        assertThat(written(DotNet.CURRENT, "\t\n", text))
                .isEqualTo(DECLARATION + "\n<Note Tag=\"&#x9;&#xA;\">\n  <Text>a\nb\nc\nd</Text>\n</Note>");
        assertThat(written(DotNet.ASP_NET_CORE, "\t\n", text))
                .isEqualTo("<Note Tag=\"&#x9;&#xA;\"><Text>a\nb\nc\nd</Text></Note>");
        assertThat(written(DotNet.WEB_API, "\t\n", text))
                .isEqualTo("<Note Tag=\"&#x9;&#xA;\"><Text>a\r\nb\r\nc\r\nd</Text></Note>");
    }

    @ParameterizedTest
    @CsvSource({"FRAMEWORK,true,false", "CURRENT,false,false", "ASP_NET_CORE,true,true", "WEB_API,true,true"})
    void controlCharacters(DotNet dotNet, boolean writes, boolean reads) {
        if (writes) {
            assertThat(written(dotNet, null, "\u0001")).contains("<Text>&#x1;</Text>");
        } else {
            assertThat(refusalToWrite(() -> written(dotNet, null, "\u0001"))).hasMessageContaining("U+0001");
        }
        String xml = "<Note><Text>&#x1;</Text></Note>";
        if (reads) {
            assertThat(like(dotNet, Note.class).fromXml(xml).text()).isEqualTo("\u0001");
        } else {
            assertThat(refusal(like(dotNet, Note.class), xml).reason()).contains("checkCharacters(false)");
        }
    }

    @Test
    void oneSettingChangesAloneInEitherOrder() {
        XmlWriterSettings own = XmlWriterSettings.builder().newLineChars("\n").build();
        XmlWriterSettings expected = like(DotNet.WEB_API, Note.class).writerSettings().toBuilder()
                .newLineChars("\n")
                .build();
        assertThat(List.of(
                        XmlSerializerFactory.builder()
                                .like(DotNet.WEB_API)
                                .writerSettings(own)
                                .build()
                                .serializer(Note.class),
                        XmlSerializerFactory.builder()
                                .writerSettings(own)
                                .like(DotNet.WEB_API)
                                .build()
                                .serializer(Note.class),
                        like(DotNet.WEB_API, Note.class).withWriterSettings(own)))
                .allSatisfy(notes -> assertThat(notes.writerSettings()).isEqualTo(expected));
        assertThat(expected.indent()).isFalse();
    }

    @Test
    void aSettingThatIsSetToOurDefaultStillCounts() {
        XmlSerializer<Note> indented = like(DotNet.ASP_NET_CORE, Note.class)
                .withWriterSettings(XmlWriterSettings.builder().indent(true).build());
        assertThat(indented.toXml(new Note(null, "a"))).isEqualTo("<Note>\n  <Text>a</Text>\n</Note>");
    }

    @Test
    void anotherLikeKeepsNothingOfTheFirst() {
        XmlSerializerFactory first =
                XmlSerializerFactory.builder().like(DotNet.WEB_API).build();
        assertThat(first.toBuilder()
                        .like(DotNet.CURRENT)
                        .build()
                        .serializer(Note.class)
                        .writerSettings())
                .isEqualTo(like(DotNet.CURRENT, Note.class).writerSettings());
    }

    @Test
    void oneZoneHoldsForWritingAndReading() {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        XmlSerializerFactory.Builder builder = XmlSerializerFactory.builder().like(DotNet.CURRENT);
        XmlSerializerFactory byReader = builder.readerSettings(
                        XmlReaderSettings.builder().zone(berlin).build())
                .build();
        XmlSerializerFactory byWriter = builder.readerSettings(XmlReaderSettings.defaults())
                .writerSettings(XmlWriterSettings.builder().zone(berlin).build())
                .build();
        assertThat(byReader.serializer(Note.class).writerSettings().zone()).isEqualTo(berlin);
        assertThat(byWriter.serializer(Note.class).readerSettings().zone()).isEqualTo(berlin);
    }
}
