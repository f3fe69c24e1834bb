package dev.replan.rules;

import dev.replan.api.rule.Candidate;
import dev.replan.api.rule.PriorityRule;
import org.osgi.service.component.annotations.Component;

/** The task that has waited longest goes first. */
@Component
public final class FirstInFirstOut implements PriorityRule {
    @Override
    public String name() {
        return "fifo";
    }

    @Override
    public double priority(Candidate candidate) {
        return (double) -candidate.waitingSince();
    }
}
