package dev.replan.igsa.paper;

import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.shop;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Order;
import dev.replan.testkit.Disturbance;
import dev.replan.testkit.Offers;
import dev.replan.testkit.StrategyContract;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaperStrategyTest extends StrategyContract {
    @Override
    protected Strategy strategy() {
        return new PaperStrategy();
    }

    @Override
    protected long iterations() {
        return 400;
    }

    @Test
    void higherPrioritiesGoFirstWhereTheObjectiveDoesNotCare() {
        Order[] orders = IntStream.of(2, 0, 3, 1)
                .mapToObj(level -> order("P" + level, operation("O1", mode("M1", 10))).toBuilder()
                        .priority(level)
                        .build())
                .toArray(Order[]::new);
        Request request = Request.builder(Problem.of(Snapshot.of(shop(1, orders))), Budget.ofIterations(500))
                .build();

        assertThat(Offers.of(strategy(), request).last().orElseThrow().rows())
                .extracting(row -> row.task().order())
                .containsExactly("P3", "P2", "P1", "P0");
    }

    @ParameterizedTest
    @EnumSource(ObjectiveKind.class)
    void aWarmStartIsImprovedOnThroughStagnationAndExpansion(ObjectiveKind kind) {
        int improved = 0;
        for (int seed = 0; seed < 10; seed++) {
            Request request = new Disturbance(seed)
                    .request(kind, Budget.ofIterations(1500))
                    .parameters(Map.of("population", "10", "patience", "2"))
                    .build();
            Snapshot snapshot = request.problem().snapshot();
            Plan found = Offers.of(strategy(), request).last().orElseThrow();
            double gain = request.objective()
                    .score(snapshot, found)
                    .gainOver(request.objective()
                            .score(snapshot, request.warmStart().orElseThrow()));

            assertThat(PlanChecker.check(snapshot, found)).isEmpty();
            improved += gain > 0 ? 1 : 0;
        }
        assertThat(improved).as("the levels of these shops leave little room").isGreaterThanOrEqualTo(3);
    }
}
