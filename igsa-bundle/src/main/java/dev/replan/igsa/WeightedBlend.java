package dev.replan.igsa;

import dev.replan.igsa.lateness.Blend;
import dev.replan.model.objective.Objective;
import dev.replan.model.plan.Assignment;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Station;
import dev.replan.model.shop.Availability;
import java.util.LinkedHashMap;
import java.util.Map;

/** The weighted objective for the search. It differs from the model's value by a constant, the part of fixed work. */
final class WeightedBlend implements Blend {
    private final Objective objective;
    private final long now;
    private final double fixedProcessing;
    private final Availability[] calendars;
    private final int[] machineCounts;

    WeightedBlend(Problem problem, Objective objective) {
        this.objective = objective;
        now = problem.snapshot().now();
        double processing = 0;
        for (Assignment row : problem.fixedRows()) {
            if (row.end() > now) {
                processing += (double)
                        problem.snapshot().availability(row.machine()).working(Math.max(now, row.start()), row.end());
            }
        }
        fixedProcessing = processing;
        Map<Availability, Integer> counts = new LinkedHashMap<>();
        for (Station station : problem.stations()) {
            counts.merge(problem.snapshot().availability(station.id()), 1, Integer::sum);
        }
        calendars = counts.keySet().toArray(Availability[]::new);
        machineCounts = counts.values().stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public double of(double tardiness, long makespan, long processing, double changeoverCost) {
        double open = 0;
        for (int index = 0; makespan > now && index < calendars.length; index++) {
            open += (double) machineCounts[index] * calendars[index].working(now, makespan);
        }
        return objective.blend(tardiness, open == 0 ? 0 : (fixedProcessing + processing) / open, changeoverCost);
    }
}
