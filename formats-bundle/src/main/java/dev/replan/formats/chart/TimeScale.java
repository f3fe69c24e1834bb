package dev.replan.formats.chart;

import dev.replan.api.format.PlanView;
import dev.replan.model.plan.Assignment;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.Window;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;

/** Places instants between two edges of a chart. Days on which no machine is open are folded to a narrow band. */
final class TimeScale {
    private static final long SHORTEST_FOLD = 24 * 3600;
    private static final long FOLDED_LENGTH = 8 * 3600;

    private final long from;
    private final long to;
    private final double left;
    private final double right;
    /** Each fold by its first instant. */
    private final TreeMap<Long, Fold> folds = new TreeMap<>();

    private final double length;

    /** @param position the seconds of the scale before it */
    private record Fold(Window span, double position) {}

    /** A scale that holds all of some plans, and their now. */
    TimeScale(List<PlanView> views, double left, double right) {
        LongSummaryStatistics instants = new LongSummaryStatistics();
        for (PlanView view : views) {
            instants.accept(view.snapshot().now());
            for (Assignment row : view.plan().rows()) {
                instants.accept(row.setupStart());
                instants.accept(row.end());
            }
        }
        from = instants.getMin();
        to = instants.getMax() + (instants.getMax() == from ? 3600 : 1 + (instants.getMax() - from) / 50);
        this.left = left;
        this.right = right;
        daysOff(views.get(0).snapshot().shop())
                .forEach(span -> folds.put(span.from(), new Fold(span, position(span.from()))));
        length = position(to);
    }

    long from() {
        return from;
    }

    long to() {
        return to;
    }

    double left() {
        return left;
    }

    double right() {
        return right;
    }

    boolean hasFolds() {
        return !folds.isEmpty();
    }

    double x(long instant) {
        return left + position(Math.max(from, Math.min(to, instant))) / length * (right - left);
    }

    /** The seconds that so many pixels stand for, outside the folds. */
    double seconds(double pixels) {
        return pixels * length / (right - left);
    }

    /** Whether an instant lies in a fold, and not at its edge. */
    boolean isFolded(long instant) {
        Map.Entry<Long, Fold> before = folds.lowerEntry(instant);
        return before != null && instant < before.getValue().span().to();
    }

    private double position(long instant) {
        Map.Entry<Long, Fold> before = folds.floorEntry(instant);
        if (before == null) {
            return (double) (instant - from);
        }
        Window span = before.getValue().span();
        double share = Math.min(1, (double) (instant - span.from()) / (span.to() - span.from()));
        return before.getValue().position() + share * FOLDED_LENGTH + Math.max(0, instant - span.to());
    }

    /** Only a chart with dates folds. On a scale of plain numbers a gap would pass unnoticed. */
    private List<Window> daysOff(Shop shop) {
        List<Window> off =
                shop.machines().isEmpty() || shop.clock().start().isEmpty() ? List.of() : List.of(new Window(from, to));
        for (Machine machine : shop.machines()) {
            off = off.stream()
                    .flatMap(span -> shop.availability(machine.id()).closedBetween(span.from(), span.to()).stream())
                    .filter(span -> span.to() - span.from() >= SHORTEST_FOLD)
                    .toList();
        }
        return off;
    }
}
