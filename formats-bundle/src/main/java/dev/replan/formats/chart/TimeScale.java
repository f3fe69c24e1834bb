package dev.replan.formats.chart;

import dev.replan.api.format.PlanView;
import dev.replan.model.plan.Assignment;
import java.util.List;

/** Places instants between two edges of a chart. */
record TimeScale(long from, long to, double left, double right) {
    /** A scale that holds all of some plans, and their now. */
    static TimeScale covering(List<PlanView> views, double left, double right) {
        long from = Long.MAX_VALUE;
        long to = Long.MIN_VALUE;
        for (PlanView view : views) {
            from = Math.min(from, view.snapshot().now());
            to = Math.max(to, view.snapshot().now());
            for (Assignment row : view.plan().rows()) {
                from = Math.min(from, row.setupStart());
                to = Math.max(to, row.end());
            }
        }
        return new TimeScale(from, to + Math.max(to == from ? 3600 : 1, (to - from) / 50), left, right);
    }

    double x(long instant) {
        return left + (double) (Math.max(from, Math.min(to, instant)) - from) / (to - from) * (right - left);
    }

    /** The seconds that so many pixels stand for. */
    double seconds(double pixels) {
        return pixels * (to - from) / (right - left);
    }
}
