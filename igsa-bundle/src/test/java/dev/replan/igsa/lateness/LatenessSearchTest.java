package dev.replan.igsa.lateness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.InstanceBuilder;
import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Team;
import dev.replan.igsa.kernel.Timetable;
import dev.replan.igsa.kernel.WorkCalendar;
import dev.replan.igsa.makespan.Enumeration;
import dev.replan.igsa.makespan.RandomInstances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LatenessSearchTest {
    /** The seeds from here to twice this give every mixture of features, all with due dates. */
    private static final int WITH_DUE_DATES = 32;

    @Test
    void findsTheLeastTardinessOfTinyShopsAndNeverBoundsItTooHigh() {
        for (int seed = WITH_DUE_DATES; seed < 2 * WITH_DUE_DATES; seed++) {
            Instance instance = new RandomInstances(seed).instance(3, 2, 2);
            List<Score> scores = new ArrayList<>();
            Enumeration.shortest(instance, plan -> scores.add(plan.score()));
            double least = Collections.min(scores).cost();
            assertThat(search(instance, 1, 3_000).score().cost())
                    .as("seed %d", seed)
                    .isEqualTo(least);
            assertThat(new LatenessBound(instance).of(false))
                    .as("bound of seed %d", seed)
                    .isLessThanOrEqualTo(least);
        }
    }

    @Test
    void theBoundSeesAQueue() {
        InstanceBuilder builder = new InstanceBuilder();
        int machine = builder.machine(0, 0, WorkCalendar.ALWAYS_OPEN);
        for (int order = 0; order < 4; order++) {
            builder.task(builder.order(10, 1, false, 0), 0, 0);
            builder.option(machine, 10, 0);
        }
        assertThat(new LatenessBound(builder.build()).of(false)).isBetween(59.9, 60.0);
    }

    @Test
    void aLargeShopGetsFarBetterAndRepeatsItselfOnTwoThreads() {
        Instance instance = new RandomInstances(63).instance(90, 5, 4);
        Solution found = search(instance, 2, 2_000);
        Timetable timed = new Timetable(instance, found.sequences());
        assertThat(timed.isValid()).isTrue();
        assertThat(timed.score()).isEqualTo(found.score());
        assertThat(found.score().cost())
                .isLessThan(RandomInstances.serial(instance).score().cost() / 2);
        assertThat(search(instance, 2, 2_000).sequences()).isDeepEqualTo(found.sequences());
    }

    @Test
    void stopsAtOnceWhenNoOrderWaits() {
        InstanceBuilder builder = new InstanceBuilder();
        for (int order = 0; order < 3; order++) {
            builder.task(builder.order(1, 1, order == 0, 0), 0, 0);
            builder.option(builder.machine(0, 0, WorkCalendar.ALWAYS_OPEN), 10, 0);
        }
        Instance instance = builder.build();
        StopRule stop = StopRule.afterIterations(1_000_000, () -> false);
        new LatenessSearch(new Ranking(instance, null), false, bound -> {})
                .improve(new Aside(new RandomSource(1), Settings.DEFAULT), RandomInstances.serial(instance), stop);
        assertThat(stop.iterations()).isLessThan(100);
    }

    private static Solution search(Instance instance, int threads, long iterations) {
        return new Team(threads, 1, Settings.DEFAULT, RandomInstances.serial(instance), better -> {})
                .run(
                        new LatenessSearch(new Ranking(instance, null), false, bound -> {}),
                        finished -> StopRule.afterIterations(iterations, finished));
    }
}
