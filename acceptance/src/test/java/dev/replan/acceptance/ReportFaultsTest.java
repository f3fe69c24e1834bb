package dev.replan.acceptance;

import static dev.replan.testkit.Shops.minutes;
import static dev.replan.testkit.Shops.mode;
import static dev.replan.testkit.Shops.operation;
import static dev.replan.testkit.Shops.order;
import static dev.replan.testkit.Shops.plan;
import static dev.replan.testkit.Shops.row;
import static dev.replan.testkit.Shops.shop;
import static dev.replan.testkit.Shops.urgent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.monitor.Floor;
import dev.replan.api.schedule.Revision;
import dev.replan.model.InputException;
import dev.replan.model.event.MachineState;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ProgressMode;
import dev.replan.model.shop.Shop;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Faults with reports and pins that users of other schedulers have reported. */
class ReportFaultsTest {
    private static final Shop SHOP = shop(
            2,
            order("J1", operation("O1", mode("M1", 10)), operation("O2", mode("M2", 10))),
            order("J2", operation("O1", mode("M1", 10)), operation("O2", mode("M2", 10))));
    private static final Plan PLAN = plan(
            row("J1", "O1", "M1", 0, 10),
            row("J1", "O2", "M2", 10, 20),
            row("J2", "O1", "M1", 10, 20),
            row("J2", "O2", "M2", 20, 30));

    @ParameterizedTest
    @EnumSource(ProgressMode.class)
    void replanningLeavesReportedWorkWhereItIs(ProgressMode progress) {
        Revision revision = Product.shifted(SHOP.toBuilder().progress(progress).build(), PLAN, """
                {'id': 'a', 'at': 5, 'type': 'task.started', 'orderId': 'J1', 'operationId': 'O1', 'machine': 'M1'}
                {'id': 'b', 'at': 12, 'type': 'system.tick'}""");

        assertThat(revision.plan().rows())
                .containsExactlyInAnyOrder(
                        row("J1", "O1", "M1", 5, 15).toBuilder().reported(true).build(),
                        row("J1", "O2", "M2", 15, 25),
                        row("J2", "O1", "M1", 15, 25),
                        row("J2", "O2", "M2", 25, 35));
    }

    @ParameterizedTest
    @EnumSource(ProgressMode.class)
    void aStepCompletedOutOfOrderIsFlaggedAndTheEarlierOneIsKept(ProgressMode progress) {
        Shop shop = SHOP.toBuilder().progress(progress).build();
        Floor floor = Product.MONITOR.open(shop);
        floor.adopt(PLAN);

        floor.apply(
                Product.readEvents(
                        shop,
                        "{'id': 'a', 'at': 4, 'type': 'task.completed', 'orderId': 'J2', 'operationId': 'O2', 'machine': 'M2'}"));
        Plan plan = answer(floor);

        assertThat(plan.lastRow(new TaskKey("J2", "O2")).orElseThrow().end()).isEqualTo(minutes(4));
        assertThat(plan.lastRow(new TaskKey("J2", "O1")).orElseThrow().start()).isGreaterThan(minutes(4));
        assertThat(floor.state().flags()).singleElement().asString().contains("J2/O2", "out of order", "J2/O1");
    }

    @ParameterizedTest
    @EnumSource(ProgressMode.class)
    void aRepairReceivedBeforeItsFailureLeavesTheMachineAvailable(ProgressMode progress) {
        Shop shop = shop(1, order("J1", operation("O1", mode("M1", 100)))).toBuilder()
                .progress(progress)
                .build();
        Floor floor = Product.MONITOR.open(shop);
        answer(floor);

        floor.apply(Product.readEvents(shop, "{'id': 'b', 'at': 50, 'type': 'machine.repaired', 'machine': 'M1'}"));
        answer(floor);
        floor.apply(Product.readEvents(shop, "{'id': 'a', 'at': 40, 'type': 'machine.failed', 'machine': 'M1'}"));
        Plan plan = answer(floor);

        assertThat(floor.state().machines().get(0).state()).isNotEqualTo(MachineState.FAILED);
        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.lastRow(new TaskKey("J1", "O1")).orElseThrow().start()).isEqualTo(minutes(50));
    }

    @Test
    void anOrderSentTwiceAcrossARestartIsPlannedOnce() {
        Order rush = urgent("R", operation("O1", mode("M1", 5)));
        Floor floor = Product.MONITOR.open(SHOP);
        floor.adopt(PLAN);
        floor.apply(List.of(new OrderEvent.Arrived("first", 60, rush)));
        Plan once = answer(floor);

        Floor restarted = Product.MONITOR.restore(floor.checkpoint());
        restarted.apply(List.of(new OrderEvent.Arrived("second", 60, rush)));

        assertThat(answer(restarted)).isEqualTo(once);
    }

    @Test
    void overlappingPinsAreRefusedByName() {
        assertThatThrownBy(() -> Product.shifted(SHOP, PLAN, """
                        {'id': 'a', 'at': 1, 'type': 'pin.set', 'orderId': 'J1', 'operationId': 'O2', 'start': 40}
                        {'id': 'b', 'at': 2, 'type': 'pin.set', 'orderId': 'J2', 'operationId': 'O2', 'start': 45}"""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("event b", "J2/O2", "overlaps", "J1/O2");
    }

    @Test
    void aFailureAcrossAPinIsRecordedAndNamesBoth() {
        Revision revision = Product.shifted(SHOP, PLAN, """
                {'id': 'a', 'at': 1, 'type': 'pin.set', 'orderId': 'J1', 'operationId': 'O2', 'start': 40}
                {'id': 'b', 'at': 2, 'type': 'machine.failed', 'machine': 'M2', 'until': 60}""");

        assertThat(revision.notices()).singleElement().asString().contains("J1/O2", "M2 has failed");
        assertThat(revision.plan().byMachine().get("M2")).allMatch(each -> each.start() >= minutes(60));
    }

    private static Plan answer(Floor floor) {
        Plan plan = Product.scheduler()
                .shift(floor.snapshot(), Product.RIGHT_SHIFT)
                .shifted()
                .plan();
        floor.adopt(plan);
        return plan;
    }
}
