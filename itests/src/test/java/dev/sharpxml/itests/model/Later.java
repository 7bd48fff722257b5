package dev.sharpxml.itests.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Completes a result on a thread that has neither a request nor the application's class loader. */
public final class Later {
    private Later() {}

    public static <T> CompletionStage<T> supply(Supplier<T> result) {
        // The delay lets the resource method return first. If it does not, a test only proves less.
        return CompletableFuture.supplyAsync(
                result, CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS, Later::start));
    }

    private static void start(Runnable task) {
        var thread = new Thread(task);
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
        thread.start();
    }
}
