package dev.sharpxml.itests.benchmark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * Times every contender in turn, round after round, in one JVM, and keeps each one's least CPU time. JMH gives each its
 * own minute, so on a shared machine its means carry the neighbours' load; here that load falls on all alike.
 */
final class Rounds {

    private static final int ROUNDS = 150;
    private static final int BYTES_A_TURN = 500_000;

    private static final class Entry {
        final Contender contender;
        final Callable<Object> operation;
        long best = Long.MAX_VALUE;

        Entry(Contender contender, Callable<Object> operation) {
            this.contender = contender;
            this.operation = operation;
        }
    }

    private record Race(Workload workload, int repeats, List<Entry> writing, List<Entry> reading) {}

    private Rounds() {}

    static String run() throws Exception {
        List<Race> races = new ArrayList<>();
        for (Workload workload : Workload.values()) {
            races.add(race(workload));
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (Race race : races) {
                time(race.writing(), race.repeats());
                time(race.reading(), race.repeats());
            }
        }
        StringBuilder table =
                new StringBuilder("\n| best peer / SHARPXML, in rounds | write | read |\n|---|---|---|\n");
        for (Race race : races) {
            table.append(String.format(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f |\n",
                    race.workload(),
                    lead(race.writing()),
                    lead(race.reading())));
        }
        return table.toString();
    }

    private static Race race(Workload workload) throws Exception {
        byte[] xml = workload.xml();
        var out = new ByteArrayOutputStream();
        var race = new Race(workload, Math.max(1, BYTES_A_TURN / xml.length), new ArrayList<>(), new ArrayList<>());
        for (Contender contender : Contender.of(workload)) {
            Binder binder = contender.bind(workload);
            race.reading().add(new Entry(contender, () -> binder.read(new ByteArrayInputStream(xml))));
            race.writing().add(new Entry(contender, () -> {
                out.reset();
                binder.write(workload.value, out);
                return out;
            }));
        }
        return race;
    }

    private static void time(List<Entry> entries, int repeats) throws Exception {
        var threads = ManagementFactory.getThreadMXBean();
        for (Entry entry : entries) {
            long start = threads.getCurrentThreadCpuTime();
            for (int i = 0; i < repeats; i++) {
                Objects.requireNonNull(entry.operation.call());
            }
            entry.best = Math.min(entry.best, threads.getCurrentThreadCpuTime() - start);
        }
    }

    private static double lead(List<Entry> entries) {
        return best(entries, false) / (double) best(entries, true);
    }

    private static long best(List<Entry> entries, boolean ours) {
        return entries.stream()
                .filter(entry -> ours == (entry.contender == Contender.SHARPXML))
                .mapToLong(entry -> entry.best)
                .min()
                .orElseThrow();
    }
}
