package dev.sharpxml.jaxrs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The REST package asks nothing of those who use the serializer alone. */
class WithoutJakartaTest {

    @Test
    void theSerializerNeedsOnlyWoodstox() throws Exception {
        List<URL> classPath = new ArrayList<>(List.of(
                XmlSerializer.class.getProtectionDomain().getCodeSource().getLocation()));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (entry.contains("woodstox")) {
                classPath.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Class<?> type = loader.loadClass(XmlSerializer.class.getName());
            Object numbers = type.getMethod("of", Class.class).invoke(null, int[].class);
            Object xml = type.getMethod("toXml", Object.class).invoke(numbers, (Object) new int[] {1, 2});

            assertThat(loader.getResource("jakarta/ws/rs/Path.class")).isNull();
            assertThat(type.getMethod("fromXml", String.class).invoke(numbers, xml))
                    .isEqualTo(new int[] {1, 2});
        }
    }
}
