package dev.replan.cpsat;

import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.plan;
import static dev.replan.testkit.Shops.row;
import static dev.replan.testkit.Shops.shop;
import static dev.replan.testkit.Shops.urgent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.model.objective.Bound;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.Window;
import dev.replan.testkit.Offers;
import dev.replan.testkit.Shops;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Shops whose optima can be checked by hand. */
class CpSatStrategyTest {
    private static final Budget AMPLE = Budget.ofIterations(1_000_000);

    @Test
    void provesJohnsonsOrderOnTwoMachines() {
        Shop shop = shop(
                2,
                order("J1", operation("O1", mode("M1", 6)), operation("O2", mode("M2", 1))),
                order("J2", operation("O1", mode("M1", 1)), operation("O2", mode("M2", 6))));

        assertOptimum(shop, 8);
    }

    @Test
    void chargesChangeoversToNeighboursOnly() {
        Shop shop = shop(
                        1,
                        order("C", operation("O1", "C", mode("M1", 10))),
                        order("A", operation("O1", "A", mode("M1", 10))),
                        order("B", operation("O1", "B", mode("M1", 10))))
                .toBuilder()
                .changeovers(List.of(
                        changeover("A", "B", 1),
                        changeover("B", "C", 1),
                        changeover("A", "C", 40),
                        changeover("B", "A", 40),
                        changeover("C", "A", 40),
                        changeover("C", "B", 40)))
                .build();

        assertOptimum(shop, 32);
    }

    @Test
    void takesTheSlowerMachineWhenTheFasterCloses() {
        Machine closing = Machine.builder("M1")
                .down(List.of(new Window(minutes(15), minutes(100))))
                .build();
        Shop shop = shop(
                        2,
                        order("J1", operation("O1", mode("M1", 10), mode("M2", 30))),
                        order("J2", operation("O1", mode("M1", 10))))
                .toBuilder()
                .machines(List.of(closing, Machine.builder("M2").build()))
                .build();

        assertOptimum(shop, 30);
    }

    @Test
    void putsTheUrgentOrderFirstAndLeavesTheRestWhereItWas() {
        Shop shop = shop(
                2,
                order("J1", operation("O1", mode("M1", 10))),
                order("J2", operation("O1", mode("M2", 5))),
                urgent("E1", operation("O1", mode("M1", 10))));
        Plan inForce = plan(row("J1", "O1", "M1", 5, 15), row("J2", "O1", "M2", 9, 14));
        Snapshot snapshot = Shops.following(shop, inForce, 1).build();
        Problem problem = Problem.of(snapshot);

        Offers offers = Offers.of(
                new CpSatStrategy(),
                Request.builder(problem, AMPLE).warmStart(Shops.greedy(problem)).build());

        assertThat(offers.last().orElseThrow().rows())
                .containsExactly(
                        row("E1", "O1", "M1", 1, 11), row("J2", "O1", "M2", 9, 14), row("J1", "O1", "M1", 11, 21));
    }

    private static void assertOptimum(Shop shop, int makespan) {
        Snapshot snapshot = Snapshot.of(shop);
        Offers offers = Offers.of(
                new CpSatStrategy(),
                Request.builder(Problem.of(snapshot), AMPLE).build());

        assertThat(Figures.of(snapshot, offers.last().orElseThrow()).makespan()).isEqualTo(minutes(makespan));
        assertThat(offers.lastBound()).contains(new Bound(Bound.Figure.MAKESPAN, minutes(makespan)));
    }

    private static Changeover changeover(String from, String to, int time) {
        return new Changeover(Optional.empty(), from, to, minutes(time), 0);
    }
}
