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

import dev.replan.model.check.PlanChecker;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** The checker is tested here because this is where the short ways to write shops are. */
class PlanCheckerTest {
    private static final Shop SHOP = shop(
            2,
            order("J1", operation("O1", mode("M1", 10)), operation("O2", mode("M2", 10, 2))),
            order("J2", operation("O1", mode("M1", 5), mode("M2", 5))));
    private static final Assignment FIRST = row("J1", "O1", "M1", 0, 10);
    private static final Assignment SECOND = row("J1", "O2", "M2", 8, 10, 20);
    private static final Assignment OTHER = row("J2", "O1", "M1", 10, 15);
    private static final Plan VALID = plan(FIRST, SECOND, OTHER);

    @Test
    void acceptsASetUpBeforeThePartArrives() {
        assertThat(PlanChecker.check(SHOP, VALID)).isEmpty();
    }

    @Test
    void findsEachKindOfFault() {
        assertViolation(plan(FIRST, SECOND), "J2/O1 is not planned");
        assertViolation(plan(FIRST, SECOND, OTHER, row("J2", "O1", "M2", 0, 5)), "J2/O1 is planned 2.000 times");
        assertViolation(plan(FIRST, SECOND, row("J2", "O1", "M1", 9, 14)), "J2/O1 overlaps J1/O1 on M1");
        assertViolation(
                plan(FIRST, SECOND, row("J2", "O1", "M1", 10, 14)), "gets 4 min of processing on M1, but needs 5 min");
        assertViolation(
                plan(FIRST, row("J1", "O2", "M2", 10, 20), OTHER), "gets 0 min of set-up on M2, but needs 2 min");
        assertViolation(
                plan(FIRST, row("J1", "O2", "M2", 7, 9, 19), OTHER),
                "before its release or a predecessor's end at 10 min");
        assertViolation(plan(FIRST, row("J1", "O2", "M1", 18, 20, 30), OTHER), "J1/O2 cannot run on M1");
        assertViolation(
                plan(FIRST, SECOND, OTHER, row("J3", "O1", "M2", 0, 1)), "J3/O1 is not an operation of the shop");
        assertViolation(
                new Plan(List.of(FIRST, SECOND), List.of(new Blocked(OTHER.task(), OptionalDouble.empty(), ""))),
                "can be planned");
    }

    @Test
    void holdsAPlanToThePastAndToPins() {
        Pin pin = new Pin(OTHER.task(), Optional.of("M1"), OptionalLong.empty());
        Snapshot snapshot = following(SHOP, VALID, 3).pins(List.of(pin)).build();
        assertThat(PlanChecker.check(
                        snapshot,
                        plan(
                                row("J1", "O1", "M1", 3, 13),
                                row("J1", "O2", "M2", 11, 13, 23),
                                row("J2", "O1", "M2", 2, 7))))
                .containsExactlyInAnyOrder(
                        "J1/O1 had begun on M1 and was changed",
                        "J2/O1 is planned in the past, at 2 min",
                        "J2/O1 pinned to M1 is planned on M2 at 2 min");
    }

    @Test
    void refusesWorkThatBeginsInAFailure() {
        Snapshot snapshot = Snapshot.builder(SHOP)
                .outages(Map.of("M1", List.of(new Window(minutes(10), minutes(12)))))
                .build();
        assertThat(PlanChecker.check(snapshot, plan(FIRST, SECOND, row("J2", "O1", "M1", 10, 17))))
                .containsExactly("J2/O1 begins while M1 is closed");
    }

    @Test
    void onlyAFileMayHaveWorkInPieces() {
        Plan pieces = plan(
                FIRST,
                SECOND,
                row("J2", "O1", "M2", 0, 1).toBuilder().share(0.2).build(),
                row("J2", "O1", "M1", 10, 14).toBuilder().share(0.8).build());
        assertThat(PlanChecker.check(SHOP, pieces)).isEmpty();
        assertThat(PlanChecker.check(Snapshot.of(SHOP), pieces))
                .containsExactly("J2/O1 is planned in 2 pieces, though nothing cuts it");
    }

    @Test
    void noticesAnyRowOfARandomPlanBeingDroppedOrStretched() {
        for (int seed = 0; seed < 40; seed++) {
            Shop shop = new RandomShops(seed).shop();
            Plan valid = Shops.greedy(Problem.of(Snapshot.of(shop)));
            assertThat(PlanChecker.check(shop, valid)).as("shop %d", seed).isEmpty();
            for (Assignment row : valid.rows()) {
                List<Assignment> rows = new ArrayList<>(valid.rows());
                rows.remove(row);
                assertThat(PlanChecker.check(shop, new Plan(rows, List.of()))).isNotEmpty();
                rows.add(row.toBuilder()
                        .end(shop.availability(row.machine()).endOf(row.end(), 5))
                        .build());
                assertThat(PlanChecker.check(shop, new Plan(rows, List.of()))).isNotEmpty();
            }
        }
    }

    private static void assertViolation(Plan plan, String expected) {
        assertThat(PlanChecker.check(SHOP, plan)).singleElement().asString().contains(expected);
    }
}
