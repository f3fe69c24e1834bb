package dev.replan.testkit;

import static dev.replan.testkit.Shops.following;
import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.plan;
import static dev.replan.testkit.Shops.row;
import static dev.replan.testkit.Shops.shop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.replan.api.strategy.Budget;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Holdup;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.Window;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static final Shop CHAIN = shop(
            2,
            order("J1", operation("O1", mode("M1", 10)), operation("O2", mode("M2", 10))),
            order("J2", operation("O1", mode("M2", 5)), operation("O2", mode("M1", 5))));
    private static final Plan PLAN = plan(
            row("J1", "O1", "M1", 0, 10),
            row("J2", "O1", "M2", 0, 5),
            row("J2", "O2", "M1", 10, 15),
            row("J1", "O2", "M2", 10, 20));

    @Test
    void timesSequencesAsEarlyAsPossible() {
        assertThat(Problem.of(Snapshot.of(CHAIN))
                        .time(new int[][] {{0, 3}, {2, 1}})
                        .rows())
                .containsExactlyInAnyOrderElementsOf(PLAN.rows());
    }

    @Test
    void refusesSequencesThatCannotBeWorkedTo() {
        Problem problem = Problem.of(Snapshot.of(CHAIN));
        assertThatThrownBy(() -> problem.time(new int[][] {{3, 0}, {1, 2}})).hasMessageContaining("circle");
        assertThatThrownBy(() -> problem.time(new int[][] {{0}, {2, 1}}))
                .hasMessageContaining("J2/O2 is in no sequence");
        assertThatThrownBy(() -> problem.time(new int[][] {{0, 1, 3}, {2}}))
                .hasMessageContaining("J1/O2 cannot run on M1");
    }

    @Test
    void showsOnlyWhatCanStillChange() {
        Snapshot snapshot = following(CHAIN, PLAN, 3).build();
        assertThat(Problem.of(snapshot).tasks())
                .extracting(Task::toString, Task::release)
                .containsExactly(tuple("J1/O2", minutes(10)), tuple("J2/O2", minutes(5)));
        assertThat(Problem.around(snapshot, PLAN, minutes(11)).tasks()).isEmpty();
    }

    @Test
    void blocksWorkThatNeedsAFailedMachineAndWhatWaitsOnIt() {
        Snapshot snapshot = Snapshot.builder(CHAIN)
                .outages(Map.of("M1", List.of(new Window(0, Availability.NEVER))))
                .build();
        assertThat(Problem.of(snapshot).blocked())
                .extracting(entry -> entry.task() + " " + entry.reason())
                .containsExactly(
                        "J1/O1 needs M1, which failed with no estimate",
                        "J1/O2 waits for O1, which needs M1, which failed with no estimate",
                        "J2/O2 needs M1, which failed with no estimate");
    }

    @Test
    void splitsAnOrderIntoLotsOfWholePieces() {
        Operation turn =
                operation("O1", Mode.builder("M1").time(60).unitTime(60).build());
        Shop shop = shop(1, order("J1", turn).toBuilder().quantity(5).maxLots(2).build());
        Plan plan = Shops.greedy(Problem.of(Snapshot.of(shop)).withLots(Map.of("J1", 2)));
        assertThat(plan.rows())
                .extracting(row -> row.quantity().orElseThrow(), Assignment::end)
                .containsExactly(tuple(3.0, minutes(4)), tuple(2.0, minutes(7)));
        assertThat(PlanChecker.check(shop, plan)).isEmpty();
    }

    @Test
    void anySequencesGiveAValidPlanAroundPinsAndFrozenWork() {
        for (int seed = 0; seed < 500; seed++) {
            Problem problem = new Disturbance(seed)
                    .request(ObjectiveKind.DEFAULT, Budget.ofIterations(1))
                    .build()
                    .problem();
            SplittableRandom random = new SplittableRandom(seed);
            int[] keys = random.ints(problem.tasks().size()).toArray();
            Timetable table = new Timetable(problem);
            for (Task task : problem.inOrderOf(Comparator.comparingInt(each -> keys[each.index()]))) {
                table.place(table.atEnd(
                        task, task.options().get(random.nextInt(task.options().size())), 0));
            }
            Plan plan = problem.time(table.sequences());
            assertThat(PlanChecker.check(problem.snapshot(), plan))
                    .as("disturbance %d", seed)
                    .isEmpty();
            assertThat(plan.rows().containsAll(problem.fixedRows())).isTrue();
        }
    }

    @Test
    void followsTheChainOfWorkThatHoldsAnOrderUp() {
        assertThat(Holdup.chain(Snapshot.of(CHAIN), PLAN, "J2"))
                .extracting(link -> link.row().task().toString(), Holdup::cause)
                .containsExactly(tuple("J1/O1", Holdup.Cause.NOTHING), tuple("J2/O2", Holdup.Cause.MACHINE));
    }
}
