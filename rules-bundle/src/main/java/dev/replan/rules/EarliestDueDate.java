package dev.replan.rules;

import dev.replan.api.rule.Candidate;
import dev.replan.api.rule.PriorityRule;
import org.osgi.service.component.annotations.Component;

/** The order that is due first goes first, and one without a due date last. */
@Component
public final class EarliestDueDate implements PriorityRule {
    @Override
    public String name() {
        return "edd";
    }

    @Override
    public double priority(Candidate candidate) {
        return (double) -candidate.order().lateFrom().orElse(Long.MAX_VALUE);
    }
}
