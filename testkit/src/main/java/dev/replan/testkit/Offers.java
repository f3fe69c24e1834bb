package dev.replan.testkit;

import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.objective.Bound;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Records what a strategy offers, for tests. */
public final class Offers implements Progress {
    private final List<Plan> plans = new CopyOnWriteArrayList<>();
    private final AtomicLong searched = new AtomicLong();
    private volatile @Nullable Bound bound;

    /** Runs a strategy to its end on this thread. */
    public static Offers of(Strategy strategy, Request request) {
        Offers offers = new Offers();
        strategy.solve(request, offers);
        return offers;
    }

    /** The plans offered, in order, already timed. */
    public List<Plan> plans() {
        return List.copyOf(plans);
    }

    public Optional<Plan> last() {
        return plans.isEmpty() ? Optional.empty() : Optional.of(plans.get(plans.size() - 1));
    }

    public Optional<Bound> lastBound() {
        return Optional.ofNullable(bound);
    }

    public long moves() {
        return searched.get();
    }

    @Override
    public void offer(Plan plan) {
        plans.add(plan);
    }

    @Override
    public void offer(Problem problem, int[][] sequences) {
        plans.add(problem.time(sequences));
    }

    @Override
    public void bound(Bound proved) {
        bound = proved;
    }

    @Override
    public void searched(long moves) {
        searched.addAndGet(moves);
    }
}
