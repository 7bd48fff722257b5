package dev.sharpxml.itests.benchmark;

import com.sun.management.ThreadMXBean;
import dev.sharpxml.DotNet;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriterSettings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;

/**
 * Times every contender in turn, round after round, in one JVM, and keeps each one's least CPU time. JMH gives each its
 * own minute, so on a shared machine its means carry the neighbours' load; here that load falls on all alike.
 */
final class Rounds {
    private static final int ROUNDS = 70;
    private static final int BYTES_A_TURN = 300_000;

    /** The JIT optimizes a method after some thousands of calls, and the rounds alone give a small document's root too few. */
    private static final int WARM_UP_BYTES = 30_000_000;

    private enum Team {
        OURS,
        OURS_LIKE_A_DOTNET,
        PEER
    }

    private static final class Entry {
        final Team team;
        final Callable<Object> operation;
        double nanos = Double.MAX_VALUE;
        long allocated = Long.MAX_VALUE;

        Entry(Team team, Callable<Object> operation) {
            this.team = team;
            this.operation = operation;
        }
    }

    private record Race(
            Workload workload,
            Object value,
            byte[] xml,
            byte[] indented,
            List<Entry> writing,
            List<Entry> reading,
            List<Entry> readingIndented) {
        void enter(Team team, Binder binder) {
            var out = new ByteArrayOutputStream();
            reading.add(new Entry(team, () -> binder.read(new ByteArrayInputStream(xml))));
            readingIndented.add(new Entry(team, () -> binder.read(new ByteArrayInputStream(indented))));
            writing.add(new Entry(team, () -> {
                out.reset();
                binder.write(value, out);
                return out;
            }));
        }

        List<List<Entry>> events() {
            return List.of(writing, reading, readingIndented);
        }
    }

    private Rounds() {}

    static String run() throws Exception {
        List<Race> races = new ArrayList<>();
        for (Workload workload : Workload.values()) {
            for (Object value : workload.sizes) {
                races.add(race(workload, value));
            }
        }
        for (Race race : races) {
            for (List<Entry> event : race.events()) {
                warmUp(event, WARM_UP_BYTES / race.xml().length);
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (Race race : races) {
                for (List<Entry> event : race.events()) {
                    time(event, Math.max(1, BYTES_A_TURN / race.xml().length));
                }
            }
        }
        return leads(races) + costs(races);
    }

    private static Race race(Workload workload, Object value) throws Exception {
        Type type = value.getClass();
        XmlSerializer<Object> ours = workload.factory().serializer(type);
        byte[] xml = Binders.sharpXml(ours).toBytes(value);
        byte[] indented = Binders.sharpXml(ours.withWriterSettings(XmlWriterSettings.defaults()))
                .toBytes(value);
        var race = new Race(workload, value, xml, indented, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Contender contender : Contender.of(workload)) {
            race.enter(contender == Contender.SHARPXML ? Team.OURS : Team.PEER, contender.bind(workload));
        }
        for (DotNet dotNet : DotNet.values()) {
            race.enter(
                    Team.OURS_LIKE_A_DOTNET,
                    Binders.sharpXml(
                            workload.factory().toBuilder().like(dotNet).build().serializer(type)));
        }
        return race;
    }

    private static void warmUp(List<Entry> entries, int repeats) throws Exception {
        for (int i = 0; i < repeats; i++) {
            for (Entry entry : entries) {
                entry.operation.call();
            }
        }
    }

    private static void time(List<Entry> entries, int repeats) throws Exception {
        var threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        for (Entry entry : entries) {
            // Untimed, so that no contender gains from what the one before it left in the processor's caches.
            entry.operation.call();
            long allocatedBefore = threads.getCurrentThreadAllocatedBytes();
            long start = threads.getCurrentThreadCpuTime();
            for (int i = 0; i < repeats; i++) {
                Objects.requireNonNull(entry.operation.call());
            }
            entry.nanos = Math.min(entry.nanos, (threads.getCurrentThreadCpuTime() - start) / (double) repeats);
            entry.allocated =
                    Math.min(entry.allocated, (threads.getCurrentThreadAllocatedBytes() - allocatedBefore) / repeats);
        }
    }

    private static String leads(List<Race> races) {
        StringBuilder table =
                new StringBuilder("\n| best peer / SHARPXML, in rounds | bytes | write | read | read indented"
                        + " | slowest like / SHARPXML, write | read |\n|---|---|---|---|---|---|---|\n");
        for (Race race : races) {
            table.append(String.format(
                    Locale.ROOT,
                    "| %s | %,d | %.2f | %.2f | %.2f | %.2f | %.2f |\n",
                    race.workload(),
                    race.xml().length,
                    lead(race.writing()),
                    lead(race.reading()),
                    lead(race.readingIndented()),
                    costOfLike(race.writing()),
                    costOfLike(race.reading())));
        }
        return table.toString();
    }

    private static String costs(List<Race> races) {
        StringBuilder table = new StringBuilder(
                "\n| SHARPXML, in rounds | bytes | write, microseconds | read, microseconds"
                        + " | write, bytes allocated | least peer | read, bytes allocated | least peer |\n|---|---|---|---|---|---|---|---|\n");
        for (Race race : races) {
            table.append(String.format(
                    Locale.ROOT,
                    "| %s | %,d | %,.2f | %,.2f | %,.0f | %,.0f | %,.0f | %,.0f |\n",
                    race.workload(),
                    race.xml().length,
                    times(race.writing(), Team.OURS).getMin() / 1000,
                    times(race.reading(), Team.OURS).getMin() / 1000,
                    leastAllocated(race.writing(), Team.OURS),
                    leastAllocated(race.writing(), Team.PEER),
                    leastAllocated(race.reading(), Team.OURS),
                    leastAllocated(race.reading(), Team.PEER)));
        }
        return table.toString();
    }

    private static double lead(List<Entry> entries) {
        return times(entries, Team.PEER).getMin() / times(entries, Team.OURS).getMin();
    }

    private static double costOfLike(List<Entry> entries) {
        return times(entries, Team.OURS_LIKE_A_DOTNET).getMax()
                / times(entries, Team.OURS).getMin();
    }

    private static DoubleSummaryStatistics times(List<Entry> entries, Team team) {
        return figures(entries, team, entry -> entry.nanos);
    }

    private static double leastAllocated(List<Entry> entries, Team team) {
        return figures(entries, team, entry -> (double) entry.allocated).getMin();
    }

    private static DoubleSummaryStatistics figures(List<Entry> entries, Team team, ToDoubleFunction<Entry> figure) {
        return entries.stream()
                .filter(entry -> entry.team == team)
                .mapToDouble(figure)
                .summaryStatistics();
    }
}
