package dev.replan.rules;

import dev.replan.api.rule.PriorityRule;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;

/** Makes one plan by a priority rule. It finishes whatever the budget, since a shop's first valid plan comes from here. */
public final class RuleStrategy implements Strategy {
    private final PriorityRule rule;
    private final String name;

    public RuleStrategy(PriorityRule rule) {
        this.rule = rule;
        name = "rule:" + rule.name();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void solve(Request request, Progress progress) {
        progress.offer(request.problem(), Dispatcher.sequences(request.problem(), rule));
        progress.searched(1);
    }
}
