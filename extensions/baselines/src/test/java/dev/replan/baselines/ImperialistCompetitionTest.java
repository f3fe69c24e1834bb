package dev.replan.baselines;

import dev.replan.api.strategy.Strategy;

class ImperialistCompetitionTest extends BaselineContract {
    @Override
    protected Strategy strategy() {
        return new ImperialistCompetition();
    }
}
