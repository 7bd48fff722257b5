package dev.sharpxml.itests.benchmark;

import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** Round trips of the 1 KB order through one serializer. The run fails if a thread ever waits for a lock. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class SharingBenchmark {

    private static final int TRIPS = 1_000;

    /** Looking it up takes a lock. */
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private Binder shared;

    /** Loading a class takes a lock, so all are loaded, and all accessors compiled, before the threads start. */
    @Setup(Level.Trial)
    public void setUp() throws Exception {
        shared = Contender.SHARPXML.bind(Workload.ORDER);
        withoutWaiting();
    }

    @Benchmark
    @OperationsPerInvocation(TRIPS)
    public void oneThread() throws Exception {
        withoutWaiting();
    }

    @Benchmark
    @Threads(2)
    @OperationsPerInvocation(TRIPS)
    public void twoThreads() throws Exception {
        withoutWaiting();
    }

    private void withoutWaiting() throws Exception {
        long before = waits();
        trips();
        if (waits() != before) {
            throw new IllegalStateException("A thread waited for a lock");
        }
    }

    private void trips() throws Exception {
        for (int i = 0; i < TRIPS; i++) {
            shared.read(new ByteArrayInputStream(shared.toBytes(Workload.ORDER.value)));
        }
    }

    private static long waits() {
        var thread = THREADS.getThreadInfo(Thread.currentThread().getId());
        return thread.getBlockedCount() + thread.getWaitedCount();
    }
}
