package dev.replan.rules;

import dev.replan.api.strategy.Strategy;
import dev.replan.testkit.StrategyContract;
import org.junit.jupiter.api.Nested;

class RuleContractTest {
    @Nested
    class Fifo extends StrategyContract {
        @Override
        protected Strategy strategy() {
            return new RuleStrategy(new FirstInFirstOut());
        }
    }

    @Nested
    class Spt extends StrategyContract {
        @Override
        protected Strategy strategy() {
            return new RuleStrategy(new ShortestProcessingTime());
        }
    }

    @Nested
    class Lpt extends StrategyContract {
        @Override
        protected Strategy strategy() {
            return new RuleStrategy(new LongestProcessingTime());
        }
    }

    @Nested
    class Edd extends StrategyContract {
        @Override
        protected Strategy strategy() {
            return new RuleStrategy(new EarliestDueDate());
        }
    }

    @Nested
    class Mwkr extends StrategyContract {
        @Override
        protected Strategy strategy() {
            return new RuleStrategy(new MostWorkRemaining());
        }
    }

    @Nested
    class Cr extends StrategyContract {
        @Override
        protected Strategy strategy() {
            return new RuleStrategy(new CriticalRatio());
        }
    }

    @Nested
    class Atcs extends StrategyContract {
        @Override
        protected Strategy strategy() {
            return new RuleStrategy(new ApparentTardinessCost());
        }
    }
}
