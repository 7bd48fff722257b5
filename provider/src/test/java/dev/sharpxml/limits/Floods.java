package dev.sharpxml.limits;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads the floods named, or all of them, and prints for each how long that took and what stopped it. */
public final class Floods {
    private Floods() {}

    public static void main(String[] names) {
        for (Flood flood : names.length == 0
                ? List.of(Flood.values())
                : Stream.of(names).map(Flood::valueOf).toList()) {
            System.gc();
            Stopwatch watch = Stopwatch.start();
            String outcome = outcome(flood);
            System.out.printf(
                    Locale.ROOT,
                    "%-25s %5.2f s, CPU %5.2f s: %s%n",
                    flood,
                    watch.seconds(),
                    watch.cpuSeconds(),
                    outcome);
        }
    }

    private static String outcome(Flood flood) {
        try {
            return flood.read();
        } catch (OutOfMemoryError e) {
            return "out of memory";
        }
    }
}
