package dev.replan.service;

import dev.replan.api.live.ConflictException;
import dev.replan.api.live.UnavailableException;
import dev.replan.api.store.StoreException;
import dev.replan.model.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A shop's one writing thread. It runs all the jobs that wait, stores what they did in one transaction, and only then
 * lets their callers go on. When storing fails it ends, since its state is then ahead of the store.
 */
final class Writer implements Executor {
    private static final Logger LOG = LoggerFactory.getLogger(Writer.class);
    private static final int MOST_WAITING = 10_000;
    private static final int MOST_A_TURN = 256;

    private final String shop;
    private final BlockingQueue<Job<?>> queue = new LinkedBlockingQueue<>();
    private final List<Job<?>> turn = new ArrayList<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable UnavailableException end;
    private boolean lastOfTurn;

    /** What the writer does besides jobs. */
    interface Duties {
        /** Returns how long it may wait for a job. */
        long idleNanos();

        /** Stores what a turn's jobs did. */
        void store();

        /** Follows a turn, once its callers have their answers. */
        void afterwards();

        /** Is the last call. */
        void release();
    }

    private static final class Job<T> {
        private final Supplier<T> work;
        private final CompletableFuture<T> answer = new CompletableFuture<>();
        private Runnable reply = () -> {};

        Job(Supplier<T> work) {
            this.work = work;
        }

        void run() {
            try {
                T result = work.get();
                reply = () -> answer.complete(result);
            } catch (InputException | ConflictException refusal) {
                reply = () -> answer.completeExceptionally(refusal);
            }
        }
    }

    Writer(String shop) {
        this.shop = shop;
    }

    void start(Duties duties) {
        Thread thread = new Thread(() -> work(duties), "replan-shop-" + shop);
        thread.setDaemon(true);
        thread.start();
    }

    /** Runs a job, and returns its result once what it did is stored. */
    <T> T call(Supplier<T> work) {
        if (queue.size() >= MOST_WAITING) {
            throw new UnavailableException("Shop " + shop + " has too many requests waiting. Send it again shortly");
        }
        try {
            return add(new Job<>(work)).answer.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("The request was interrupted. Send it again", e);
        }
    }

    @Override
    public void execute(Runnable work) {
        add(new Job<>(() -> {
            work.run();
            return true;
        }));
    }

    private <T> Job<T> add(Job<T> job) {
        queue.add(job);
        UnavailableException reason = end;
        if (reason != null) {
            queue.remove(job);
            job.answer.completeExceptionally(reason);
        }
        return job;
    }

    /** Tells a running job whether others follow it in this turn. */
    boolean lastOfTurn() {
        return lastOfTurn;
    }

    /** Returns why the writer has ended. */
    Optional<UnavailableException> end() {
        return Optional.ofNullable(end);
    }

    /** Ends the writer after its present turn, and waits for that. */
    void stop(String reason) {
        if (end == null) {
            end = new UnavailableException(reason);
        }
        queue.add(new Job<>(() -> true));
        try {
            if (!ended.await(1, TimeUnit.MINUTES)) {
                LOG.warn("The writer of shop {} has not ended within a minute", shop);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void work(Duties duties) {
        try {
            while (end == null) {
                takeTurn(duties);
                Job<?> first = queue.poll(duties.idleNanos(), TimeUnit.NANOSECONDS);
                if (first != null) {
                    turn.add(first);
                    queue.drainTo(turn, MOST_A_TURN);
                }
            }
        } catch (StoreException e) {
            LOG.error("Shop {} cannot be stored: {}", shop, e.getMessage());
            end = new UnavailableException(e.getMessage() + ". Nothing was acknowledged; send it again later", e);
        } catch (InterruptedException | RuntimeException | Error e) {
            LOG.error("The writer of shop {} failed, and the shop will be read from the store again", shop, e);
            end = new UnavailableException("Shop " + shop + " is recovering from a fault: " + e, e);
        } finally {
            queue.drainTo(turn);
            UnavailableException reason = Objects.requireNonNull(end);
            turn.forEach(job -> job.answer.completeExceptionally(reason));
            turn.clear();
            duties.release();
            ended.countDown();
        }
    }

    private void takeTurn(Duties duties) {
        for (int i = 0; i < turn.size(); i++) {
            lastOfTurn = i == turn.size() - 1;
            turn.get(i).run();
        }
        duties.store();
        turn.forEach(job -> job.reply.run());
        turn.clear();
        duties.afterwards();
    }
}
