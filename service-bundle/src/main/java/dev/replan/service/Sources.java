package dev.replan.service;

import dev.replan.api.live.EventSource;
import dev.replan.api.live.Shops;
import dev.replan.api.live.Subscription;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs event sources, each on its own thread, and runs one again after it fails. */
final class Sources {
    private static final Logger LOG = LoggerFactory.getLogger(Sources.class);
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 5_000;

    private final Set<Run> runs = ConcurrentHashMap.newKeySet();

    Subscription start(EventSource source, Shops shops) {
        Run run = new Run(source, shops);
        runs.add(run);
        run.thread.start();
        return run;
    }

    List<String> warnings() {
        return runs.stream().flatMap(run -> run.warning().stream()).sorted().toList();
    }

    void close() {
        runs.forEach(Run::close);
    }

    private final class Run implements Subscription {
        private final Thread thread;
        private volatile boolean closed;
        private volatile @Nullable String failure;
        private volatile long failedNanos;

        Run(EventSource source, Shops shops) {
            thread = new Thread(() -> keepRunning(source, shops), "replan-source");
            thread.setDaemon(true);
        }

        /** A source that has outlasted the longest pause since it failed is taken to be well. */
        Optional<String> warning() {
            long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - failedNanos);
            return Optional.ofNullable(failure).filter(message -> millis < 3 * LONGEST_PAUSE_MILLIS);
        }

        private void keepRunning(EventSource source, Shops shops) {
            long pause = FIRST_PAUSE_MILLIS;
            while (!closed) {
                String name = source.getClass().getName();
                try {
                    name = source.name();
                    source.run(shops);
                    return;
                } catch (Exception | Error e) {
                    pause = warning().isEmpty() ? FIRST_PAUSE_MILLIS : Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
                    if (closed || !reportAndWait("The event source " + name + " failed: " + e, pause)) {
                        return;
                    }
                }
            }
        }

        private boolean reportAndWait(String message, long millis) {
            if (warning().filter(message::equals).isEmpty()) {
                LOG.warn("{}. It will be run again", message);
            }
            failedNanos = System.nanoTime();
            failure = message;
            try {
                Thread.sleep(millis);
            } catch (InterruptedException e) {
                return !closed;
            }
            return true;
        }

        @Override
        public void close() {
            closed = true;
            runs.remove(this);
            thread.interrupt();
            try {
                thread.join(LONGEST_PAUSE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
