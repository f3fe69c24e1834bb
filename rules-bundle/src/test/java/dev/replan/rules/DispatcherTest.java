package dev.replan.rules;

import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.shop;
import static dev.replan.testkit.Shops.urgent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.rule.PriorityRule;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DispatcherTest {
    private static final Shop THREE = shop(1, due("A", 20, 50), due("B", 10, 40), due("C", 30, 45));

    @Test
    void eachRuleFollowsItsOwnMeasure() {
        assertThat(firstMachine(THREE, new FirstInFirstOut())).containsExactly("A", "B", "C");
        assertThat(firstMachine(THREE, new ShortestProcessingTime())).containsExactly("B", "A", "C");
        assertThat(firstMachine(THREE, new LongestProcessingTime())).containsExactly("C", "A", "B");
        assertThat(firstMachine(THREE, new EarliestDueDate())).containsExactly("B", "C", "A");
        assertThat(firstMachine(THREE, new CriticalRatio())).containsExactly("C", "A", "B");
    }

    @Test
    void mostWorkRemainingLooksBeyondTheNextOperation() {
        Order longRoute = order("B", operation("O1", mode("M1", 1)), operation("O2", mode("M2", 50)));
        assertThat(firstMachine(shop(2, due("A", 20, 0), longRoute), new MostWorkRemaining()))
                .containsExactly("B", "A");
    }

    @Test
    void aMachineWaitsForAnUrgentOrderButFillsTheGapBeforeIt() {
        Order rush = urgent("U", operation("O1", mode("M2", 15)), operation("O2", mode("M1", 5)));
        Shop shop = shop(2, due("A", 10, 0), due("B", 10, 0), rush);
        assertThat(firstMachine(shop, new FirstInFirstOut())).containsExactly("A", "U", "B");
    }

    @Test
    void atcsKeepsAFamilyTogether() {
        Shop shop = shop(1, coloured("A", "red"), coloured("B", "blue"), coloured("C", "red")).toBuilder()
                .changeovers(List.of(new Changeover(Optional.empty(), "red", "blue", minutes(20), 0)))
                .build();
        assertThat(firstMachine(shop, new ApparentTardinessCost())).containsExactly("A", "C", "B");
    }

    @Test
    void aLongQueueIsStillServedInTheRulesOrder() {
        Order[] orders = IntStream.range(0, 500)
                .map(number -> 1 + number * 37 % 500)
                .mapToObj(time -> due(Integer.toString(time), time, 0))
                .toArray(Order[]::new);
        assertThat(firstMachine(shop(1, orders), new ShortestProcessingTime()).stream()
                        .map(Integer::valueOf)
                        .toList())
                .hasSize(500)
                .isSorted();
    }

    private static Order due(String id, long time, long due) {
        return order(id, operation("O1", mode("M1", time))).toBuilder()
                .due(minutes(due))
                .build();
    }

    private static Order coloured(String id, String family) {
        return order(id, operation("O1", family, mode("M1", 10))).toBuilder()
                .due(0)
                .build();
    }

    private static List<String> firstMachine(Shop shop, PriorityRule rule) {
        Problem problem = Problem.of(Snapshot.of(shop));
        return Arrays.stream(Dispatcher.sequences(problem, rule)[0])
                .mapToObj(task -> problem.tasks().get(task).key().order())
                .toList();
    }
}
