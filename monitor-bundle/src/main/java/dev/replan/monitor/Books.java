package dev.replan.monitor;

import dev.replan.model.plan.TaskKey;
import dev.replan.model.plan.Trigger;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ProgressMode;
import dev.replan.model.shop.Shop;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that is known of a floor. An event replaces the few immutable entries that it touches. */
final class Books {
    final Table<String, OrderTrack> orders;
    final Table<String, MachineTrack> machines;
    final Table<TaskKey, PinEntry> pins;
    final Table<Experience.Key, Experience> experience;
    private final Shop plant;
    private Marks marks;

    /** Books with the shop's machines, and no orders yet. */
    Books(Shop shop) {
        plant = shop.withOrders(List.of());
        marks = new Marks();
        orders = new Table<>(Map.of());
        machines = new Table<>(Map.of());
        pins = new Table<>(Map.of());
        experience = new Table<>(Map.of());
        shop.machines().forEach(machine -> machines.put(machine.id(), MachineTrack.UNUSED));
    }

    private Books(Books other) {
        plant = other.plant;
        marks = other.marks.copy();
        orders = new Table<>(other.orders.all());
        machines = new Table<>(other.machines.all());
        pins = new Table<>(other.pins.all());
        experience = new Table<>(other.experience.all());
    }

    Books copy() {
        return new Books(this);
    }

    void allOrNothing(Runnable change) {
        List<Table<?, ?>> tables = List.of(orders, machines, pins, experience);
        Marks before = marks.copy();
        tables.forEach(Table::mark);
        boolean done = false;
        try {
            change.run();
            done = true;
        } finally {
            for (Table<?, ?> table : tables) {
                table.release(done);
            }
            marks = done ? marks : before;
        }
    }

    Marks marks() {
        return marks;
    }

    long now() {
        return marks.now;
    }

    /** The shop without its orders. */
    Shop plant() {
        return plant;
    }

    Shop shop() {
        Shop known = marks.shop;
        if (known == null) {
            known = plant.withOrders(orders.all().values().stream()
                    .sorted(Comparator.comparingLong(OrderTrack::sequence))
                    .map(OrderTrack::order)
                    .toList());
            marks.shop = known;
        }
        return known;
    }

    /** Whether nothing begins, ends or is repaired until it is reported. */
    boolean needsReports() {
        return plant.progress() == ProgressMode.REPORTED;
    }

    /** A machine's open time, failures aside: a failure cuts the work that it meets, so none spans one. */
    Availability open(String machine) {
        return plant.availability(machine);
    }

    OrderTrack orderOf(TaskKey task) {
        return orders.get(task.order());
    }

    Operation operation(TaskKey task) {
        return orderOf(task).order().operation(task.operation()).orElseThrow();
    }

    /** The family that a machine is set up for after the work that it took up before this instant. */
    String familyBefore(String machine, long instant) {
        MachineTrack track = machines.get(machine);
        return track.lastBefore(instant)
                .map(run -> operation(run.task()).family())
                .orElse(track.retiredFamily());
    }

    void addOrder(Order order) {
        putOrder(OrderTrack.of(order, marks.sequence++));
    }

    /** Adds an order, or replaces the one with its id. */
    void putOrder(OrderTrack track) {
        removeOrder(track.order().id());
        marks.operations += track.order().operations().size();
        orders.put(track.order().id(), track);
    }

    void removeOrder(String id) {
        orders.find(id)
                .ifPresent(old -> marks.operations -= old.order().operations().size());
        orders.remove(id);
        marks.shop = null;
    }

    void add(Run run) {
        OrderTrack order = orderOf(run.task());
        MachineTrack machine = machines.get(run.machine());
        orders.put(run.task().order(), order.withRuns(run.addedTo(order.runs())));
        machines.put(run.machine(), machine.withRuns(run.addedTo(machine.runs())));
    }

    void remove(Run run) {
        OrderTrack order = orderOf(run.task());
        MachineTrack machine = machines.get(run.machine());
        orders.put(run.task().order(), order.withRuns(run.removedFrom(order.runs())));
        machines.put(run.machine(), machine.withRuns(run.removedFrom(machine.runs())));
    }

    void replace(Run old, Run run) {
        remove(old);
        add(run);
    }

    void raise(Trigger trigger) {
        Set<Trigger> raised = EnumSet.of(trigger);
        raised.addAll(marks.triggers);
        marks.triggers = raised;
    }
}
