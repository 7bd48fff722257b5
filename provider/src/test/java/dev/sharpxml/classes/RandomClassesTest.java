package dev.sharpxml.classes;

import static dev.sharpxml.testing.Mappings.assertValid;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.classes.RandomClass.Kind;
import dev.sharpxml.classes.RandomClass.Mark;
import dev.sharpxml.classes.RandomClass.Slot;
import dev.sharpxml.testing.Logs;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles random classes, and holds each to the rule: every annotation takes effect or is reported, and every field is
 * written, is left out on purpose, or is named in one warning.
 */
class RandomClassesTest {

    private static final long SEED = Long.getLong("sharpxml.seed", 1);
    private static final int COUNT = 600;

    private static List<RandomClass> shapes;
    private static URLClassLoader loader;

    @RegisterExtension
    final Logs logs = new Logs();

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        Random random = new Random(SEED);
        shapes = IntStream.range(0, COUNT)
                .mapToObj(number -> RandomClass.of("Shape" + number, random))
                .toList();
        Path source = Files.writeString(
                folder.resolve("Shapes.java"),
                "import dev.sharpxml.annotation.*; import java.util.*;\n"
                        + shapes.stream().map(RandomClass::source).collect(Collectors.joining()));
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-nowarn", "-cp", classPath, source.toString()))
                .isZero();
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, RandomClassesTest.class.getClassLoader());
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @Test
    void holdsByDotNetsRules() throws ReflectiveOperationException {
        for (RandomClass shape : shapes) {
            new Trial(shape, loader, false).check();
        }
    }

    @Test
    void holdsByConvention() throws ReflectiveOperationException {
        for (RandomClass shape : shapes) {
            new Trial(shape, loader, true).check();
        }
    }

    /** Only its code shows that a getter gives a field of quite another name, so those are left out here. */
    @Test
    void holdsForClassesThatHaveNoFile() throws ReflectiveOperationException, IOException {
        try (URLClassLoader withoutFiles = new URLClassLoader(loader.getURLs(), loader.getParent()) {
            @Override
            public URL findResource(String name) {
                return null;
            }
        }) {
            for (RandomClass shape : shapes) {
                if (shape.slots().stream().noneMatch(slot -> slot.field().endsWith("Store"))) {
                    new Trial(shape, withoutFiles, false).check();
                }
            }
        }
    }

    private final class Trial {
        private final RandomClass shape;
        private final boolean conventional;
        private final Class<?> type;
        private final XmlSerializer<Object> serializer;
        private final String blank;

        Trial(RandomClass shape, ClassLoader classes, boolean conventional) throws ReflectiveOperationException {
            logs.records().clear();
            this.shape = shape;
            this.conventional = conventional;
            this.type = classes.loadClass(shape.name());
            XmlSerializerFactory.Builder factory =
                    conventional ? plainFactory().conventions(Locale.ROOT) : plainFactory();
            this.serializer = factory.build().serializer((Type) type);
            this.blank = serializer.toXml(newInstance());
        }

        void check() throws ReflectiveOperationException {
            for (Slot slot : shape.slots()) {
                Object instance = newInstance();
                field(slot).set(instance, sample(slot.kind()));
                check(slot, serializer.toXml(instance));
            }
        }

        private void check(Slot slot, String xml) throws ReflectiveOperationException {
            String story = "%s of%n%s%s%n%s".formatted(slot.field(), shape.source(), xml, logs.lines());
            List<String> warnings = logs.lines().stream()
                    .filter(line ->
                            line.toLowerCase(Locale.ROOT).contains(slot.word().toLowerCase(Locale.ROOT)))
                    .toList();
            boolean written = !xml.equals(blank);
            boolean isTransient = slot.modifiers().endsWith("transient");
            if (slot.mark() == Mark.IGNORE) {
                assertThat(!written || !warnings.isEmpty()).as(story).isTrue();
            } else if (slot.mark() != Mark.NONE) {
                assertThat(xml.contains(slot.xmlName()) || !warnings.isEmpty())
                        .as(story)
                        .isTrue();
            } else if (!written && !isTransient) {
                assertThat(warnings).as(story).hasSize(1);
            }
            if (written) {
                assertThat(String.join("", warnings))
                        .as(story)
                        .doesNotContainPattern("(not written:|without)[^.]* " + slot.field() + "\\b");
            }
            Object read = serializer.fromXml(xml);
            if (written && !conventional) {
                assertThat(field(slot).get(read)).as(story).isEqualTo(sample(slot.kind()));
                assertValid(serializer, xml);
            }
        }

        private Object newInstance() throws ReflectiveOperationException {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        }

        private Field field(Slot slot) throws NoSuchFieldException {
            Field field = (slot.fieldInBase() ? type.getSuperclass() : type).getDeclaredField(slot.field());
            field.setAccessible(true);
            return field;
        }
    }

    private static Object sample(Kind kind) {
        return switch (kind) {
            case TEXT -> "text";
            case NUMBER, BOX -> 42;
            case FLAG -> true;
            case LIST -> new ArrayList<>(List.of("one", "two"));
        };
    }
}
