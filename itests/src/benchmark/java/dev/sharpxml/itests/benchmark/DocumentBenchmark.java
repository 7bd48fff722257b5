package dev.sharpxml.itests.benchmark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.TimeUnit;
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

/** Writes and reads one document, from and to memory. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
public class DocumentBenchmark {

    @Param
    public Workload workload;

    @Param
    public Contender contender;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private Binder binder;
    private byte[] xml;

    /** An application has more than one model, so the JIT sees them all first and cannot specialise for one. */
    @Setup
    public void setUp() throws Exception {
        for (Workload each : Workload.values()) {
            if (contender.canMap(each)) {
                Binder other = contender.bind(each);
                other.toBytes(each.value);
                other.read(new ByteArrayInputStream(each.xml()));
            }
        }
        binder = contender.bind(workload);
        xml = workload.xml();
    }

    @Benchmark
    public int write() throws Exception {
        out.reset();
        binder.write(workload.value, out);
        return out.size();
    }

    @Benchmark
    public Object read() throws Exception {
        return binder.read(new ByteArrayInputStream(xml));
    }
}
