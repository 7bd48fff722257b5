package dev.sharpxml.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlIgnore;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@SuppressWarnings("unused")
class ModelWarningsTest {

    private final Logger logger = Logger.getLogger("dev.sharpxml");
    private final List<String> warnings = new ArrayList<>();
    private final XmlSerializerFactory factory = XmlSerializerFactory.builder().build();

    @BeforeEach
    void captureWarnings() {
        logger.setFilter(record -> {
            warnings.add(record.getLevel() + " " + record.getMessage());
            return false;
        });
    }

    @AfterEach
    void releaseLogger() {
        logger.setFilter(null);
    }

    static class Shy {
        private String name;
    }

    @Test
    void warnsOnceOfAClassWithStateButNoMember() {
        factory.serializer(Shy.class);
        factory.serializer(Shy[].class);

        assertThat(warnings).singleElement().asString().startsWith("WARNING").contains("Shy has state but no members");
    }

    static class WrongImport {
        @jakarta.xml.bind.annotation.XmlAttribute
        public String name;
    }

    @Test
    void warnsOnceOfJaxbsAnnotationOfTheSameName() {
        factory.serializer(WrongImport.class);
        factory.serializer(WrongImport[].class);

        assertThat(warnings)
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

        assertThat(warnings).isEmpty();
    }
}
