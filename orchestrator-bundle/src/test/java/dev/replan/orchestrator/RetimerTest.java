package dev.replan.orchestrator;

import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.shop;
import static dev.replan.testkit.Shops.urgent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.schedule.Timing;
import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Shop;
import dev.replan.testkit.Disturbance;
import dev.replan.testkit.Shops;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RetimerTest {
    @ParameterizedTest
    @CsvSource({"FORWARD,10,10,10", "BACKWARD,100,60,10", "HYBRID,100,10,10"})
    void ordersEndAsTheTimingAsks(Timing timing, long plain, long important, long rush) {
        Shop shop = shop(
                3,
                order("A", operation("O1", mode("M1", 10))).toBuilder()
                        .due(minutes(100))
                        .build(),
                order("B", operation("O1", mode("M2", 10))).toBuilder()
                        .due(minutes(60))
                        .priority(1)
                        .build(),
                urgent("U", operation("O1", mode("M3", 10))).toBuilder()
                        .due(minutes(50))
                        .build());
        Problem problem = Problem.of(Snapshot.of(shop));
        assertThat(Retimer.retime(problem, Shops.greedy(problem), timing).completions())
                .isEqualTo(Map.of("A", minutes(plain), "B", minutes(important), "U", minutes(rush)));
    }

    @ParameterizedTest
    @EnumSource(Timing.class)
    void keepsAnyPlanValidAndNoLater(Timing timing) {
        for (int seed = 0; seed < 300; seed++) {
            Request request = new Disturbance(seed)
                    .request(ObjectiveKind.DEFAULT, Budget.ofIterations(1))
                    .build();
            Snapshot snapshot = request.problem().snapshot();
            Plan plan = request.warmStart().orElseThrow();
            Plan retimed = Retimer.retime(request.problem(), plan, timing);
            assertThat(Question.firstViolation(request.problem(), retimed))
                    .as("disturbance %d", seed)
                    .isEmpty();
            assertThat(Figures.of(snapshot, retimed).tardiness())
                    .isEqualTo(Figures.of(snapshot, plan).tardiness());
            assertThat(Figures.of(snapshot, retimed).urgentLateness())
                    .isEqualTo(Figures.of(snapshot, plan).urgentLateness());
            if (timing == Timing.FORWARD) {
                assertThat(request.objective().score(snapshot, retimed))
                        .isLessThanOrEqualTo(request.objective().score(snapshot, plan));
            }
        }
    }
}
