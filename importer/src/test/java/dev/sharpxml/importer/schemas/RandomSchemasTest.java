package dev.sharpxml.importer.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.importer.internal.schema.load.Schemas;
import dev.sharpxml.importer.testing.Javac;
import dev.sharpxml.importer.testing.Run;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.namespace.QName;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.apache.xerces.xs.XSModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

/**
 * Every valid document of a random schema is read, and written back valid and whole. The JDK's validator says what is
 * valid. {@code -Dschemas.seed} and {@code -Dschemas.count} try other schemas.
 */
class RandomSchemasTest {
    private static final long FIRST_SEED = Long.getLong("schemas.seed", 1);
    private static final int SCHEMAS = Integer.getInteger("schemas.count", 60);
    private static final int DOCUMENTS = 30;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    private record Trial(long seed, Path file, Schema schema, Map<String, String> roots) {}

    @Test
    void everyValidDocumentComesBackWhole() throws Exception {
        List<Trial> trials = new ArrayList<>();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + SCHEMAS; seed++) {
            trials.add(importValidSchema(seed));
        }
        List<String> failures = new ArrayList<>();
        int valid = 0;
        try (URLClassLoader loader = Javac.compile(folder.resolve("java"), folder.resolve("classes"))) {
            for (Trial trial : trials) {
                valid += tryDocuments(trial, new Imported(trial.roots(), loader, folder), failures);
            }
        }
        assertThat(failures).isEmpty();
        assertThat(valid).as("valid documents").isGreaterThan(SCHEMAS * DOCUMENTS / 2);
    }

    private Trial importValidSchema(long seed) throws IOException {
        Random random = new Random(seed);
        Path own = Files.createDirectory(folder.resolve("seed" + seed));
        try (InputStream in = Schemas.class.getResourceAsStream("xml.xsd")) {
            Files.copy(in, own.resolve("xml.xsd"));
        }
        Path main = own.resolve("a.xsd");
        while (true) {
            for (Map.Entry<String, String> file : RandomSchemas.make(random).entrySet()) {
                Files.writeString(own.resolve(file.getKey()), file.getValue());
            }
            try {
                Schema schema = SchemaFactory.newDefaultInstance().newSchema(main.toFile());
                String packageOfB = "urn:b=seed" + seed + (seed % 2 == 0 ? ".b" : "");
                Run run = Run.of(
                        "import",
                        main,
                        "--package",
                        "seed" + seed,
                        "--package",
                        packageOfB,
                        "--out",
                        folder.resolve("java"));
                // Where the importer says that it falls short, it promises nothing.
                return new Trial(
                        seed,
                        main,
                        schema,
                        run.succeeded().err().contains(" a look:") ? Map.of() : Imported.roots(run));
            } catch (SAXException expected) {
                // The next schema may be valid.
            }
        }
    }

    /** Gives the number of valid documents that were tried. */
    private static int tryDocuments(Trial trial, Imported imported, List<String> failures) throws Exception {
        XSModel model = Schemas.load(List.of(trial.file()), List.of()).model();
        List<QName> roots =
                trial.roots().keySet().stream().sorted().map(QName::valueOf).toList();
        Map<QName, XmlSerializer<Object>> serializers = new HashMap<>();
        Random random = new Random(trial.seed());
        int valid = 0;
        for (int i = 0; i < DOCUMENTS && !roots.isEmpty(); i++) {
            QName root = i % 2 == 0 ? new QName("urn:a", "root") : roots.get(i / 2 % roots.size());
            String xml = RandomDocuments.make(
                    model, model.getElementDeclaration(root.getLocalPart(), root.getNamespaceURI()), random);
            try {
                if (!serializers.containsKey(root)) {
                    serializers.put(root, imported.serializer(root.toString()));
                }
                if (Imported.isValid(xml, trial.schema())) {
                    valid++;
                    Imported.assertRoundTrip(xml, serializers.get(root), trial.schema());
                }
            } catch (AssertionError | XmlException e) {
                Files.writeString(trial.file().resolveSibling("failed.xml"), xml);
                failures.add(trial.file().getParent() + ": " + e.getMessage() + "\n");
                break;
            }
        }
        return valid;
    }
}
