package dev.replan.bench.run;

import dev.replan.api.schedule.Control;
import dev.replan.bench.report.Plot;
import dev.replan.model.plan.Plan;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Notes when offers came. It keeps ever fewer of them as time passes, and times none until the search is over. */
final class Trace implements Control.Watcher {
    /** Of the offers within this factor of time, only the last is kept. */
    private static final double THINNING = 1.3;

    private static final double LEAST_SECONDS = 0.001;

    private record Offer(double seconds, Supplier<Plan> plan) {}

    private final TreeMap<Long, Offer> kept = new TreeMap<>();

    @Override
    public synchronized void offered(Duration elapsed, Supplier<Plan> plan) {
        double seconds = Math.max(LEAST_SECONDS, elapsed.toNanos() / 1e9);
        kept.put((long) Math.floor(Math.log(seconds) / Math.log(THINNING)), new Offer(seconds, plan));
    }

    /** The descent to the last offer. That leaves out a better plan of the rule that ran before the strategy. */
    synchronized List<Plot.Point> descent(Yardstick yardstick) {
        Deque<Plot.Point> descent = new ArrayDeque<>();
        for (Offer offer : kept.descendingMap().values()) {
            try {
                double figure = yardstick.figure().applyAsDouble(offer.plan().get());
                if (descent.isEmpty() || figure >= descent.getFirst().y()) {
                    descent.addFirst(new Plot.Point(offer.seconds(), figure));
                }
            } catch (IllegalArgumentException malformed) {
                // An offer that is no plan has no place on the curve.
            }
        }
        return List.copyOf(descent);
    }
}
