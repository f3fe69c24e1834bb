package dev.replan.monitor;

import dev.replan.api.monitor.Flag;
import dev.replan.model.InputException;
import dev.replan.model.Suggestions;
import dev.replan.model.event.Event;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The event that is being folded: words its refusals and flags, and looks up what it names. */
record Occasion(Books books, Event event) {
    private static final int MOST_FLAGS = 100;

    /** Its instant. Nothing is recorded before the shop's start. */
    long at() {
        return Math.max(0, event.at());
    }

    String place() {
        return "event " + event.id();
    }

    InputException refusal(String field, String message) {
        return new InputException(place() + ", " + field, message);
    }

    String instant(long instant) {
        return books.plant().clock().describeInstant(instant);
    }

    void flag(String message) {
        books.marks().flags = latest(books.marks().flags, message);
    }

    void drift(String message) {
        books.marks().drift = latest(books.marks().drift, message);
    }

    MachineTrack machine(String id) {
        return books.machines
                .find(id)
                .orElseThrow(() -> unknown(
                        "machine",
                        "machine",
                        id,
                        books.plant().machines().stream().map(Machine::id)));
    }

    OrderTrack order(String field, String id) {
        if (isRetired(id)) {
            throw refusal(field, "order \"" + id + "\" has ended and was retired; send further work as a new order");
        }
        return books.orders
                .find(id)
                .orElseThrow(() -> unknown(
                        field, "order", id, books.shop().orders().stream().map(Order::id)));
    }

    /** Whether an order is no longer in the books because it has ended. */
    boolean isRetired(String id) {
        return books.orders.find(id).isEmpty() && books.marks().retired.contains(id);
    }

    Operation operation(TaskKey task) {
        Order order = order("orderId", task.order()).order();
        return order.operation(task.operation())
                .orElseThrow(() -> unknown(
                        "operationId",
                        "operation of " + order.id() + " called",
                        task.operation(),
                        order.operations().stream().map(Operation::id)));
    }

    void requireAble(String machine, TaskKey task) {
        machine(machine);
        Operation operation = operation(task);
        if (operation.mode(machine).isEmpty()) {
            String able = operation.modes().stream().map(Mode::machine).collect(Collectors.joining(" or "));
            throw refusal(
                    "machine",
                    machine + " cannot do " + task + "; name " + able + ", or first give the operation a mode on "
                            + machine + " with order.changed");
        }
    }

    /** The task with its lot as the books have it. The only lot of an order that is not split may be called 1. */
    TaskKey inKnownLot(TaskKey task) {
        Set<Integer> lots = books.orderOf(task).lots(books.marks().agenda).keySet();
        if (lots.contains(task.lot())) {
            return task;
        }
        boolean whole = lots.contains(TaskKey.WHOLE);
        if (whole && task.lot() == 1) {
            return new TaskKey(task.order(), task.operation());
        }
        String numbers = lots.stream().map(String::valueOf).collect(Collectors.joining(", "));
        throw refusal(
                "lot",
                whole
                        ? task.order() + " is not split, so it has no lot " + task.lot() + "; leave lot out"
                        : task.order() + " is split into the lots " + numbers + "; give one of them"
                                + (task.lot() == TaskKey.WHOLE ? "" : " instead of " + task.lot()));
    }

    private InputException unknown(String field, String kind, String id, Stream<String> known) {
        return refusal(field, "there is no " + kind + " \"" + id + "\"; " + Suggestions.remedy(id, known.toList()));
    }

    private List<Flag> latest(List<Flag> flags, String message) {
        return Stream.concat(
                        flags.stream().skip(Math.max(0, flags.size() + 1 - MOST_FLAGS)),
                        Stream.of(new Flag(event.at(), event.id(), message)))
                .toList();
    }
}
