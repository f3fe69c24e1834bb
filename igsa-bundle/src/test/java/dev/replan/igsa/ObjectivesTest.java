package dev.replan.igsa;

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
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.objective.Usage;
import dev.replan.model.objective.Weights;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.testkit.Offers;
import dev.replan.testkit.Shops;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Shops small enough to work out by hand, one for each rank of the objectives. */
class ObjectivesTest {
    private static final Objective DEFAULT = Objective.of(ObjectiveKind.DEFAULT);

    @Test
    void anUrgentOrderGoesFirstWhateverItCostsTheOthers() {
        Order heavy = due(order("J1", operation("O1", mode("M1", 10))), 10).toBuilder()
                .weight(1_000)
                .build();
        Snapshot snapshot = Snapshot.of(shop(1, heavy, urgent("U", operation("O1", mode("M1", 30)))));
        Figures figures = Figures.of(snapshot, solve(snapshot, DEFAULT));
        assertThat(figures.urgentLateness()).isEqualTo((double) minutes(30));
        assertThat(figures.tardiness()).isEqualTo(1_000.0 * minutes(30));
    }

    @Test
    void theWeightsDecideBetweenADueDateAndAChangeover() {
        Snapshot snapshot = Snapshot.of(
                shop(1, coloured("J1", "red", 10), coloured("J2", "blue", 20), coloured("J3", "red", 30)).toBuilder()
                        .changeovers(List.of(
                                new Changeover(Optional.empty(), "red", "blue", 0, 50),
                                new Changeover(Optional.empty(), "blue", "red", 0, 50)))
                        .build());
        Plan punctual = solve(snapshot, Objective.of(ObjectiveKind.WEIGHTED, new Weights(0.9, 0.05, 0.05)));
        Plan thrifty = solve(snapshot, Objective.of(ObjectiveKind.WEIGHTED, new Weights(0.001, 0.001, 0.998)));
        assertThat(Figures.of(snapshot, punctual).tardiness()).isZero();
        assertThat(Usage.of(snapshot, thrifty).changeoverCost()).isEqualTo(50);
    }

    @Test
    void changesThatGainNothingAreTakenBack() {
        Shop shop = shop(2, either("J1"), either("J2"), either("J3"), either("J4"));
        Plan inForce = plan(
                row("J1", "O1", "M1", 0, 10),
                row("J2", "O1", "M1", 10, 20),
                row("J3", "O1", "M2", 0, 10),
                row("J4", "O1", "M2", 10, 20));
        Plan churned = plan(
                row("J4", "O1", "M1", 0, 10),
                row("J3", "O1", "M1", 10, 20),
                row("J2", "O1", "M2", 0, 10),
                row("J1", "O1", "M2", 10, 20));
        Snapshot snapshot = Shops.following(shop, inForce, 0).build();
        for (ObjectiveKind kind : ObjectiveKind.values()) {
            assertThat(Change.of(snapshot, solve(snapshot, Objective.of(kind), churned)))
                    .as("%s", kind)
                    .isEqualTo(Change.NONE);
        }
    }

    @Test
    void anOrderIsSplitWhenItsLotsOverlap() {
        Order pieces = order("J1", operation("O1", perPiece("M1", 0)), operation("O2", perPiece("M2", 0))).toBuilder()
                .quantity(100)
                .maxLots(4)
                .build();
        for (ObjectiveKind kind : List.of(ObjectiveKind.DEFAULT, ObjectiveKind.MAKESPAN)) {
            Snapshot snapshot = Snapshot.of(shop(2, due(pieces, 100)));
            Plan plan = solve(snapshot, Objective.of(kind));
            assertThat(plan.rows()).hasSize(8);
            assertThat(Figures.of(snapshot, plan).makespan()).isEqualTo(minutes(125));
        }
    }

    @Test
    void anOrderIsSplitOnlyAsFarAsItPays() {
        Order parallel = order("J1", operation("O1", perPiece("M1", 20), perPiece("M2", 20))).toBuilder()
                .quantity(100)
                .maxLots(10)
                .build();
        Order alone = order("J2", operation("O1", perPiece("M3", 0))).toBuilder()
                .quantity(10)
                .maxLots(10)
                .build();
        Snapshot snapshot = Snapshot.of(shop(3, parallel, alone));
        Plan plan = solve(snapshot, DEFAULT);
        assertThat(Figures.of(snapshot, plan).makespan()).isEqualTo(minutes(70));
        assertThat(plan.rows()).extracting(row -> row.task().order()).containsExactlyInAnyOrder("J1", "J1", "J2");
    }

    private static Plan solve(Snapshot snapshot, Objective objective) {
        return solve(snapshot, objective, Shops.greedy(Problem.of(snapshot)));
    }

    private static Plan solve(Snapshot snapshot, Objective objective, Plan start) {
        Request request = Request.builder(Problem.of(snapshot), Budget.ofIterations(5_000))
                .objective(objective.scaledBy(snapshot, start))
                .reference(start)
                .build();
        Plan plan = Offers.of(new IgsaStrategy(), request).last().orElseThrow();
        assertThat(PlanChecker.check(snapshot, plan)).isEmpty();
        return plan;
    }

    private static Order due(Order order, long minute) {
        return order.toBuilder().due(minutes(minute)).build();
    }

    private static Order coloured(String id, String family, long due) {
        return due(order(id, operation("O1", family, mode("M1", 10))), due);
    }

    private static Order either(String id) {
        return order(id, operation("O1", mode("M1", 10), mode("M2", 10)));
    }

    private static Mode perPiece(String machine, long time) {
        return mode(machine, time).toBuilder().unitTime((double) minutes(1)).build();
    }
}
