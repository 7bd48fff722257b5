package dev.sharpxml.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.testing.Logs;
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
