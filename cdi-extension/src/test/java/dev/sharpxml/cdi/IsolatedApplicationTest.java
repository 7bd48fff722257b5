package dev.sharpxml.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.inject.se.SeContainerInitializer;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application in a class loader of its own, found as a real one is: by its beans.xml, in the annotated mode. */
class IsolatedApplicationTest {

    private static final String EXPECTED = "<Human><Name>Ada</Name></Human>";

    private static final String LIBRARY = """
            package library;
            public class Model {
                public record Person(String name) {}

                @dev.sharpxml.cdi.XmlOverride(Person.class)
                @dev.sharpxml.annotation.XmlRoot("Human")
                public interface PersonXml {}
            }""";

    private static final String APPLICATION = """
            package application;
            import dev.sharpxml.*;
            import jakarta.enterprise.inject.Produces;
            import jakarta.enterprise.inject.se.*;
            import library.Model.Person;

            @jakarta.enterprise.context.Dependent
            public class Main implements java.util.concurrent.Callable<String> {
                @Produces static XmlWriterSettings settings = XmlWriterSettings.compact();
                @Produces static XmlSerializerNamespaces namespaces = XmlSerializerNamespaces.none();
                @jakarta.inject.Inject XmlSerializer<Person> people;

                public String call() {
                    var initializer = SeContainerInitializer.newInstance().setClassLoader(Main.class.getClassLoader());
                    try (SeContainer container = initializer.initialize()) {
                        XmlSerializer<Person> people = container.select(Main.class).get().people;
                        return people.toXml(people.fromXml("<Human><Name>Ada</Name></Human>"));
                    }
                }
            }""";

    @TempDir
    Path directory;

    @Test
    void discoversTheExtensionAndAMixInInALibrary() throws Exception {
        try (URLClassLoader loader = deploy()) {
            assertThat(run(loader)).isEqualTo(EXPECTED);
        }
    }

    @Test
    void aSharedCopyOfTheJarsLetsGoOfAStoppedApplication() throws Exception {
        // Weld itself keeps whichever class loader first starts it, in a shutdown hook and a static exception.
        SeContainerInitializer.newInstance()
                .disableDiscovery()
                .addBeanClasses(Containers.Terse.class)
                .initialize()
                .close();
        WeakReference<ClassLoader> loader = runAndForget();
        for (int attempt = 0; attempt < 100 && !loader.refersTo(null); attempt++) {
            System.gc();
            Thread.sleep(50);
        }

        assertThat(loader.refersTo(null))
                .as("the application's class loader is collected")
                .isTrue();
    }

    @Test
    void worksWithoutJakartaRest() throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!entry.contains("jakarta.ws.rs")) {
                classPath.add(Path.of(entry).toUri().toURL());
            }
        }
        classPath.addAll(List.of(compile()));
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThat(loader.getResource("jakarta/ws/rs/Path.class")).isNull();
            assertThat(run(loader)).isEqualTo(EXPECTED);
        }
    }

    private WeakReference<ClassLoader> runAndForget() throws Exception {
        try (URLClassLoader loader = deploy()) {
            assertThat(run(loader)).isEqualTo(EXPECTED);
            return new WeakReference<>(loader);
        }
    }

    private URLClassLoader deploy() throws IOException {
        return new URLClassLoader(compile(), getClass().getClassLoader());
    }

    private URL[] compile() throws IOException {
        return new URL[] {archive("library", "Model", LIBRARY), archive("application", "Main", APPLICATION)};
    }

    private URL archive(String name, String className, String source) throws IOException {
        Path root = directory.resolve(name);
        Files.createFile(Files.createDirectories(root.resolve("META-INF")).resolve("beans.xml"));
        Path file = Files.writeString(directory.resolve(className + ".java"), source);
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + directory.resolve("library");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, "-d", root.toString(), file.toString());
        assertThat(status).isZero();
        return root.toUri().toURL();
    }

    private static Object run(ClassLoader loader) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return ((Callable<?>) loader.loadClass("application.Main")
                            .getConstructor()
                            .newInstance())
                    .call();
        } finally {
            thread.setContextClassLoader(previous);
        }
    }
}
