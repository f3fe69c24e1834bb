package dev.replan.bench.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Does jobs a few at a time, and hands over the results one by one in the jobs' order. */
public final class Lanes {
    /** Takes a result, on the caller's thread. */
    @FunctionalInterface
    public interface Sink<T> {
        void accept(T result) throws IOException;
    }

    private Lanes() {}

    /** With one lane nothing runs while a result is handled, so that writing a report disturbs no measurement. */
    public static <T> void run(int lanes, List<Supplier<T>> jobs, Sink<T> sink) throws IOException {
        if (lanes == 1) {
            for (Supplier<T> job : jobs) {
                sink.accept(job.get());
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(lanes);
        try {
            for (CompletableFuture<T> result : jobs.stream()
                    .map(job -> CompletableFuture.supplyAsync(job, pool))
                    .toList()) {
                sink.accept(result.join());
            }
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        } finally {
            pool.shutdownNow();
        }
    }
}
