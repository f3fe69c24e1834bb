package dev.replan.rules;

import dev.replan.api.rule.Candidate;
import dev.replan.api.rule.PriorityRule;
import org.osgi.service.component.annotations.Component;

/** The longest task goes first. */
@Component
public final class LongestProcessingTime implements PriorityRule {
    @Override
    public String name() {
        return "lpt";
    }

    @Override
    public double priority(Candidate candidate) {
        return (double) candidate.processing();
    }
}
