package dev.replan.rightshift;

import dev.replan.api.strategy.Strategy;
import dev.replan.testkit.StrategyContract;

class RightShiftContractTest extends StrategyContract {
    @Override
    protected Strategy strategy() {
        return new RightShiftStrategy();
    }
}
