package dev.replan.monitor;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Lots;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plan in force, laid out so that following it for a while costs only the rows that fall in that while. */
final class Agenda {
    static final Agenda NONE = new Agenda(null, new BitSet());

    private final @Nullable Plan plan;
    private final BitSet pending;
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Map<Integer, Double>> lots;

    /**
     * A moment in a row.
     *
     * @param needsPart false where it takes its machine, true where its processing starts
     */
    record Step(long at, boolean needsPart, Assignment row) {}

    /** Takes the places, among the plan's rows, of those that had not begun when it was adopted. */
    Agenda(@Nullable Plan plan, BitSet pending) {
        this.plan = plan;
        this.pending = pending;
        Plan known = plan == null ? Plan.EMPTY : plan;
        lots = Lots.in(known.rows(), known.blocked());
        pendingRows().forEach(row -> steps.add(new Step(row.setupStart(), false, row)));
        known.rows().forEach(row -> steps.add(new Step(row.start(), true, row)));
        // The sort is stable, so at one instant rows take their machines first, and in the plan's order.
        steps.sort(Comparator.comparingLong(Step::at));
    }

    Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    BitSet pending() {
        return (BitSet) pending.clone();
    }

    Stream<Assignment> pendingRows() {
        return pending.stream().mapToObj(plan().orElse(Plan.EMPTY).rows()::get);
    }

    Optional<Assignment> rowOf(TaskKey task) {
        return plan().flatMap(known -> known.lastRow(task));
    }

    /** The quantity of each of an order's lots by number; empty when it is not split. */
    Map<Integer, Double> lots(String order) {
        return lots.getOrDefault(order, Map.of());
    }

    /** The steps from one instant until just before another. */
    List<Step> between(long from, long to) {
        return steps.subList(countBefore(from), countBefore(to));
    }

    Agenda without(Set<String> orders) {
        if (plan == null) {
            return this;
        }
        List<Assignment> kept = new ArrayList<>();
        BitSet keptPending = new BitSet();
        for (int place = 0; place < plan.rows().size(); place++) {
            Assignment row = plan.rows().get(place);
            if (!orders.contains(row.task().order())) {
                keptPending.set(kept.size(), pending.get(place));
                kept.add(row);
            }
        }
        List<Blocked> blocked = plan.blocked().stream()
                .filter(entry -> !orders.contains(entry.task().order()))
                .toList();
        return new Agenda(new Plan(kept, blocked), keptPending);
    }

    private int countBefore(long instant) {
        int low = 0;
        int high = steps.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (steps.get(middle).at() < instant) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
