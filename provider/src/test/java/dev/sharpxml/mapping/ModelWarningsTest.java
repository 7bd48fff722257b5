package dev.sharpxml.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlList;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlSchemaProvider;
import dev.sharpxml.testing.Logs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SuppressWarnings("unused")
class ModelWarningsTest {

    private final XmlSerializerFactory factory = XmlSerializerFactory.builder().build();

    @RegisterExtension
    final Logs logs = new Logs();

    static class Shy {
        private String name;
    }

    @Test
    void warnsOnceOfAClassWithStateButNoMember() {
        factory.serializer(Shy.class);
        factory.serializer(Shy[].class);

        assertThat(logs.lines())
                .singleElement()
                .asString()
                .startsWith("WARNING")
                .contains("Shy has state but no members");
    }

    static class WrongImport {
        @jakarta.xml.bind.annotation.XmlAttribute
        public String name;
    }

    @Test
    void warnsOnceOfJaxbsAnnotationOfTheSameName() {
        factory.serializer(WrongImport.class);
        factory.serializer(WrongImport[].class);

        assertThat(logs.lines())
                .singleElement()
                .asString()
                .startsWith("WARNING")
                .contains(
                        "@jakarta.xml.bind.annotation.XmlAttribute on name", "Import it from dev.sharpxml.annotation");
    }

    static class Order {
        private final long id = 1;
        private String customer;
        private final List<String> lines = new ArrayList<>();

        public long getId() {
            return id;
        }

        public String getCustomer() {
            return customer;
        }

        public List<String> getLines() {
            return lines;
        }
    }

    static class RushOrder extends Order {}

    @Test
    void namesTheFieldsThatAreNotWrittenOnceForTheClassThatDeclaresThem() {
        factory.serializer(Order.class);
        factory.serializer(RushOrder.class);

        assertThat(logs.lines())
                .containsExactly("WARNING " + Order.class.getName() + ": These fields are not written: id, customer."
                        + " Annotate each with @XmlElement."
                        + " To leave one out, mark it @XmlIgnore or transient.");
    }

    @XmlSchemaProvider
    static class Misplaced {
        @XmlAttribute
        static String shared;

        @XmlAttribute
        public transient String cache;

        @XmlEnum("x")
        public String plain;

        @XmlElement
        @XmlDefaultValue("a")
        public List<String> flat;

        @XmlArrayItem(value = "Cell", nestingLevel = 1)
        public List<String> row;

        @XmlList
        public String word;

        private transient String mNote;

        Misplaced() {}

        Misplaced(@XmlArray("Row") List<String> row) {}

        @XmlElement
        public void reset() {}

        public String getNote() {
            return mNote;
        }

        public void setNote(String note) {
            mNote = note;
        }
    }

    @Test
    void namesEachAnnotationThatHasNoEffect() {
        factory.serializer(Misplaced.class);

        assertThat(logs.lines())
                .singleElement()
                .asString()
                .contains(
                        "@XmlSchemaProvider on the type has no effect",
                        "@XmlAttribute on shared has no effect: it is static",
                        "cache is annotated, but it is transient",
                        "@XmlList on word has no effect",
                        "@XmlEnum on plain has no effect",
                        "@XmlDefaultValue on flat has no effect",
                        "@XmlArrayItem on row has no effect",
                        "@XmlArray on a constructor's parameter has no effect",
                        "@XmlElement on reset() has no effect",
                        "note is written though its field is transient");
    }

    enum Level {
        @XmlElement("low")
        LOW
    }

    @XmlRoot("Dial")
    record Gauge(@XmlAttribute Level level) {}

    @Test
    void conventionModeNamesThoseThatItDoesNotFollow() {
        XDocSerializer.create(Locale.ROOT, factory).toXml(new Gauge(Level.LOW));

        assertThat(String.join("\n", logs.lines()))
                .contains("@XmlRoot on the type has no effect", "@XmlAttribute on level has", "@XmlElement on LOW has");
    }

    static class Marker {}

    static class Deliberate {
        @XmlIgnore
        public String name;
    }

    @Test
    void isSilentAboutAClassThatIsMeantToBeEmpty() {
        factory.serializer(Marker.class);
        factory.serializer(Deliberate.class);

        assertThat(logs.lines()).isEmpty();
    }
}
