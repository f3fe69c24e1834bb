package dev.replan.baselines;

import dev.replan.api.strategy.Strategy;

class GeneticAlgorithmTest extends BaselineContract {
    @Override
    protected Strategy strategy() {
        return new GeneticAlgorithm();
    }
}
