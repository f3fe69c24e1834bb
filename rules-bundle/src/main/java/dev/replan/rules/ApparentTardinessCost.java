package dev.replan.rules;

import dev.replan.api.rule.Candidate;
import dev.replan.api.rule.PriorityRule;
import java.util.OptionalLong;
import org.osgi.service.component.annotations.Component;

/** Apparent tardiness cost with set-ups (Lee, Bhaskaran and Pinedo 1997), as a logarithm so that distant due dates do not underflow. Weight is set against the order's remaining work, since a late order gains only when all of it is done. Orders without a due date come last, those with the most work left first. */
@Component
public final class ApparentTardinessCost implements PriorityRule {
    private static final double UNDATED = -1e10;
    /** An order needs this many times its remaining work, as it will queue on the way. */
    private static final double LEAD_TIME = 1.5;
    /** Slack of this many mean tasks divides the priority by e. */
    private static final double LOOK_AHEAD = 16;
    /** A set-up as long as a mean task divides the priority by e this many times. */
    private static final double SETUP_AVERSION = 1.8;
    /** The task at hand counts this many times more than the work after it. */
    private static final double OWN_TIME = 2;

    @Override
    public String name() {
        return "atcs";
    }

    @Override
    public double priority(Candidate candidate) {
        double mean = candidate.meanProcessing();
        double setup = SETUP_AVERSION * candidate.setup() / mean;
        double work = candidate.remainingWork() + mean;
        OptionalLong due = candidate.order().lateFrom();
        if (due.isEmpty()) {
            return UNDATED + Math.log(work / (candidate.processing() + 2 * mean)) - setup;
        }
        double slack = Math.max(0, due.getAsLong() - candidate.now() - LEAD_TIME * candidate.remainingWork());
        return Math.log(candidate.order().weight() / (work + OWN_TIME * candidate.processing()))
                - slack / (LOOK_AHEAD * mean)
                - setup;
    }
}
