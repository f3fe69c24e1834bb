package dev.replan.monitor;

import dev.replan.api.monitor.Correction;
import dev.replan.model.plan.Assignment;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.util.Comparator;
import java.util.List;

/** The feedback layer: learns how long work really takes, and gives operations with those times. */
record Learning(Books books) {
    /** Learns from a run whose start and completion were both reported, and that did its operation in one go. */
    void learnFrom(Run run) {
        Operation operation = books.operation(run.task());
        Mode mode = operation.mode(run.machine()).orElseThrow();
        long given = operation.processing(mode, quantity(run.row()));
        Availability open = books.open(run.machine());
        boolean whole = run.timed() && run.row().share() == 1 && given > 0;
        // Overtime is not in the calendar, so how long such a run worked is not known.
        boolean inOpenTime = open.nextOpen(run.start()) == run.start() && open.working(run.end() - 1, run.end()) > 0;
        boolean failed =
                books.machines.get(run.machine()).failures().next(run.start(), Failures.Signal::failed) < run.end();
        if (whole && inOpenTime && !failed && run.end() > run.start()) {
            Experience.Key key = new Experience.Key(operation.family(), run.machine());
            Experience before = books.experience.find(key).orElse(Experience.NONE);
            books.experience.put(key, before.with(open.working(run.start(), run.end()), given));
        }
    }

    /** Seconds that a row's share of its operation is expected to take on its machine. */
    long processing(Assignment row) {
        Operation operation = books.operation(row.task());
        Mode mode = corrected(operation, operation.mode(row.machine()).orElseThrow());
        return operation.processing(mode, quantity(row), row.share());
    }

    /** The shop as plans are to see it. */
    Shop shop() {
        Shop given = books.shop();
        return books.marks().correcting && !books.experience.all().isEmpty()
                ? given.withOrders(given.orders().stream().map(this::corrected).toList())
                : given;
    }

    List<Correction> corrections() {
        return books.experience.all().entrySet().stream()
                .map(entry -> new Correction(
                        entry.getKey().family(),
                        entry.getKey().machine(),
                        entry.getValue().factor(),
                        entry.getValue().samples()))
                .sorted(Comparator.comparing(Correction::family).thenComparing(Correction::machine))
                .toList();
    }

    private double quantity(Assignment row) {
        return row.quantity().orElse(books.orderOf(row.task()).order().quantity());
    }

    private Order corrected(Order order) {
        return order.toBuilder()
                .operations(order.operations().stream().map(this::corrected).toList())
                .build();
    }

    private Operation corrected(Operation operation) {
        return operation.toBuilder()
                .modes(operation.modes().stream()
                        .map(mode -> corrected(operation, mode))
                        .toList())
                .build();
    }

    private Mode corrected(Operation operation, Mode mode) {
        double factor = books.experience
                .find(new Experience.Key(operation.family(), mode.machine()))
                .map(Experience::factor)
                .orElse(1.0);
        return factor == 1 || !books.marks().correcting
                ? mode
                : mode.toBuilder()
                        .time(Math.rint(mode.time() * factor))
                        .unitTime(mode.unitTime() * factor)
                        .unitPrep(mode.unitPrep() * factor)
                        .build();
    }
}
