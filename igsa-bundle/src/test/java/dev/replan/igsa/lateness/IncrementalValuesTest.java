package dev.replan.igsa.lateness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.InstanceCompiler;
import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Timetable;
import dev.replan.igsa.kernel.Worker;
import dev.replan.igsa.makespan.RandomInstances;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import dev.replan.testkit.Disturbance;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs each annealer in the mode that recomputes everything after every move. */
class IncrementalValuesTest {
    private static final int SEEDS = Boolean.getBoolean("replan.long") ? 2_000 : 64;
    private static final Blend BLEND =
            (tardiness, makespan, processing, cost) -> tardiness + 30.0 * makespan - 0.1 * processing + 50 * cost;

    @Test
    void holdInEveryMixtureOfFeatures() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = new RandomInstances(seed).instance(6, 4, 3);
            anneal(
                    new Ranking(instance, seed % 3 == 0 ? BLEND : null),
                    RandomInstances.serial(instance).sequences(),
                    seed);
        }
    }

    @Test
    void holdWithBegunWorkPinsAndUrgentOrders() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Request request = new Disturbance(seed)
                    .request(ObjectiveKind.DEFAULT, Budget.ofIterations(1))
                    .build();
            Problem problem = request.problem();
            Plan plan = request.warmStart().orElseThrow();
            if (!problem.tasks().isEmpty()) {
                Instance instance = InstanceCompiler.compile(
                        problem, true, Figures.of(problem.snapshot(), plan).makespan());
                anneal(new Ranking(instance, seed % 3 == 0 ? BLEND : null), problem.sequencesOf(plan), seed);
            }
        }
    }

    @Test
    void aWrongTimeIsCaught() {
        Instance instance = new RandomInstances(0).instance(2, 2, 2);
        Ranking ranking = new Ranking(instance, null);
        Graph graph = new Graph(ranking);
        graph.load(RandomInstances.serial(instance).sequences());
        graph.end[1]++;
        assertThatIllegalStateException()
                .isThrownBy(new Tally(ranking, graph)::verify)
                .withMessageContaining("task 1");
    }

    private static void anneal(Ranking ranking, int[][] sequences, int seed) {
        Worker worker = new Aside(new RandomSource(seed), Settings.of(Map.of("verify", "true")));
        Solution start = ranking.rate(sequences);
        Graph graph = new Graph(ranking);
        graph.load(sequences);
        Tally tally = new Tally(ranking, graph);
        Prices prices = new Prices(ranking, graph);
        Incumbent best = new Incumbent(ranking, graph, start);
        new SoftAnnealer(graph, tally, prices, worker).run(1, lap(200), best, Double.NEGATIVE_INFINITY);
        new ExactAnnealer(graph, tally, prices, worker)
                .run(new Heat(prices.step, prices.step / 10), lap(20), best, Double.NEGATIVE_INFINITY);
        ChangeAnnealer change =
                new ChangeAnnealer(ranking, worker, best.solution().sequences());
        change.run(new Heat(3, 1), lap(20));
        int[][] found = change.best().sequences();
        assertThat(new Timetable(ranking.instance, found).isValid())
                .as("seed %d", seed)
                .isTrue();
        assertThat(ranking.rate(found).score().compareLateness(start.score()))
                .as("seed %d", seed)
                .isNotPositive();
    }

    private static Lap lap(long iterations) {
        return new Lap(StopRule.afterIterations(iterations, () -> false), iterations);
    }
}
