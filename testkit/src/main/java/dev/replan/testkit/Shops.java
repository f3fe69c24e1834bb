package dev.replan.testkit;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Timetable;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.stream.IntStream;

/** Short ways to write small shops and plans in tests. Numbers of time are minutes. */
public final class Shops {
    private Shops() {}

    /** So many minutes, in the model's seconds. */
    public static long minutes(long minutes) {
        return 60 * minutes;
    }

    public static Mode mode(String machine, long time) {
        return mode(machine, time, 0);
    }

    public static Mode mode(String machine, long time, long fixture) {
        return Mode.builder(machine)
                .time((double) minutes(time))
                .fixture(minutes(fixture))
                .build();
    }

    public static Operation operation(String id, Mode... modes) {
        return operation(id, "", modes);
    }

    public static Operation operation(String id, String family, Mode... modes) {
        return Operation.builder(id).family(family).modes(List.of(modes)).build();
    }

    public static Order order(String id, Operation... operations) {
        return Order.builder(id).operations(List.of(operations)).build();
    }

    public static Order urgent(String id, Operation... operations) {
        return order(id, operations).toBuilder().urgent(true).build();
    }

    /** A shop with the always open machines M1, M2 and so on. */
    public static Shop shop(int machines, Order... orders) {
        return Shop.builder()
                .machines(IntStream.rangeClosed(1, machines)
                        .mapToObj(number -> Machine.builder("M" + number).build())
                        .toList())
                .orders(List.of(orders))
                .build();
    }

    /** A row with no set-up. */
    public static Assignment row(String order, String operation, String machine, long start, long end) {
        return row(order, operation, machine, start, start, end);
    }

    public static Assignment row(
            String order, String operation, String machine, long setupStart, long start, long end) {
        return Assignment.builder(new TaskKey(order, operation), machine)
                .setupStart(minutes(setupStart))
                .start(minutes(start))
                .end(minutes(end))
                .build();
    }

    public static Plan plan(Assignment... rows) {
        return new Plan(List.of(rows), List.of());
    }

    /** A floor that has followed a plan until this minute. The shop may have orders that the plan lacks. */
    public static Snapshot.Builder following(Shop shop, Plan plan, long minute) {
        long now = minutes(minute);
        return Snapshot.builder(shop)
                .now(now)
                .plan(plan)
                .begun(plan.rows().stream()
                        .filter(row -> row.setupStart() < now)
                        .toList());
    }

    /** A valid plan that takes no care: each task in turn goes where it ends first. It does not heed pins to a time. */
    public static Plan greedy(Problem problem) {
        Timetable table = new Timetable(problem);
        problem.tasks().forEach(task -> table.place(table.bestFit(task, 0)));
        return table.toPlan();
    }
}
