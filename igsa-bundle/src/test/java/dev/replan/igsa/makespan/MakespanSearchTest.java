package dev.replan.igsa.makespan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.InstanceBuilder;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Team;
import dev.replan.igsa.kernel.Timetable;
import dev.replan.igsa.kernel.WorkCalendar;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MakespanSearchTest {
    private static final Settings VERIFY = Settings.of(Map.of("verify", "true"));

    private long bound;
    private long iterations;

    @Test
    void findsWhatEnumerationFindsAndNeverBoundsAboveIt() {
        for (int seed = 0; seed < 128; seed++) {
            Instance instance = new RandomInstances(seed).instance(2, 3, 3);
            Solution found = solve(instance, Settings.DEFAULT, 1, 10_000);
            long[] reached = new Timetable(instance, found.sequences()).completion;
            long shortest = Enumeration.shortest(
                    instance,
                    timed -> IntStream.range(0, instance.orderCount)
                            .allMatch(
                                    order -> timed.completion[order] <= Math.max(reached[order], instance.due[order])));

            assertThat(found.score().makespan()).as("instance %d", seed).isEqualTo(shortest);
            assertThat(bound).as("bound %d", seed).isLessThanOrEqualTo(Enumeration.shortest(instance, timed -> true));
        }
    }

    @Test
    void everyIncrementalValueRecomputes() {
        for (int seed = 0; seed < 64; seed++) {
            Instance instance = new RandomInstances(seed).instance(6, 5, 5);
            Solution found = solve(instance, VERIFY, 1, 1_000);
            assertThat(new Timetable(instance, found.sequences()).score()).isEqualTo(found.score());
            assertThat(found.score())
                    .isLessThanOrEqualTo(RandomInstances.serial(instance).score());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 31})
    void improvesALargeShopWindowByWindow(int seed) {
        Instance instance = new RandomInstances(seed).instance(55, 50, 50);
        long dispatched = solve(instance, Settings.DEFAULT, 1, 1).score().makespan();
        assertThat(solve(instance, VERIFY, 1, 600).score().makespan()).isLessThan(dispatched);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 300})
    void threadsRepeatThemselvesUnderAnIterationBudget(int orders) {
        Instance instance = new RandomInstances(3).instance(orders, 10, 10);
        assertThat(solve(instance, Settings.DEFAULT, 3, 8_000).sequences())
                .isDeepEqualTo(solve(instance, Settings.DEFAULT, 3, 8_000).sequences());
    }

    @ParameterizedTest
    @CsvSource({"population, false", "annealing, false", "tabu, false", "adaptive, true"})
    void worksWithEachPartSwitched(String part, String on) {
        Instance instance = new RandomInstances(3).instance(10, 6, 6);
        long dispatched = solve(instance, Settings.DEFAULT, 1, 1).score().makespan();
        Solution found = solve(instance, Settings.of(Map.of(part, on)), 1, 10_000);
        assertThat(found.score().makespan()).isBetween(bound, dispatched - 1);
    }

    @Test
    void stopsAtItsLowerBound() {
        Solution found = solve(new RandomInstances(0).instance(60, 4, 4), Settings.DEFAULT, 2, Long.MAX_VALUE);
        assertThat(found.score().makespan()).isEqualTo(bound);
        assertThat(iterations).isLessThan(100_000);
    }

    @Test
    void worksAroundAPin() {
        InstanceBuilder builder = oneMachine();
        builder.task(0, 0, 0, new int[0], 10, Instance.NONE, Instance.UNSET);
        builder.option(0, 5, 0);
        for (int time : new int[] {7, 6, 4}) {
            builder.task(0, 0, 0);
            builder.option(0, time, 0);
        }
        Solution found = solve(builder.build(), VERIFY, 1, 1_000);
        assertThat(found.score().makespan()).isEqualTo(22);
        assertThat(found.sequences()[0]).endsWith(0, 1);
    }

    @Test
    void plansDecadesToTheSecond() {
        long decade = 10 * 365 * 86_400L;
        InstanceBuilder builder = oneMachine();
        for (int task = 0; task < 4; task++) {
            builder.task(0, 0, (3 - task) * decade);
            builder.option(0, 2 * decade + 1, 0);
        }
        assertThat(solve(builder.build(), VERIFY, 1, 1_000).score().makespan()).isEqualTo(8 * decade + 4);
        assertThat(bound).isBetween(7 * decade, 8 * decade + 4);
    }

    private static InstanceBuilder oneMachine() {
        InstanceBuilder builder = new InstanceBuilder();
        builder.machine(0, 0, WorkCalendar.ALWAYS_OPEN);
        builder.order(Instance.NEVER, 1, false, 0);
        return builder;
    }

    private Solution solve(Instance instance, Settings settings, int threads, long budget) {
        Team team = new Team(threads, 1, settings, RandomInstances.serial(instance), better -> {});
        Solution found = team.run(
                new MakespanSearch(instance, proved -> bound = proved),
                finished -> StopRule.afterIterations(budget, finished));
        iterations = team.iterations();
        return found;
    }
}
