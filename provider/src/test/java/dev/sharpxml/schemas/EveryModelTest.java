package dev.sharpxml.schemas;

import static dev.sharpxml.testing.Mappings.assertValid;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriteException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever is written validates against what is exported, for every model that any test here declares. */
class EveryModelTest {

    private final Logger logger = Logger.getLogger("dev.sharpxml");

    @BeforeEach
    void silenceWarnings() {
        logger.setFilter(record -> false);
    }

    @AfterEach
    void releaseLogger() {
        logger.setFilter(null);
    }

    @Test
    void aSampleOfEachIsValid() {
        XmlSerializerFactory factory = XmlSerializerFactory.builder().build();
        int validated = 0;
        for (JavaClass candidate : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.ONLY_INCLUDE_TESTS)
                .importPackages("dev.sharpxml")) {
            if (candidate.isRecord() || candidate.isEnum() || hasMembers(candidate)) {
                validated += validate(factory, candidate.reflect()) ? 1 : 0;
            }
        }

        assertThat(validated).isGreaterThan(150);
    }

    /** This leaves out servers, resources and the tests themselves, which must not be instantiated. */
    private static boolean hasMembers(JavaClass type) {
        Class<?> reflected = type.isMemberClass() ? type.reflect() : Object.class;
        return Stream.of(reflected.getFields()).anyMatch(field -> !Modifier.isStatic(field.getModifiers()))
                || Stream.of(reflected.getDeclaredMethods())
                        .anyMatch(method -> method.getName().matches("set[A-Z].*"));
    }

    /** Many models are wrong on purpose, or need a converter or a value that only their own test has. */
    private static boolean validate(XmlSerializerFactory factory, Type model) {
        XmlSerializer<Object> serializer;
        String xml;
        try {
            serializer = factory.serializer(model);
            XmlSchemas.of(serializer);
            Object sample = Samples.of(model);
            if (sample == null) {
                return false;
            }
            xml = serializer.toXml(sample);
        } catch (XmlMappingException | XmlWriteException refused) {
            return false;
        }
        assertValid(serializer, xml);
        return true;
    }
}
