package dev.replan.rules;

import dev.replan.api.rule.Candidate;
import dev.replan.api.rule.PriorityRule;
import org.osgi.service.component.annotations.Component;

/** The task with the most work behind it goes first. */
@Component
public final class MostWorkRemaining implements PriorityRule {
    @Override
    public String name() {
        return "mwkr";
    }

    @Override
    public double priority(Candidate candidate) {
        return (double) candidate.remainingWork();
    }
}
