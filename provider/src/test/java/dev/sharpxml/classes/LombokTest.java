package dev.sharpxml.classes;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.testing.Logs;
import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Setter;
import lombok.Singular;
import lombok.Synchronized;
import lombok.Value;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LombokTest {

    @RegisterExtension
    final Logs logs = new Logs();

    @Data
    @Accessors(chain = true)
    static class Chained {
        private int xPos;
        private Boolean isNew;

        @XmlElement("IsActive")
        private boolean isActive;

        @XmlAttribute
        @Setter(AccessLevel.PRIVATE)
        private String code = "c";

        @Synchronized
        void reset() {
            xPos = 0;
        }
    }

    @Test
    void data() {
        assertMaps(
                plain(Chained.class),
                new Chained().setXPos(1).setIsNew(true).setActive(true),
                "<Chained Code=\"c\"><XPos>1</XPos><IsNew>true</IsNew><IsActive>true</IsActive></Chained>");
        assertThat(logs.lines()).isEmpty();
    }

    @Value
    @Builder
    @AllArgsConstructor
    @NoArgsConstructor(force = true, access = AccessLevel.PRIVATE)
    static class Immutable {
        @XmlAttribute
        int id;

        @Singular
        @XmlElement("Tag")
        List<String> tags;
    }

    @Test
    void anAnnotatedValue() {
        assertMaps(
                plain(Immutable.class),
                Immutable.builder().id(1).tag("a").build(),
                "<Immutable Id=\"1\"><Tag>a</Tag></Immutable>");
        assertThat(logs.lines()).isEmpty();
    }

    @Data
    @Accessors(prefix = "m")
    static class Prefixed {
        private String mName = "n";

        @XmlAttribute("id")
        private int mId = 1;

        @XmlIgnore
        private String mPin = "4321";
    }

    @Test
    void prefixedFields() {
        assertMaps(plain(Prefixed.class), new Prefixed(), "<Prefixed id=\"1\"><Name>n</Name></Prefixed>");
        assertThat(logs.lines()).isEmpty();
    }

    @Data
    @Accessors(fluent = true)
    static class Fluent {
        @XmlElement
        private String name;

        private int age;
    }

    @Test
    void fluentAccessorsNeedAnAnnotation() {
        assertMaps(plain(Fluent.class), new Fluent().name("n"), "<Fluent><Name>n</Name></Fluent>");
        assertThat(logs.lines()).singleElement().asString().contains("These fields are not written: age.");
    }

    @Getter
    @Setter
    @SuperBuilder
    @NoArgsConstructor
    abstract static class Keyed<K> {
        private K key;
    }

    @Getter
    @Setter
    @SuperBuilder
    @NoArgsConstructor
    static class Row extends Keyed<Long> {
        @Builder.Default
        private String state = "new";
    }

    @Test
    void aSuperBuilderOnAGenericBase() {
        assertMaps(plain(Row.class), Row.builder().key(4L).build(), "<Row><Key>4</Key><State>new</State></Row>");
        assertThat(logs.lines()).isEmpty();
    }
}
