package dev.replan.rules;

import dev.replan.api.rule.Candidate;
import dev.replan.api.rule.PriorityRule;
import org.osgi.service.component.annotations.Component;

/** The shortest task goes first. */
@Component
public final class ShortestProcessingTime implements PriorityRule {
    @Override
    public String name() {
        return "spt";
    }

    @Override
    public double priority(Candidate candidate) {
        return (double) -candidate.processing();
    }
}
