package dev.replan.orchestrator;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A call into a plugin, on a thread of its own so that nothing it does can hold up a decision. */
final class Call {
    private static final Logger LOG = LoggerFactory.getLogger(Call.class);

    private final CountDownLatch done = new CountDownLatch(1);

    /** Forgotten on return, so that a removed plugin's classes can be unloaded. */
    private volatile @Nullable Thread thread;

    private volatile @Nullable String failure;
    private volatile long returnedAt;

    private Call() {}

    static Call start(String plugin, Runnable body) {
        Call call = new Call();
        Thread thread = new Thread(() -> call.run(plugin, body), "replan-call-" + plugin);
        thread.setDaemon(true);
        call.thread = thread;
        thread.start();
        return call;
    }

    /** Waits until it has returned, or for this long; says whether it has. An interrupt ends the wait, and is kept. */
    boolean await(Duration patience) {
        try {
            return done.await(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return returned();
        }
    }

    boolean returned() {
        return done.getCount() == 0;
    }

    /** Whether it was still running at this reading of {@link System#nanoTime}. */
    boolean ranPast(long nanoTime) {
        return (returned() ? returnedAt : System.nanoTime()) - nanoTime > 0;
    }

    /** What it threw, in words that follow the plugin's name. */
    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    void interrupt() {
        Optional.ofNullable(thread).ifPresent(Thread::interrupt);
    }

    private void run(String plugin, Runnable body) {
        try {
            body.run();
        } catch (Throwable thrown) {
            failure = "threw " + thrown;
            LOG.debug("{} threw", plugin, thrown);
        } finally {
            returnedAt = System.nanoTime();
            thread = null;
            done.countDown();
        }
    }
}
