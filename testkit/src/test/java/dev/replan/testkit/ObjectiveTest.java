package dev.replan.testkit;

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
import static org.assertj.core.api.Assertions.within;

import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.objective.Score;
import dev.replan.model.objective.Usage;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ObjectiveTest {
    private static final Shop SHOP = shop(
            2,
            urgent("U", operation("O1", mode("M1", 10), mode("M2", 30))),
            order("J1", operation("O1", mode("M1", 25))).toBuilder()
                    .due(minutes(30))
                    .weight(2)
                    .build());
    private static final Snapshot FRESH = Snapshot.of(SHOP);
    private static final Plan URGENT_FIRST = plan(row("U", "O1", "M1", 0, 10), row("J1", "O1", "M1", 10, 35));
    private static final Plan SIDE_BY_SIDE = plan(row("U", "O1", "M2", 0, 30), row("J1", "O1", "M1", 0, 25));

    @Test
    void anUrgentOrderWithNoDueDateIsDueAtZeroAndACancelledOneIsNeverLate() {
        assertThat(Figures.of(FRESH, URGENT_FIRST)).isEqualTo(new Figures(minutes(35), 600, 600));
        assertThat(Figures.of(FRESH.toBuilder().cancelled(Set.of("J1")).build(), URGENT_FIRST)
                        .tardiness())
                .isZero();
    }

    @Test
    void urgentLatenessRanksFirstExceptUnderMakespan() {
        for (ObjectiveKind kind : ObjectiveKind.values()) {
            Objective objective = Objective.of(kind).scaledBy(FRESH, SIDE_BY_SIDE);
            assertThat(objective.score(FRESH, URGENT_FIRST).betterThan(objective.score(FRESH, SIDE_BY_SIDE)))
                    .isEqualTo(kind != ObjectiveKind.MAKESPAN);
        }
    }

    @Test
    void eachWeightedTermOfTheReferenceCountsAsItsWeight() {
        assertThat(Usage.of(FRESH, URGENT_FIRST)).isEqualTo(new Usage(0.5, 0));
        Score score = Objective.of(ObjectiveKind.WEIGHTED)
                .scaledBy(FRESH, URGENT_FIRST)
                .score(FRESH, URGENT_FIRST);
        assertThat(score.goals().get(1)).isCloseTo(0.5 + 0.3, within(1e-9));
    }

    @Test
    void countsWhatMoved() {
        assertThat(Change.of(following(SHOP, URGENT_FIRST, 0).build(), SIDE_BY_SIDE))
                .isEqualTo(new Change(2, 1, minutes(10)));
    }
}
