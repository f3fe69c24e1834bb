package dev.replan.rightshift;

import static dev.replan.testkit.Shops.following;
import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.plan;
import static dev.replan.testkit.Shops.row;
import static dev.replan.testkit.Shops.shop;
import static dev.replan.testkit.Shops.urgent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.schedule.RightShift;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.Window;
import dev.replan.testkit.Disturbance;
import dev.replan.testkit.Shops;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class RightShiftTest {
    private static final Order A = order("A", operation("O1", mode("M1", 10), mode("M2", 20)));
    private static final Order B = order("B", operation("O1", mode("M1", 10)), operation("O2", mode("M2", 10)));
    private static final Plan PLAN =
            plan(row("A", "O1", "M1", 0, 10), row("B", "O1", "M1", 10, 20), row("B", "O2", "M2", 20, 30));
    private static final Order RUSH = urgent("U", operation("O1", mode("M1", 5)));

    @Test
    void urgentWorkFollowsBegunWorkAndPushesTheRest() {
        assertThat(shift(following(shop(2, A, B, RUSH), PLAN, 4)).plan())
                .isEqualTo(plan(
                        row("A", "O1", "M1", 0, 10),
                        row("U", "O1", "M1", 10, 15),
                        row("B", "O1", "M1", 15, 25),
                        row("B", "O2", "M2", 25, 35)));
    }

    @Test
    void aNewOrderThatIsNotUrgentTakesAGapAndMovesNothing() {
        Order small = order("C", operation("O1", mode("M1", 5), mode("M2", 16)));
        assertThat(shift(following(shop(2, A, B, small), PLAN, 4)).plan().rows())
                .containsAll(PLAN.rows())
                .contains(row("C", "O1", "M2", 4, 20));
    }

    @Test
    void urgentWorkYieldsToEarlierUrgentWork() {
        Shop shop = shop(2, A, B.toBuilder().urgent(true).build(), RUSH);
        assertThat(shift(following(shop, PLAN, 4)).plan().rows())
                .containsAll(PLAN.rows())
                .contains(row("U", "O1", "M1", 20, 25));
    }

    @Test
    void urgentWorkCutsPreemptibleWorkOnlyWhereItNeedsTheMachine() {
        Order soft =
                order("A", A.operations().get(0).toBuilder().preemptible(true).build());
        RightShift.Result result = shift(following(shop(2, soft, B, RUSH), PLAN, 4));
        assertThat(result.plan().rows())
                .startsWith(
                        row("A", "O1", "M1", 0, 4).toBuilder().share(0.4).build(),
                        row("U", "O1", "M1", 4, 9),
                        row("A", "O1", "M1", 9, 15).toBuilder().share(0.6).build());
        assertThat(result.cuts()).containsExactly("A/O1 on M1 is preempted by an urgent order");
        assertThat(shift(following(shop(2, soft, B, urgent("U", operation("O1", mode("M2", 5)))), PLAN, 4))
                        .cuts())
                .isEmpty();
    }

    @Test
    void aSetUpWhosePartIsDelayedIsCutAndDoneAgain() {
        Order late = order("B", operation("O1", mode("M1", 10)), operation("O2", mode("M2", 10, 18)));
        Plan plan = plan(row("A", "O1", "M1", 0, 10), row("B", "O1", "M1", 10, 20), row("B", "O2", "M2", 2, 20, 30));
        assertThat(shift(following(shop(2, A, late, RUSH), plan, 4)).plan().rows())
                .contains(row("B", "O2", "M2", 2, 4, 4).toBuilder().share(0).build(), row("B", "O2", "M2", 7, 25, 35));
    }

    @Test
    void workLeavesAMachineThatFailedWithNoEstimateOrIsBlocked() {
        Plan plan = shift(following(shop(2, A, B), PLAN, 0)
                        .outages(Map.of("M1", List.of(new Window(0, Availability.NEVER)))))
                .plan();
        assertThat(plan.rows()).containsExactly(row("A", "O1", "M2", 0, 20));
        assertThat(plan.blocked()).hasSize(2);
    }

    @Test
    void urgentWorkAlsoYieldsToWhatAPinWaitsFor() {
        RightShift.Result result = shift(following(shop(2, A, B, RUSH), PLAN, 4).pins(List.of(pin("B", "O2", 20))));
        assertThat(result.plan().rows()).containsAll(PLAN.rows()).contains(row("U", "O1", "M1", 20, 25));
        assertThat(result.brokenPins()).isEmpty();
    }

    @Test
    void aPinThatCannotBeKeptIsLiftedNamingTheParties() {
        Shop shop = shop(2, A, B);
        assertBroken(
                following(shop, PLAN, 4).pins(List.of(pin("B", "O2", 15))),
                "B/O2 pinned at 15 min",
                "waits for B/O1, ending at 20 min");
        assertBroken(following(shop, PLAN, 4).pins(List.of(pin("B", "O1", 6))), "M1 is busy with A/O1");
        assertBroken(
                following(shop, PLAN, 4)
                        .pins(List.of(pin("B", "O2", 20)))
                        .outages(Map.of("M2", List.of(new Window(minutes(4), minutes(26))))),
                "M2 has failed and is down until 26 min");
        Pin first = new Pin(new TaskKey("A", "O1"), Optional.of("M1"), OptionalLong.of(minutes(40)));
        assertBroken(
                following(shop, PLAN, 0).pins(List.of(first, pin("B", "O1", 45))),
                "B/O1 pinned at 45 min",
                "overlaps A/O1");
    }

    @Test
    void anyDisturbanceWithAnyPinsGivesAValidPlanThatThenStands() {
        for (int seed = 0; seed < 1500; seed++) {
            Disturbance disturbance = new Disturbance(seed);
            Snapshot snapshot = disturbance.snapshot();
            List<Pin> pins = seed % 3 == 0
                    ? List.of()
                    : disturbance.pinsIn(
                            seed % 3 == 1 ? snapshot.plan().orElseThrow() : Shops.greedy(Problem.of(snapshot)));
            RightShift.Result result = shift(snapshot.toBuilder().pins(pins));
            assertThat(result.snapshot().pins().size() + result.brokenPins().size())
                    .as("pins of %d", seed)
                    .isEqualTo(pins.size());
            assertThat(shift(result.snapshot().toBuilder().plan(result.plan())).plan())
                    .as("second shift of %d", seed)
                    .isEqualTo(result.plan());
        }
    }

    private static void assertBroken(Snapshot.Builder snapshot, String... parts) {
        assertThat(shift(snapshot).brokenPins().values())
                .singleElement()
                .asString()
                .contains(parts);
    }

    private static Pin pin(String order, String operation, long minute) {
        return new Pin(new TaskKey(order, operation), Optional.empty(), OptionalLong.of(minutes(minute)));
    }

    private static RightShift.Result shift(Snapshot.Builder snapshot) {
        RightShift.Result result = new RightShiftStrategy().shift(snapshot.build());
        assertThat(PlanChecker.check(result.snapshot(), result.plan()))
                .as("violations in %s", result.plan())
                .isEmpty();
        return result;
    }
}
