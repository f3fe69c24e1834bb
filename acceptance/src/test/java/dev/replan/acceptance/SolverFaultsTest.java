package dev.replan.acceptance;

import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.plan;
import static dev.replan.testkit.Shops.row;
import static dev.replan.testkit.Shops.shop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.Step;
import dev.replan.model.InputException;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.event.Event;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.Score;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Shop;
import dev.replan.testkit.RandomShops;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults of the search and of its input that users of other schedulers have reported. */
class SolverFaultsTest {
    /** A search that used this budget would outlast the test's time limit. */
    private static final Policy ENDLESS =
            Policy.builder().mode(PolicyMode.ALWAYS).time(Duration.ofHours(1)).build();

    @ParameterizedTest
    @MethodSource("dev.replan.acceptance.Product#strategies")
    @Timeout(120)
    void withNothingToMoveAStrategyReturnsAtOnce(String strategy) {
        Policy policy = ENDLESS.toBuilder().strategy(strategy).build();
        Shop two = shop(1, order("J1", operation("O1", mode("M1", 10)), operation("O2", mode("M1", 10))));
        Plan planned = plan(row("J1", "O1", "M1", 0, 10), row("J1", "O2", "M1", 10, 20));
        List<Event> pinnedThenBegun = Product.readEvents(two, """
                {'id': 'a', 'at': 5, 'type': 'pin.set', 'orderId': 'J1', 'operationId': 'O2', 'start': 10}
                {'id': 'b', 'at': 15, 'type': 'system.tick'}""");

        assertThat(Product.solve(shop(1), policy).plan().rows()).isEmpty();
        assertThat(Product.solve(shop(1, order("J1", operation("O1", mode("M1", 10)))), policy)
                        .plan()
                        .rows())
                .containsExactly(row("J1", "O1", "M1", 0, 10));
        assertThat(Product.replay(two, Optional.of(planned), pinnedThenBegun, policy))
                .hasSize(3)
                .allMatch(step -> step.revision().plan().equals(planned));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 10})
    void aTinyBudgetGivesAValidPlanNoWorseThanRightShift(int millis) {
        RandomShops shops = new RandomShops(5);
        Shop shop = shops.shop();
        Event rush = new OrderEvent.Arrived(
                "e", minutes(20), shops.order("R").toBuilder().urgent(true).build());
        for (String strategy : Product.strategies()) {
            Policy policy = ENDLESS.toBuilder()
                    .strategy(strategy)
                    .time(Duration.ofMillis(millis))
                    .build();

            Step step = Product.replay(shop, Optional.empty(), List.of(rush), policy)
                    .get(1);

            Objective objective = Objective.of(policy.objective(), policy.weights());
            Score full = objective.score(step.snapshot(), step.revision().plan());
            assertThat(PlanChecker.check(step.snapshot(), step.revision().plan()))
                    .isEmpty();
            assertThat(objective.score(step.snapshot(), step.shifted().plan()).betterThan(full))
                    .as(strategy)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'operations': []                                                                 | J1 no operations
            'operations': [{'id': 'O7', 'modes': []}]                                        | O7 no modes
            'operations': [{'id': 'A', 'modes': [{'machine': 'M1', 'time': 4611686018427387904}]}] | time limit
            'due': '9999-01-01T00:00', 'operations': [{'id': 'A', MODES}]                    | due limit
            'operations': [{'id': 'O7', 'after': ['O8'], MODES}, {'id': 'O8', MODES}]        | cycle O7 O8
            """)
    void anOrderThatCannotBePlannedIsRefusedByName(String fields, String words) {
        String json = "{'start': '2027-03-24T06:00', 'machines': [{'id': 'M1'}], 'orders': [{'id': 'J1', %s}]}"
                .formatted(fields.replace("MODES", "'modes': [{'machine': 'M1', 'time': 1}]"));

        assertThatThrownBy(() -> Product.readShop(json))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words.split(" "));
    }
}
