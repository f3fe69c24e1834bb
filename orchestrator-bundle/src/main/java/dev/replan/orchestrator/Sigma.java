package dev.replan.orchestrator;

import dev.replan.api.schedule.ImpactMeasure;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * σ = T/A + C/W, Eq. 8 of Su et al. (2026), on the right-shift plan. T/A is the worst stretch of an order's time to
 * completion, and C/W the set-up time added over the set-up time planned. An undisturbed plan has σ = 1.
 */
final class Sigma implements ImpactMeasure {
    /** W is at least this share of the processing that has not begun, so that a plan with no set-ups has one. */
    private static final double LEAST_SETUP_SHARE = 0.05;

    @Override
    public String name() {
        return DEFAULT_NAME;
    }

    @Override
    public Impact measure(Snapshot snapshot, Plan shifted) {
        Plan inForce = snapshot.plan().orElse(Plan.EMPTY);
        double meanProcessing = inForce.rows().isEmpty()
                ? 0
                : processing(snapshot, inForce.rows()) / inForce.rows().size();
        Set<String> ignored = new HashSet<>(snapshot.cancelled());
        Stream.concat(inForce.blocked().stream(), shifted.blocked().stream())
                .forEach(entry -> ignored.add(entry.task().order()));
        Map<String, Long> completions = shifted.completions();
        double stretch = 0;
        String hardestHit = null;
        for (Map.Entry<String, Long> planned : inForce.completions().entrySet()) {
            long completion = completions.getOrDefault(planned.getKey(), 0L);
            double own = quotient(
                    (double) (completion - planned.getValue()),
                    Math.max((double) (planned.getValue() - snapshot.now()), meanProcessing));
            if (own > stretch && completion > snapshot.now() && !ignored.contains(planned.getKey())) {
                stretch = own;
                hardestHit = planned.getKey();
            }
        }
        return new Impact(1 + stretch + addedSetup(snapshot, inForce, shifted), Optional.ofNullable(hardestHit));
    }

    private static double addedSetup(Snapshot snapshot, Plan inForce, Plan shifted) {
        List<Assignment> waiting = notBegun(snapshot, inForce);
        double planned = setup(snapshot, waiting);
        double added = Math.max(0, setup(snapshot, snapshot.notBegun(shifted)) - planned);
        return quotient(added, Math.max(planned, LEAST_SETUP_SHARE * processing(snapshot, waiting)));
    }

    /** Reported work begins at other times than planned, so an operation's rows are counted off instead of compared. */
    private static List<Assignment> notBegun(Snapshot snapshot, Plan inForce) {
        Map<TaskKey, Integer> begun = new HashMap<>();
        snapshot.begun().forEach(row -> begun.merge(row.task(), 1, Integer::sum));
        List<Assignment> waiting = new ArrayList<>();
        for (Assignment row : inForce.rows()) {
            if (!begun.containsKey(row.task()) || begun.merge(row.task(), -1, Integer::sum) < 0) {
                waiting.add(row);
            }
        }
        return waiting;
    }

    // Both leave failures out: one that has just happened must not shorten the rows that were planned before it.
    private static double setup(Snapshot snapshot, List<Assignment> rows) {
        return (double) rows.stream()
                .mapToLong(row -> snapshot.shop().availability(row.machine()).working(row.setupStart(), row.start()))
                .sum();
    }

    private static double processing(Snapshot snapshot, List<Assignment> rows) {
        return (double) rows.stream()
                .mapToLong(row -> snapshot.shop().availability(row.machine()).working(row.start(), row.end()))
                .sum();
    }

    private static double quotient(double dividend, double divisor) {
        return divisor <= 0 ? 0 : dividend / divisor;
    }
}
