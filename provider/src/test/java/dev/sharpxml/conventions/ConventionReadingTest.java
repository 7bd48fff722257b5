package dev.sharpxml.conventions;

import static dev.sharpxml.testing.Mappings.assertSameValue;
import static dev.sharpxml.testing.Mappings.element;
import static dev.sharpxml.testing.Reads.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializerFactory;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConventionReadingTest {

    private final XDocSerializer conventions = XDocSerializer.create();

    enum Level {
        Low,
        High
    }

    record Server(String host, int port, boolean secure) {}

    static class Settings {
        public String name = "initial";
        public Level level;
        public char separator = ',';
        public Instant since;
        public Proxy proxy = new Proxy();
        public List<Server> servers;
        public int[][] grid;
        public EnumSet<Level> levels;
        public Map<String, Double> limits;
        public Map<Level, List<String>> owners;
        public byte[] key;
        public Optional<String> motto = Optional.empty();

        public String getSummary() {
            return "read-only";
        }
    }

    static class Proxy {
        public String host = "none";
        public int port;
    }

    @Test
    void givesBackWhatWasWritten() {
        Settings settings = new Settings();
        settings.name = "";
        settings.level = Level.High;
        settings.separator = ' ';
        settings.since = Instant.EPOCH;
        settings.servers = Arrays.asList(new Server("a", 1, true), null);
        settings.grid = new int[][] {{1, 2}, {}};
        settings.levels = EnumSet.of(Level.Low);
        settings.limits = Map.of("cpu", 0.5);
        settings.owners = Map.of(Level.Low, List.of("Ann"));
        settings.key = new byte[] {1, 2};
        settings.motto = Optional.of("m");

        assertSameValue(conventions.deserialize(conventions.serialize(settings), Settings.class), settings);
        assertSameValue(conventions.fromXml(conventions.toXml(settings), Settings.class), settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"first name", "", "1", "a:b", "_x0020_", "_x_", "xmlns", "é€😀", "nil", "<\u0001>"})
    void aKeyComesBackUnchanged(String key) {
        String xml = conventions.toXml(Map.of(key, "a"), "Dic");

        assertThat(conventions.fromXml(xml, new TypeRef<Map<String, String>>() {}))
                .containsExactly(entry(key, "a"));
        assertThat(conventions.fromXml(xml, Object.class)).isEqualTo(Map.of(key, "a"));
    }

    @Test
    void anObjectIsMapsListsAndStrings() {
        Object value = Map.of("Servers", List.of(new Server("a", 1, true)), "Ports", List.of(1, 2), "Name", "n");

        assertThat(conventions.deserialize(conventions.serialize(value), Object.class))
                .isEqualTo(Map.of(
                        "Servers",
                        List.of(Map.of("Host", "a", "Port", "1", "Secure", "true")),
                        "Ports",
                        List.of("1", "2"),
                        "Name",
                        "n"));
    }

    @Test
    void letterCaseAttributesAndTagsDoNotMatter() {
        String xml = "<Whatever><x HOST='a' port='1'/><y><hOsT>b</hOsT><SECURE>true</SECURE></y></Whatever>";

        assertThat(conventions.fromXml(xml, new TypeRef<List<Server>>() {}))
                .containsExactly(new Server("a", 1, false), new Server("b", 0, true));
        assertThat(conventions.fromXml("<x level='high'/>", Settings.class).level)
                .isEqualTo(Level.High);
    }

    @Test
    void readsWhatDotNetWritersOfThisStyleProduce() {
        record Stamp(boolean yes, Boolean no, Instant instant, OffsetDateTime offset, LocalDateTime local) {}
        String time = "2014-05-01 10:30:00Z";
        String xml = "<S yes='True'><No>False</No><Instant>%s</Instant><Offset>%1$s</Offset><Local>%1$s</Local></S>"
                .formatted(time);
        OffsetDateTime expected = OffsetDateTime.parse("2014-05-01T10:30Z");

        assertThat(conventions.fromXml(xml, Stamp.class))
                .isEqualTo(new Stamp(true, false, expected.toInstant(), expected, expected.toLocalDateTime()));
    }

    @Test
    void populateKeepsWhatTheDocumentDoesNotMention() {
        Settings settings = new Settings();
        Proxy proxy = settings.proxy;
        proxy.host = "kept";

        conventions.populate(element("<S><Level>Low</Level><Proxy port='8'/><Summary>skipped</Summary></S>"), settings);

        assertThat(settings).extracting("name", "level", "summary").containsExactly("initial", Level.Low, "read-only");
        assertThat(settings.proxy).isSameAs(proxy).extracting("host", "port").containsExactly("kept", 8);
    }

    @Test
    void everySourceGivesTheSameValue() {
        String xml = "<Ports><Port>80</Port></Ports>";
        TypeRef<List<Integer>> list = new TypeRef<>() {};
        List<Object> populated = new ArrayList<>();
        conventions.populate(new ByteArrayInputStream(bytes(xml)), populated);

        assertThat(List.of(
                        conventions.deserialize(element(xml), list),
                        conventions.deserialize(new StringReader(xml), list),
                        conventions.deserialize(new ByteArrayInputStream(bytes(xml)), list)))
                .containsOnly(List.of(80));
        assertThat(List.of(
                        conventions.deserialize(new StringReader(xml), Object.class),
                        conventions.deserialize(new ByteArrayInputStream(bytes(xml)), Object.class),
                        populated))
                .containsOnly(List.of("80"));
    }

    @Test
    void populatesAMapOrAList() {
        Map<String, Object> map = new HashMap<>(Map.of("kept", "1", "changed", "2"));
        List<Object> list = new ArrayList<>(List.of("old"));

        conventions.populate("<M><changed>3</changed></M>", map);
        conventions.populate("<L><a>new</a></L>", list);

        assertThat(map).isEqualTo(Map.of("kept", "1", "changed", "3"));
        assertThat(list).containsExactly("new");
    }

    @Test
    void aRecordCannotBePopulated() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> conventions.populate("<S/>", new Server("a", 1, true)))
                .withMessageContaining("Server cannot be changed");
    }

    static class Derived {
        public final int version = 1;
        private final List<String> names = new ArrayList<>();

        public List<String> getNames() {
            return names;
        }

        public List<String> getFixed() {
            return List.of("fixed");
        }

        public Server getServer() {
            return new Server("a", 1, true);
        }
    }

    @Test
    void skipsReadOnlyMembersButFillsAListWithNoSetter() {
        Derived read = conventions.fromXml(
                "<D version='junk'><Names><N>a</N></Names><Fixed><F>b</F></Fixed><Server>junk</Server></D>",
                Derived.class);

        assertThat(read).extracting("version", "names", "fixed").containsExactly(1, List.of("a"), List.of("fixed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <S><Proxy><Port>eighty</Port></Proxy></S>         | /S/Proxy/Port
            <S><Proxy><Port/></Proxy></S>                     | /S/Proxy/Port
            <S><Proxy port="1.5"/></S>                        | /S/Proxy/@port
            <S><Proxy>text</Proxy></S>                        | /S/Proxy
            <S><Level>Medium</Level></S>                      | /S/Level
            <S><Grid><A><B>1</B><B nil="true"/></A></Grid></S>| /S/Grid/A[1]/B[2]
            <S><Limits><cpu>0,5</cpu></Limits></S>            | /S/Limits/cpu
            <S><Servers>text</Servers></S>                    | /S/Servers
            """)
    void aValueThatCannotBeConvertedIsAnErrorWithItsPath(String xml, String path) {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> conventions.fromXml(xml, Settings.class))
                .extracting(XmlReadException::path)
                .isEqualTo(path);
    }

    @Test
    void theReadersLimitsApply() {
        XDocSerializer shallow = XDocSerializer.create(
                Locale.ROOT,
                XmlSerializerFactory.builder()
                        .readerSettings(XmlReaderSettings.builder().maxDepth(2).build())
                        .build());

        assertThat(shallow.fromXml("<a><b>1</b></a>", Object.class)).isEqualTo(Map.of("b", "1"));
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> shallow.fromXml("<a><b><c/></b></a>", Object.class))
                .extracting(XmlReadException::kind)
                .isEqualTo(XmlReadException.Kind.LIMIT_EXCEEDED);
    }
}
