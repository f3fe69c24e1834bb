package dev.replan.orchestrator;

import dev.replan.api.schedule.Control;
import dev.replan.api.strategy.Progress;
import dev.replan.model.objective.Bound;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a strategy's offers without timing or checking them, and keeps the latest few. */
final class Inbox implements Progress {
    private static final int KEPT = 8;

    private final Control.Watcher watcher;
    private final Stopwatch watch;
    private final Deque<Supplier<Plan>> offers = new ArrayDeque<>();
    private final AtomicLong searched = new AtomicLong();
    private volatile @Nullable Bound bound;
    private volatile boolean closed;

    Inbox(Control.Watcher watcher, Stopwatch watch) {
        this.watcher = watcher;
        this.watch = watch;
    }

    @Override
    public void offer(Plan plan) {
        Objects.requireNonNull(plan, "the plan offered is null");
        take(() -> plan);
    }

    @Override
    public void offer(Problem problem, int[][] sequences) {
        int[][] copy = Stream.of(sequences).map(int[]::clone).toArray(int[][]::new);
        take(() -> problem.time(copy));
    }

    @Override
    public void bound(Bound proved) {
        bound = Double.isFinite(proved.value()) && proved.figure() != null ? proved : null;
    }

    @Override
    public void searched(long moves) {
        searched.addAndGet(moves);
    }

    /** Refuses further offers, and gives those kept, the latest first. */
    synchronized List<Supplier<Plan>> close() {
        closed = true;
        List<Supplier<Plan>> kept = List.copyOf(offers);
        offers.clear();
        return kept;
    }

    boolean closed() {
        return closed;
    }

    Optional<Bound> lastBound() {
        return Optional.ofNullable(bound);
    }

    long moves() {
        return searched.get();
    }

    private synchronized void take(Supplier<Plan> offer) {
        if (!closed) {
            offers.addFirst(offer);
            if (offers.size() > KEPT) {
                offers.removeLast();
            }
            watcher.offered(watch.elapsed(), offer);
        }
    }
}
