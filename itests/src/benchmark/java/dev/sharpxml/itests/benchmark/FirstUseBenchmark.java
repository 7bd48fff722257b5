package dev.sharpxml.itests.benchmark;

import dev.sharpxml.XmlSerializerFactory;
import jakarta.xml.bind.JAXBContext;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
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
@Fork(20)
public class FirstUseBenchmark {

    @Param({"SHARPXML", "JAXB_RI", "MOXY"})
    public String contender;

    @Param({"fields", "beans"})
    public String workload;

    /** Where {@link LargeModel} has put the classes. */
    @Param("")
    public String model;

    private Object value;

    @Setup
    public void setUp() throws Exception {
        var loader = new URLClassLoader(
                new URL[] {Path.of(model).toUri().toURL()}, getClass().getClassLoader());
        value = loader.loadClass(LargeModel.root(workload, contender.equals("SHARPXML")))
                .getConstructor()
                .newInstance();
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
