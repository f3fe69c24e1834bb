package dev.replan.igsa;

import dev.replan.api.strategy.Strategy;
import dev.replan.testkit.StrategyContract;

class IgsaStrategyTest extends StrategyContract {
    @Override
    protected Strategy strategy() {
        return new IgsaStrategy();
    }

    @Override
    protected long iterations() {
        return 2_000;
    }
}
