package dev.replan.rules;

import dev.replan.api.rule.Candidate;
import dev.replan.api.rule.PriorityRule;
import java.util.OptionalLong;
import org.osgi.service.component.annotations.Component;

/** The order with the least time left for each second of its remaining work goes first. */
@Component
public final class CriticalRatio implements PriorityRule {
    @Override
    public String name() {
        return "cr";
    }

    @Override
    public double priority(Candidate candidate) {
        OptionalLong due = candidate.order().lateFrom();
        return due.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : (double) (candidate.now() - due.getAsLong()) / Math.max(1, candidate.remainingWork());
    }
}
