package dev.sharpxml.itests.benchmark;

import dev.sharpxml.XmlSerializerFactory;
import jakarta.xml.bind.JAXBContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;
import javax.xml.namespace.QName;
import org.eclipse.persistence.jaxb.JAXBContextFactory;
import org.glassfish.jaxb.runtime.v2.ContextFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Maps a model of 50 classes, writes it and reads it back, once, in a JVM that has not yet loaded the library. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(15)
public class FirstUseBenchmark {

    private static final int CLASSES = 50;

    @Param({"SHARPXML", "JAXB_RI", "MOXY"})
    public String contender;

    /** Where {@link #compileModel} has put the classes. */
    @Param("")
    public String model;

    private Object value;

    /** Each class has seven values and up to two children, all filled in. */
    static Path compileModel(Path directory) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", directory.toString()));
        Files.createDirectories(directory);
        for (int i = 0; i < CLASSES; i++) {
            String source = """
                    package model;
                    public class Part%1$d {
                        public String name = "Part %1$d";
                        public int count = %1$d;
                        public long serial = 1234567890123L;
                        public double weight = 2.5;
                        public boolean active = true;
                        public java.math.BigDecimal price = new java.math.BigDecimal("9.99");
                        public String[] tags = {"one", "two"};
                        %2$s
                        %3$s
                    }
                    """.formatted(i, child("left", 2 * i + 1), child("right", 2 * i + 2));
            arguments.add(Files.writeString(directory.resolve("Part" + i + ".java"), source)
                    .toString());
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The model does not compile");
        }
        return directory;
    }

    private static String child(String name, int number) {
        return number < CLASSES ? "public Part%2$d %1$s = new Part%2$d();".formatted(name, number) : "";
    }

    @Setup
    public void setUp() throws Exception {
        var loader = new URLClassLoader(
                new URL[] {Path.of(model).toUri().toURL()}, getClass().getClassLoader());
        value = loader.loadClass("model.Part0").getConstructor().newInstance();
    }

    @Benchmark
    public Object firstUse() throws Exception {
        Class<?>[] types = {value.getClass()};
        Binder binder;
        if (contender.equals("SHARPXML")) {
            binder = Binders.sharpXml(XmlSerializerFactory.defaults().serializer((Type) types[0]));
        } else {
            JAXBContext context = contender.equals("MOXY")
                    ? JAXBContextFactory.createContext(types, Map.of())
                    : ContextFactory.createContext(types, Map.of());
            binder = Binders.jaxb(context, types[0], new QName("Part0"));
        }
        return binder.read(new ByteArrayInputStream(binder.toBytes(value)));
    }
}
