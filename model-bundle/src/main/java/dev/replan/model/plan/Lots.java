package dev.replan.model.plan;

import dev.replan.model.shop.Order;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** How orders are split into lots. */
public final class Lots {
    private static final double TOLERANCE = 1e-6;

    private Lots() {}

    /** The most lots of whole pieces that an order can be split into. */
    public static int most(Order order) {
        return order.quantity() == Math.rint(order.quantity()) ? (int) Math.min(order.maxLots(), order.quantity()) : 1;
    }

    /** The quantity of each lot, by number, when an order is split as evenly as whole pieces allow. */
    public static Map<Integer, Double> even(Order order, int count) {
        if (count < 1 || count > most(order)) {
            throw new IllegalArgumentException(order.id() + " can have 1 to " + most(order) + " lots, not " + count);
        }
        if (count == 1) {
            return Map.of(TaskKey.WHOLE, order.quantity());
        }
        long pieces = (long) order.quantity();
        Map<Integer, Double> lots = new TreeMap<>();
        for (int lot = 1; lot <= count; lot++) {
            long size = pieces / count + (lot <= pieces % count ? 1 : 0);
            lots.put(lot, (double) size);
        }
        return lots;
    }

    /** For each split order among these rows and blocked entries, the quantity of each lot by number. */
    public static Map<String, Map<Integer, Double>> in(List<Assignment> rows, List<Blocked> blocked) {
        Map<String, Map<Integer, Double>> lots = new HashMap<>();
        rows.forEach(row -> note(lots, row.task(), row.quantity()));
        blocked.forEach(entry -> note(lots, entry.task(), entry.quantity()));
        return lots;
    }

    /** Whether these lots together hold exactly the order's quantity. */
    public static boolean holdAll(Order order, Map<Integer, Double> lots) {
        return Math.abs(pieces(lots) - order.quantity()) < TOLERANCE;
    }

    public static double pieces(Map<Integer, Double> lots) {
        return lots.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private static void note(Map<String, Map<Integer, Double>> lots, TaskKey task, OptionalDouble quantity) {
        if (task.lot() != TaskKey.WHOLE && quantity.isPresent()) {
            lots.computeIfAbsent(task.order(), unused -> new TreeMap<>())
                    .putIfAbsent(task.lot(), quantity.getAsDouble());
        }
    }
}
