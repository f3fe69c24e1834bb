package dev.replan.model.objective;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Machine;
import java.util.HashMap;
import java.util.Map;

/**
 * How a plan uses the machines from now on.
 *
 * @param utilisation processing time over the machines' open time, from now to the makespan; 0 when there is none
 * @param changeoverCost the cost of the changeovers that begin from now on
 */
public record Usage(double utilisation, double changeoverCost) {
    public static Usage of(Snapshot snapshot, Plan plan) {
        long now = snapshot.now();
        long makespan = now;
        double processing = 0;
        double cost = 0;
        Map<String, String> families = new HashMap<>(snapshot.initialFamilies());
        for (Assignment row : plan.rows()) {
            String family = snapshot.operation(row.task()).family();
            String previous = families.put(row.machine(), family);
            if (row.end() > now) {
                makespan = Math.max(makespan, row.end());
                processing +=
                        (double) snapshot.availability(row.machine()).working(Math.max(now, row.start()), row.end());
            }
            if (previous != null && row.setupStart() >= now) {
                cost += snapshot.shop().changeoverTable().cost(row.machine(), previous, family);
            }
        }
        double open = 0;
        for (Machine machine : snapshot.shop().machines()) {
            open += (double) snapshot.availability(machine.id()).working(now, makespan);
        }
        return new Usage(open == 0 ? 0 : processing / open, cost);
    }
}
