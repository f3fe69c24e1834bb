package dev.replan.model.shop;

import dev.replan.model.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks one order at a time against a shop's machines. */
final class OrderValidator {
    private static final double MOST_SCRAP = 100;

    private final Set<String> machines;
    private final Faults faults;

    OrderValidator(Set<String> machines, Faults faults) {
        this.machines = machines;
        this.faults = faults;
    }

    void check(Order order, Set<String> orderIds) {
        String place = "order " + order.id();
        faults.id(place, order.id(), orderIds);
        faults.instant(place, "release", order.release());
        order.due().ifPresent(due -> faults.instant(place, "due", due));
        faults.amount(place, "weight", order.weight(), Limits.AMOUNT);
        if (!(order.quantity() > 0 && order.quantity() <= Limits.AMOUNT)) {
            faults.add(
                    place,
                    "quantity is " + Faults.plain(order.quantity()) + "; give a number above 0, up to "
                            + Faults.plain(Limits.AMOUNT));
        }
        if (order.maxLots() < 1 || order.maxLots() > Limits.LOTS) {
            faults.add(place, "maxLots is " + order.maxLots() + "; give a whole number from 1 to " + Limits.LOTS);
        }
        if (order.operations().isEmpty()) {
            faults.add(place, "it has no operations; give it at least one, or remove the order");
        }
        Set<String> ids = new LinkedHashSet<>();
        order.operations().forEach(operation -> faults.id(place(order, operation), operation.id(), ids));
        order.operations().forEach(operation -> check(order, operation, ids));
        checkCycle(order);
    }

    private void check(Order order, Operation operation, Set<String> operationIds) {
        String place = place(order, operation);
        operation
                .after()
                .orElse(List.of())
                .forEach(id -> faults.known(place + ", after", "operation", id, operationIds));
        faults.amount(place, "scrapRate", operation.scrapRate(), MOST_SCRAP);
        if (operation.modes().isEmpty()) {
            faults.add(place, "it has no modes; name at least one machine that can do it");
        }
        Set<String> used = new HashSet<>();
        for (Mode mode : operation.modes()) {
            faults.known(place, "machine", mode.machine(), machines);
            if (!used.add(mode.machine())) {
                faults.add(place, "machine \"" + mode.machine() + "\" has two modes; keep one");
            }
            String modePlace = place + " on " + mode.machine();
            int before = faults.found().size();
            faults.duration(modePlace, "time", mode.time());
            faults.duration(modePlace, "unitTime", mode.unitTime());
            faults.duration(modePlace, "unitPrep", mode.unitPrep());
            faults.duration(modePlace, "fixture", (double) mode.fixture());
            if (faults.found().size() == before && order.quantity() > 0 && operation.scrapRate() >= 0) {
                faults.duration(modePlace, "processing of the whole quantity", (double)
                        operation.processing(mode, order.quantity()));
            }
        }
    }

    private void checkCycle(Order order) {
        Route route = order.route();
        if (route.sorted().size() == order.operations().size()) {
            return;
        }
        Set<Integer> sorted = new HashSet<>(route.sorted());
        Set<Integer> walked = new LinkedHashSet<>();
        int step = IntStream.range(0, order.operations().size())
                .filter(each -> !sorted.contains(each))
                .findFirst()
                .orElseThrow();
        while (walked.add(step)) {
            step = route.predecessors(step).stream()
                    .filter(each -> !sorted.contains(each))
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> path = new ArrayList<>(walked);
        path.add(step);
        String cycle = path.subList(path.indexOf(step), path.size()).stream()
                .map(each -> order.operations().get(each).id())
                .collect(Collectors.joining(" waits for "));
        faults.add("order " + order.id(), "after forms a cycle: " + cycle + "; remove one of these links");
    }

    private static String place(Order order, Operation operation) {
        return "order " + order.id() + ", operation " + operation.id();
    }
}
