package dev.sharpxml.limits;

import java.time.Duration;

/** Time on the clock, and the CPU time of the whole process, its collector and compiler included. */
record Stopwatch(long startNanos, Duration startCpu) {
    static Stopwatch start() {
        return new Stopwatch(System.nanoTime(), cpu());
    }

    double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    double cpuSeconds() {
        return cpu().minus(startCpu).toNanos() / 1e9;
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
