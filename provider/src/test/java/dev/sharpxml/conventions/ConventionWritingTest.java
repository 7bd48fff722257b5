package dev.sharpxml.conventions;

import static dev.sharpxml.testing.Mappings.element;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlNaming;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("unused")
class ConventionWritingTest {

    private static final XmlSerializerFactory COMPACT = XmlSerializerFactory.builder()
            .writerSettings(XmlWriterSettings.compact())
            .build();

    private final XDocSerializer conventions = XDocSerializer.create(Locale.ROOT, COMPACT);

    record Category(String name) {}

    record Odd$Name(int value) {}

    @Test
    void theRootIsTheTagOrElseTheTypesName() {
        assertThat(conventions.toXml(new Category("a"))).isEqualTo("<Category><Name>a</Name></Category>");
        assertThat(conventions.toXml(new Category("a"), "Kind")).isEqualTo("<Kind><Name>a</Name></Kind>");
        assertThat(conventions.toXml(new Odd$Name(1))).isEqualTo("<OddName><Value>1</Value></OddName>");
        assertThat(conventions.toXml(7)).isEqualTo("<Integer>7</Integer>");
    }

    static class Report {
        private String title = "t";
        public final int version = 1;
        public String missing;
        protected String guarded = "g";
        private String hidden = "h";
        public Object detail = new Category("c");

        public String getTitle() {
            return title;
        }

        public boolean isDone() {
            return true;
        }

        protected String getGuarded() {
            return guarded;
        }
    }

    @Test
    void writesPublicFieldsAndThenPropertiesByTheirRunTimeTypes() {
        assertThat(conventions.toXml(new Report()))
                .isEqualTo(
                        "<Report><Version>1</Version><Detail><Name>c</Name></Detail><Title>t</Title><Done>true</Done></Report>");
    }

    static class Animal {
        public String name = "Rex";
    }

    static class Dog extends Animal {
        public boolean good = true;
    }

    @Test
    void aSubtypeNeedsNoRegistering() {
        assertThat(conventions.toXml(new Animal[] {new Dog()}))
                .isEqualTo("<Animals><Animal><Name>Rex</Name><Good>true</Good></Animal></Animals>");
    }

    @Test
    void aListIsNamedAfterItsItemsAndTheyAfterItsTag() {
        String[] words = {"One", "Two"};

        assertThat(conventions.toXml(words)).isEqualTo("<Strings><String>One</String><String>Two</String></Strings>");
        assertThat(conventions.toXml(words, "Items")).isEqualTo("<Items><Item>One</Item><Item>Two</Item></Items>");
        assertThat(conventions.toXml(words, "Item")).isEqualTo("<Item><Item>One</Item><Item>Two</Item></Item>");
        assertThat(conventions.toXml(new int[] {1})).isEqualTo("<Ints><Int>1</Int></Ints>");
        assertThat(conventions.serializer(new TypeRef<List<Category>>() {}).toXml(List.of()))
                .isEqualTo("<Categories />");
    }

    record Address() {}

    record OrderLine() {}

    record SalesPerson() {}

    record Status() {}

    record Key() {}

    record Child() {}

    @Test
    void pluralsFollowEnglishOnTheLastWord() {
        assertThat(List.of(
                        new Category("a"),
                        new Address(),
                        new OrderLine(),
                        new SalesPerson(),
                        new Status(),
                        new Key(),
                        new Child()))
                .map(item -> conventions.serialize(List.of(item)).getTagName())
                .containsExactly(
                        "Categories", "Addresses", "OrderLines", "SalesPeople", "Statuses", "Keys", "Children");
    }

    @ParameterizedTest
    @CsvSource({
        "Categories,Category",
        "Addresses,Address",
        "OrderLines,OrderLine",
        "People,Person",
        "Status,Status",
        "Address,Address",
        "Statuses,Status",
        "Boxes,Box",
        "Houses,House",
        "Branches,Branch",
        "Caches,Cache",
        "Movies,Movie",
        "Shelves,Shelf",
        "Archives,Archive",
        "Analyses,Analysis",
        "Analysis,Analysis",
        "Series,Series",
        "UserIDs,UserID",
        "GrandChildren,GrandChild",
        "ENTRIES,ENTRY",
        "entries,entry",
        "Specimen,Specimen"
    })
    void singularsFollowEnglishOnTheLastWord(String list, String item) {
        assertThat(conventions.serialize(List.of(1), list).getFirstChild().getNodeName())
                .isEqualTo(item);
    }

    @Test
    void aMapHasOneElementForEachKey() {
        assertThat(conventions.toXml(new TreeMap<>(Map.of("V1", 1234, "V2", "Texte")), "Dic"))
                .isEqualTo("<Dic><V1>1234</V1><V2>Texte</V2></Dic>");
        assertThat(conventions.toXml(Map.of("first name", "a"), "Dic"))
                .isEqualTo("<Dic><first_x0020_name>a</first_x0020_name></Dic>");
        assertThat(conventions.toXml(Map.of(1, "a"), "Dic"))
                .isEqualTo("<Dic><Item><Key>1</Key><Value>a</Value></Item></Dic>");
    }

    record Measure(double value, BigDecimal total, long count, LocalDateTime at) {}

    @Test
    void numbersFollowTheLocaleWithNoGroupingAndDatesStayIso() {
        Measure measure =
                new Measure(7.2, new BigDecimal("1234567.50"), 1_000_000, LocalDateTime.parse("2014-05-01T10:30:00.5"));
        XDocSerializer french = XDocSerializer.create(Locale.FRENCH, COMPACT);

        assertThat(conventions.toXml(measure)).contains("<Value>7.2</Value><Total>1234567.50</Total>");
        assertThat(french.toXml(measure))
                .isEqualTo(
                        "<Measure><Value>7,2</Value><Total>1234567,50</Total><Count>1000000</Count><At>2014-05-01T10:30:00.5</At></Measure>");
        assertThat(french.fromXml(french.toXml(measure), Measure.class)).isEqualTo(measure);
        assertThat(french.toXml(List.of(7.2f), "A")).isEqualTo("<A><A>7,2</A></A>");
    }

    @Test
    void aCycleIsAnErrorWithThePath() {
        Report report = new Report();
        report.detail = List.of(report);

        assertThatExceptionOfType(XmlWriteException.class)
                .isThrownBy(() -> conventions.toXml(report))
                .withMessageContaining("cycle")
                .extracting(XmlWriteException::path)
                .isEqualTo("/Report/Detail/Detail[1]");
    }

    @Test
    void aJdkTypeWithNoMappingIsAnErrorUntilItHasAConverter() {
        Map<String, Object> value = Map.of("home", Path.of("a"));
        XDocSerializer converting = XDocSerializer.create(
                Locale.ROOT,
                COMPACT.toBuilder()
                        .converter(XmlConverter.of(Path.class, String.class, Path::toString, Path::of))
                        .build());

        assertThatExceptionOfType(XmlWriteException.class)
                .isThrownBy(() -> conventions.toXml(value, "Env"))
                .withMessageContainingAll("/Env/home", "Register an XmlConverter");
        assertThat(converting.toXml(value, "Env")).isEqualTo("<Env><home>a</home></Env>");
    }

    @Test
    void everyDestinationGetsTheSameDocumentWithNoNamespaces() {
        XDocSerializer standard = XDocSerializer.create();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StringWriter text = new StringWriter();

        standard.serialize(new Category("é"), bytes);
        standard.serialize(new Category("é"), text);

        assertThat(text.toString())
                .isEqualTo(bytes.toString(StandardCharsets.UTF_8))
                .isEqualTo("""
                <?xml version="1.0" encoding="utf-8"?>
                <Category>
                  <Name>é</Name>
                </Category>""");
        assertThat(standard.serialize(new Category("é")))
                .matches(element("<Category><Name>é</Name></Category>")::isEqualNode);
    }

    @Test
    void everyDestinationTakesATag() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StringWriter text = new StringWriter();

        conventions.serialize(7, "Size", bytes);
        conventions.serialize(7, "Size", text);

        assertThat(List.of(bytes.toString(StandardCharsets.UTF_8), text.toString()))
                .containsOnly("<Size>7</Size>");
    }

    @Test
    void aFactoryCanBeBuiltInThisMode() {
        XmlSerializerFactory factory = COMPACT.toBuilder()
                .conventions(Locale.ROOT)
                .naming(XmlNaming.Style.AS_DECLARED)
                .build();

        assertThat(factory.serializer(Category[].class).toXml(new Category[] {new Category("a")}))
                .isEqualTo("<Categories><Category><name>a</name></Category></Categories>");
    }
}
