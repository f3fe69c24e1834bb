package dev.replan.acceptance;

import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.plan;
import static dev.replan.testkit.Shops.row;
import static dev.replan.testkit.Shops.shop;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.schedule.Revision;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults with set-ups that users of other schedulers have reported. */
class SetupFaultsTest {
    @Test
    void aChangeoverFollowsBegunWork() {
        Shop shop = withChangeovers(
                shop(
                        1,
                        order("Red", operation("O1", "red", mode("M1", 600))),
                        order("Next", operation("O1", "red", mode("M1", 10)))),
                changeover("red", "blue", 20),
                changeover("blue", "red", 15));

        Revision revision =
                Product.shifted(shop, plan(row("Red", "O1", "M1", 0, 600), row("Next", "O1", "M1", 600, 610)), """
                {'id': 'e', 'at': 590, 'type': 'order.arrived', 'order': {'id': 'Blue', 'urgent': true,
                 'operations': [{'id': 'O1', 'family': 'blue', 'modes': [{'machine': 'M1', 'time': 30}]}]}}""");

        assertThat(revision.plan().rows())
                .containsExactly(
                        row("Red", "O1", "M1", 0, 600),
                        row("Blue", "O1", "M1", 600, 620, 650),
                        row("Next", "O1", "M1", 650, 665, 675));
    }

    @Test
    void aCancellationChargesTheChangeoverToTheNewPair() {
        Shop shop = withChangeovers(
                shop(
                        1,
                        order("A", operation("O1", "A", mode("M1", 10))),
                        order("B", operation("O1", "B", mode("M1", 10))),
                        order("C", operation("O1", "C", mode("M1", 10)))),
                changeover("A", "B", 1),
                changeover("B", "C", 1),
                changeover("A", "C", 40));
        Plan planned =
                plan(row("A", "O1", "M1", 0, 10), row("B", "O1", "M1", 10, 11, 21), row("C", "O1", "M1", 21, 22, 32));

        Revision revision =
                Product.shifted(shop, planned, "{'id': 'e', 'at': 5, 'type': 'order.cancelled', 'orderId': 'B'}");

        assertThat(revision.plan().rows())
                .containsExactly(row("A", "O1", "M1", 0, 10), row("C", "O1", "M1", 10, 50, 60));
    }

    @ParameterizedTest
    @MethodSource("dev.replan.acceptance.Product#strategies")
    void eachOperationOfAnOrderGetsItsFixture(String strategy) {
        Shop shop = shop(1, order("J1", operation("O1", mode("M1", 1, 1)), operation("O2", mode("M1", 1, 1))));

        Revision revision =
                Product.solve(shop, Product.QUICK.toBuilder().strategy(strategy).build());

        assertThat(revision.figures().makespan()).isEqualTo(minutes(4));
    }

    private static Shop withChangeovers(Shop shop, Changeover... changeovers) {
        return shop.toBuilder().changeovers(List.of(changeovers)).build();
    }

    private static Changeover changeover(String from, String to, long time) {
        return new Changeover(Optional.empty(), from, to, minutes(time), 0);
    }
}
