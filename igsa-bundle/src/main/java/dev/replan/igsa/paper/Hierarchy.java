package dev.replan.igsa.paper;

import dev.replan.api.encoding.Chromosome;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.problem.Job;
import dev.replan.model.problem.Problem;
import java.util.Collections;
import java.util.List;

/**
 * The paper chooses its operators by "whether there are sorting rules and hierarchies" (section 3.2.3). The levels here
 * are urgent orders and then each order priority, and the sorting rule is the due date.
 */
final class Hierarchy {
    /** Which family of operators a problem gets. */
    enum Kind {
        LEVELS,
        SORTING_RULE,
        NONE
    }

    private final int[] levels;
    private final Kind kind;

    Hierarchy(Problem problem, ObjectiveKind objective) {
        boolean latenessCounts = objective != ObjectiveKind.MAKESPAN;
        List<Long> ranks = problem.jobs().stream()
                .map(Job::order)
                .map(order -> latenessCounts && order.urgent() ? Long.MIN_VALUE : -(long) order.priority())
                .toList();
        List<Long> distinct = ranks.stream().distinct().sorted().toList();
        levels = ranks.stream()
                .mapToInt(rank -> Collections.binarySearch(distinct, rank))
                .toArray();
        boolean dated =
                problem.jobs().stream().anyMatch(job -> job.order().due().isPresent());
        if (distinct.size() > 1) {
            kind = Kind.LEVELS;
        } else {
            kind = latenessCounts && dated ? Kind.SORTING_RULE : Kind.NONE;
        }
    }

    Kind kind() {
        return kind;
    }

    /** A job's level; 0 is the highest. */
    int level(int job) {
        return levels[job];
    }

    /** The chromosome with each level ahead of the next, which gives it the first claim on the machines. */
    Chromosome layer(Chromosome chromosome) {
        return kind == Kind.LEVELS ? chromosome.layered(this::level) : chromosome;
    }
}
