package dev.sharpxml.importer.internal.verify;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Says every few seconds how far a run is. A short run says nothing. */
public final class Progress {
    private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final int total;
    private final PrintWriter out;
    private final LongSupplier nanoTime;
    private long lastSaid;
    private int done;

    public Progress(int total, PrintWriter out, LongSupplier nanoTime) {
        this.total = total;
        this.out = out;
        this.nanoTime = nanoTime;
        this.lastSaid = nanoTime.getAsLong();
    }

    public void advance() {
        done++;
        long now = nanoTime.getAsLong();
        if (now - lastSaid >= INTERVAL_NANOS && done < total) {
            out.println(done + " of " + total + " documents done");
            lastSaid = now;
        }
    }
}
