package dev.sharpxml.limits;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.reading.Order;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;

/** Prints the time and memory that documents of 1, 10 and 100 MB take. Each time is the best of five. */
public final class Growth {
    private static final XmlSerializer<Order> ORDERS = XmlSerializer.of(Order.class);
    private static final String LINE = "<Line Sku=\"SKU-0012345\"><Quantity>12</Quantity></Line>";

    private Growth() {}

    public static void main(String[] arguments) throws IOException {
        measure(10);
        System.out.println("MB, read ms, read CPU ms, heap kept MB, write ms, write CPU ms");
        for (int megabytes : new int[] {1, 10, 100}) {
            System.out.println(measure(megabytes));
        }
    }

    private static String measure(int megabytes) throws IOException {
        byte[] xml = Repeating.upTo(megabytes * 1_000_000L, "<Order><Lines>", LINE, "</Lines></Order>")
                .readAllBytes();
        long before = usedHeap();
        Order order = ORDERS.deserialize(new ByteArrayInputStream(xml));
        double kept = (usedHeap() - before) / 1e6;
        String reading = best(() -> ORDERS.deserialize(new ByteArrayInputStream(xml)));
        String writing = best(() -> ORDERS.serialize(order, OutputStream.nullOutputStream()));
        return String.format(Locale.ROOT, "%d, %s, %.1f, %s", megabytes, reading, kept, writing);
    }

    /** The process's CPU time ticks too slowly for one megabyte, so this is the thread's. */
    private static String best(Runnable action) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long clock = Long.MAX_VALUE;
        long cpu = Long.MAX_VALUE;
        for (int run = 0; run < 5; run++) {
            long cpuBefore = threads.getCurrentThreadCpuTime();
            long clockBefore = System.nanoTime();
            action.run();
            clock = Math.min(clock, System.nanoTime() - clockBefore);
            cpu = Math.min(cpu, threads.getCurrentThreadCpuTime() - cpuBefore);
        }
        return String.format(Locale.ROOT, "%.1f, %.1f", clock / 1e6, cpu / 1e6);
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
