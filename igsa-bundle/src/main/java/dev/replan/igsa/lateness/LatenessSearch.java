package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Search;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Timetable;
import dev.replan.igsa.kernel.Worker;
import dev.replan.igsa.makespan.MakespanSearch;
import java.util.function.LongConsumer;

/**
 * Works down the ranks of the objective: urgent lateness, tardiness or the weighted blend, makespan, least change. A
 * rank gets most of the budget that is left, and hands it on when it reaches its bound or finds nothing more.
 */
public final class LatenessSearch implements Search {
    private static final double LEAST_URGENT_SHARE = 0.05;
    private static final double MOST_URGENT_SHARE = 0.7;
    private static final double TARDINESS_SHARE = 0.94;
    /** What the makespan leaves for the least change, when it is the first open rank and when it is a later one. */
    private static final double CHANGE_SHARE = 0.15;

    private static final double LATE_CHANGE_SHARE = 0.6;
    /** Sums of the same terms in another order differ by less than this share. */
    private static final double ROUNDING = 1e-12;

    private final Ranking ranking;
    private final Instance instance;
    private final boolean warm;
    private final LongConsumer makespanBound;
    private final double leastUrgent;
    private final double leastCost;

    /**
     * Makes a search for one instance.
     *
     * @param warm whether the start is a good plan already, as in a reschedule
     * @param makespanBound hears the bound on the makespan, if the ranks above it are proved
     */
    public LatenessSearch(Ranking ranking, boolean warm, LongConsumer makespanBound) {
        this.ranking = ranking;
        this.warm = warm;
        this.makespanBound = makespanBound;
        instance = ranking.instance;
        LatenessBound bound = instance.hasDueDates ? new LatenessBound(instance) : null;
        leastUrgent = bound == null ? 0 : bound.unhindered(true) * (1 + ROUNDING);
        double leastTardiness = bound == null ? 0 : bound.unhindered(false) * (1 + ROUNDING);
        leastCost = ranking.isWeighted() ? Double.NEGATIVE_INFINITY : leastTardiness;
    }

    @Override
    public Solution improve(Worker worker, Solution start, StopRule stop) {
        Solution best = start;
        if (best.score().urgentLateness() > leastUrgent && !stop.reached()) {
            best = worker.exchangeBest(hastenUrgent(worker, best, stop));
        }
        double share = ranking.isWeighted() && !instance.hasPlanInForce ? 1 : TARDINESS_SHARE;
        best = new TardinessSearch(ranking, leastCost, warm).improve(worker, best, stop.share(share));
        if (!ranking.isWeighted() && !stop.reached()) {
            best = shorten(worker, best, stop);
        }
        return instance.hasPlanInForce ? new LeastChangeSearch(ranking).improve(worker, best, stop) : best;
    }

    private Solution hastenUrgent(Worker worker, Solution start, StopRule stop) {
        UrgentPart urgent = new UrgentPart(instance);
        int[][] projected = urgent.project(start.sequences());
        Timetable timetable = new Timetable(urgent.part, projected);
        if (!timetable.isValid()) {
            return start;
        }
        double share = Math.min(
                MOST_URGENT_SHARE, LEAST_URGENT_SHARE + MOST_URGENT_SHARE * urgent.part.taskCount / instance.taskCount);
        Solution alone = new TardinessSearch(new Ranking(urgent.part, null), leastUrgent, false)
                .improve(
                        new Aside(worker.random(), worker.settings()),
                        new Solution(projected, timetable.score()),
                        stop.share(share));
        int[][] merged = urgent.merge(alone.sequences(), start.sequences());
        Timetable whole = new Timetable(instance, merged);
        Solution found = whole.isValid() ? ranking.rate(merged, whole) : start;
        worker.offer(found);
        return found.isBetterThan(start) ? found : start;
    }

    private Solution shorten(Worker worker, Solution start, StopRule stop) {
        Score score = start.score();
        boolean proved = score.urgentLateness() <= leastUrgent && score.cost() <= leastCost;
        Search search = proved ? new MakespanSearch(instance, makespanBound) : new MakespanSearch(instance);
        double forChange = stop.progress() < TARDINESS_SHARE / 2 ? CHANGE_SHARE : LATE_CHANGE_SHARE;
        return search.improve(worker, start, instance.hasPlanInForce ? stop.share(1 - forChange) : stop);
    }
}
