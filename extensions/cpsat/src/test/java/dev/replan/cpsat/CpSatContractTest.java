package dev.replan.cpsat;

import dev.replan.api.strategy.Strategy;
import dev.replan.testkit.StrategyContract;

class CpSatContractTest extends StrategyContract {
    @Override
    protected Strategy strategy() {
        return new CpSatStrategy();
    }

    @Override
    protected long iterations() {
        return 200;
    }
}
