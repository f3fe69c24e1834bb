package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Worker;

/**
 * Anneals a large plan in rounds: time it once, then move many tasks, each judged in constant time by the {@link
 * SoftPaths}. Unlike the true objective, these also reward a gain on a path that is only nearly critical, and such
 * gains add up.
 */
final class SoftAnnealer {
    /** The share of the tasks that a round tries. Many more would spoil each other's estimates. */
    private static final double ROUND_SHARE = 0.14;

    /** The temperature, in task times. It and the next two grow with the orders that queue for each machine. */
    private static final Heat HEAT = new Heat(1.3, 0.045);
    /** τ, in task times. */
    private static final Heat SOFTNESS = new Heat(0.25, 0.13);
    /** The price of machine time, as a multiple of the late weight that waits for each machine. */
    private static final Heat CONGESTION = new Heat(0.7, 0.13);

    /** In temperatures, what another machine than the planned one must gain. */
    private static final double LOYALTY = 1.5;

    private static final int TASKS_PER_ITERATION = 256;

    private final Graph graph;
    private final Tally tally;
    private final Prices prices;
    private final Worker worker;
    private final SoftPaths paths;
    private final Deadlines deadlines;
    private final SoftMoves moves;
    private final long[] oldKeys;
    private double share = ROUND_SHARE;

    SoftAnnealer(Graph graph, Tally tally, Prices prices, Worker worker) {
        this.graph = graph;
        this.tally = tally;
        this.prices = prices;
        this.worker = worker;
        paths = new SoftPaths(graph, tally, prices);
        deadlines = new Deadlines(graph, tally);
        moves = new SoftMoves(graph, paths, deadlines, prices);
        oldKeys = new long[paths.key.length];
    }

    /**
     * Anneals the graph's plan until the lap is over or the cost is down to its bound.
     *
     * @param firstReach the share of the plan, from its beginning, whose tasks move at first; it grows to all of it
     */
    void run(double firstReach, Lap lap, Incumbent best, double bound) {
        double crowd = Math.sqrt(Math.max(1, (double) graph.instance.orderCount / graph.instance.machineCount));
        // Closed time makes steps in the cost, which take more heat to climb.
        Heat heat = HEAT.times(crowd * Math.sqrt(prices.stretch), crowd);
        Heat softness = SOFTNESS.times(crowd, Math.sqrt(crowd));
        Heat congestion = CONGESTION.times(crowd, crowd);
        deadlines.fix();
        paths.soft.set(softness.from() * prices.taskTime);
        paths.forward();
        while (best.score().cost() > bound && !lap.isOver()) {
            double progress = lap.progress();
            paths.backward();
            deadlines.trace();
            System.arraycopy(paths.key, 0, oldKeys, 0, oldKeys.length);
            double temperature = worker.settings().annealing() ? heat.at(progress) * prices.taskTime : 0;
            int reach = (int) ((firstReach + (1 - firstReach) * progress) * graph.taskCount);
            round(reach, temperature, congestion.at(progress) / graph.instance.machineCount);
            paths.soft.set(softness.at(progress) * prices.taskTime);
            retime();
            Score record = best.score();
            if (tally.cost(0) < record.cost() || tally.urgentLateness < record.urgentLateness()) {
                best.consider(tally.score(Long.MAX_VALUE));
            }
            if (worker.settings().verify()) {
                tally.verify();
            }
            lap.count(1 + graph.taskCount / TASKS_PER_ITERATION);
        }
    }

    private void round(int reach, double temperature, double congestion) {
        RandomSource random = worker.random();
        moves.beginRound(LOYALTY * temperature);
        int stride = (int) (2 / share) - 1;
        for (int at = random.nextInt(stride); at < reach; at += 1 + random.nextInt(stride)) {
            int task = graph.order.tasks[at];
            moves.improve(task, temperature * Heat.allowance(random), congestion * paths.pressure[task]);
        }
    }

    /** Times the round's moves. If together they break a hard limit, they are taken back and later rounds try fewer. */
    private void retime() {
        graph.order.sortBy(paths.key);
        paths.forward();
        if (deadlines.areMet()) {
            share = Math.min(ROUND_SHARE, share * 1.05);
            return;
        }
        moves.log.undo();
        graph.order.sortBy(oldKeys);
        paths.forward();
        share = Math.max(Math.min(ROUND_SHARE, 1.0 / graph.taskCount), share * 0.85);
    }
}
