package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Worker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Population annealing (Hukushima and Iba 2003): copies of a plan cool side by side, and between stages the good ones
 * displace the bad. Each copy gets a fixed effort in a stage, so the budget decides how many there are. When it does
 * not reach for two, this is plain annealing.
 */
final class Replicas {
    private static final int STAGES = 30;
    private static final int MOST_COPIES = 64;
    /** A copy's iterations in one stage, for each task. */
    private static final double EFFORT = 30;
    /** The share of the copies that go on to the next stage. */
    private static final double SURVIVORS = 0.7;

    private final Graph graph;
    private final ExactAnnealer annealer;
    private final Worker worker;
    private final long effort;
    private final int most;

    private record Copy(int[][] sequences, double cost) {}

    /** A small shop needs only so many iterations; the thoroughness multiplies them. */
    Replicas(Graph graph, ExactAnnealer annealer, Worker worker, int thoroughness) {
        double stageEffort = 1 + thoroughness * StrictMath.pow(graph.taskCount, 3) / (3 * STAGES);
        effort = (long) Math.min(stageEffort, worker.settings().population() ? EFFORT * graph.taskCount : stageEffort);
        most = (int) Math.min(MOST_COPIES, stageEffort / effort);
        this.graph = graph;
        this.annealer = annealer;
        this.worker = worker;
    }

    /** Cools copies of the graph's plan, until the rule stops it or the cost is down to its bound. */
    void cool(Heat heat, StopRule stop, Incumbent best, double bound) {
        List<Copy> copies = List.of();
        for (int stage = 0; stage < STAGES && best.score().cost() > bound && !stop.reached(); stage++) {
            Heat part = heat.part((double) stage / STAGES, (stage + 1.0) / STAGES);
            StopRule time = stop.share(1.0 / (STAGES - stage));
            List<Copy> next = new ArrayList<>();
            double used;
            do {
                used = time.progress();
                if (copies.size() > 1) {
                    graph.load(copies.get((int) (next.size() * SURVIVORS) % copies.size())
                            .sequences());
                }
                Lap lap = new Lap(time, effort);
                double cost = annealer.run(part, lap, best, bound);
                next.add(new Copy(graph.sequences(graph.after), cost));
            } while (next.size() < most
                    && 1.5 * time.progress() - 0.5 * used < 1
                    && best.score().cost() > bound
                    && !time.reached());
            next.sort(Comparator.comparingDouble(Copy::cost));
            copies = next;
            worker.offer(best.solution());
        }
    }
}
