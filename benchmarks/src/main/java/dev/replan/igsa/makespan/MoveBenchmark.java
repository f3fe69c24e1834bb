package dev.replan.igsa.makespan;

import dev.replan.benchmarks.GeneratedShops;
import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.InstanceCompiler;
import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Timetable;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.testkit.Shops;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What it costs to judge moves, beside timing one plan from nothing. It shares the search's package to reach it. */
@State(Scope.Thread)
public class MoveBenchmark {
    private static final int SETTLING_MOVES = 2_000;

    @Param({"job shop 30x20", "plant 200x30"})
    public String shop = "";

    private Instance instance;
    private int[][] sequences;
    private TabuSearch search;
    private int record;

    @Setup
    public void settle() {
        Problem problem = Problem.of(
                Snapshot.of(shop.startsWith("plant") ? GeneratedShops.plant(200, 10) : GeneratedShops.jobShop(30, 20)));
        long makespan = Figures.of(problem.snapshot(), Shops.greedy(problem)).makespan();
        instance = InstanceCompiler.compile(problem, false, makespan);
        TickShop ticks = new TickShop(instance, makespan);
        Graph graph = new Graph(ticks, new Deadlines(ticks));
        StopRule stop = StopRule.afterIterations(SETTLING_MOVES, () -> false);
        int[] genes = new int[instance.taskCount];
        new Dispatcher(ticks).dispatch(Dispatcher.RULES.get(0), genes, stop);
        graph.load(genes);
        search = new TabuSearch(graph, new RandomSource(1), Settings.DEFAULT);
        record = search.run(genes, SETTLING_MOVES, 0, stop);
        sequences = graph.sequences.copyRows();
    }

    /** Traces a critical path and ranks every move on it by its estimate. */
    @Benchmark
    public boolean rankAllMoves() {
        return search.choose(record);
    }

    /** Ranks every move, makes the best, and repairs order, ends and tails. */
    @Benchmark
    public boolean rankAndMove() {
        return search.step(record);
    }

    /** What judging a single move would cost without estimates. */
    @Benchmark
    public long timeOnePlan() {
        return new Timetable(instance, sequences).makespan();
    }
}
