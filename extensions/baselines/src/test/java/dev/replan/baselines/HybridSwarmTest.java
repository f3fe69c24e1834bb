package dev.replan.baselines;

import dev.replan.api.strategy.Strategy;

class HybridSwarmTest extends BaselineContract {
    @Override
    protected Strategy strategy() {
        return new HybridSwarm();
    }
}
