package dev.replan.example;

import dev.replan.api.strategy.Strategy;
import dev.replan.testkit.StrategyContract;

class ShuffleStrategyTest extends StrategyContract {

    @Override
    protected Strategy strategy() {
        return new ShuffleStrategy();
    }
}
