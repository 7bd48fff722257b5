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
import dev.sharpxml.testing.Logs;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Whatever is written validates against what is exported, for every model that any test here declares. */
class EveryModelTest {
    private static final int DEEPEST_SAMPLE = 4;

    /** The model with which {@link SchemaFilesTest} shows what cannot be described. */
    private static final String WITHOUT_SCHEMA = "Rivals";

    @RegisterExtension
    final Logs logs = new Logs();

    private final XmlSerializerFactory factory = XmlSerializerFactory.builder().build();

    @Test
    void samplesFromEmptyToFullAreValid() {
        List<String> withoutSchema = new ArrayList<>();
        int validated = 0;
        for (XmlSerializer<Object> serializer : serializers()) {
            try {
                XmlSchemas.of(serializer);
            } catch (XmlMappingException refused) {
                withoutSchema.add(classOf(serializer).getSimpleName());
                continue;
            }
            Set<String> documents = samples(serializer);
            documents.forEach(xml -> assertValid(serializer, xml));
            validated += documents.isEmpty() ? 0 : 1;
        }

        assertThat(validated).isGreaterThan(150);
        assertThat(withoutSchema).containsExactly(WITHOUT_SCHEMA);
    }

    @Test
    void theModelsOfOneTestCanShareTheirSchemas() {
        Map<Class<?>, List<XmlSerializer<Object>>> byTest = serializers().stream()
                .filter(serializer -> !classOf(serializer).getSimpleName().equals(WITHOUT_SCHEMA))
                // Some have the same root name on purpose.
                .map(serializer -> serializer.withRoot(classOf(serializer).getSimpleName()))
                .collect(Collectors.groupingBy(serializer -> classOf(serializer).getNestHost()));

        assertThat(byTest.values()).hasSizeGreaterThan(20).allSatisfy(together -> {
            XmlSchemas schemas = XmlSchemas.of(together.get(0), together.toArray(XmlSerializer<?>[]::new));
            together.forEach(serializer -> samples(serializer).forEach(xml -> assertValid(schemas, xml)));
        });
    }

    @Test
    void theyAreWrittenTheSameOnceTheirWritersAreCompiled() {
        for (XmlSerializer<Object> serializer : serializers()) {
            Set<String> first = samples(serializer);
            for (int i = 0; i < 50; i++) {
                assertThat(samples(serializer)).isEqualTo(first);
            }
        }
    }

    private static Class<?> classOf(XmlSerializer<?> serializer) {
        return (Class<?>) serializer.type();
    }

    private List<XmlSerializer<Object>> serializers() {
        List<XmlSerializer<Object>> serializers = new ArrayList<>();
        for (JavaClass candidate : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.ONLY_INCLUDE_TESTS)
                .importPackages("dev.sharpxml")) {
            try {
                if (candidate.isRecord() || candidate.isEnum() || hasMembers(candidate)) {
                    serializers.add(factory.serializer((Type) candidate.reflect()));
                }
            } catch (XmlMappingException ignored) {
                // Many models are wrong on purpose, or need a converter that only their own test has.
            }
        }
        return serializers;
    }

    /** This leaves out servers, resources and the tests themselves, which must not be instantiated. */
    private static boolean hasMembers(JavaClass type) {
        Class<?> reflected = type.reflect();
        return Stream.of(reflected.getFields()).anyMatch(field -> !Modifier.isStatic(field.getModifiers()))
                || Stream.of(reflected.getDeclaredMethods())
                        .anyMatch(method -> method.getName().matches("set[A-Z].*"));
    }

    private static Set<String> samples(XmlSerializer<Object> serializer) {
        Set<String> documents = new LinkedHashSet<>();
        for (int depth = 0; depth <= DEEPEST_SAMPLE; depth++) {
            try {
                Optional.ofNullable(new Samples(depth).of(serializer.type()))
                        .map(serializer::toXml)
                        .ifPresent(documents::add);
            } catch (XmlWriteException ignored) {
                // What is not written need not be valid.
            }
        }
        return documents;
    }
}
