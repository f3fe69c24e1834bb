package dev.replan.igsa.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdaptationTest {
    private final AdaptiveRates rates = new AdaptiveRates(0.85, 0.15);

    @Test
    void fallingDiversityTradesCrossoverForMutation() {
        rates.adapt(0.9);
        assertThat(List.of(rates.crossover(), rates.mutation())).containsExactly(0.85, 0.15);

        rates.adapt(0.1);
        assertThat(rates.crossover()).isLessThan(0.85);
        assertThat(rates.mutation()).isGreaterThan(0.15);
    }

    @Test
    void theMoreSuccessfulOperatorGains() {
        rates.noteCrossover(true);
        rates.noteMutation(false);
        rates.adapt(0.9);

        assertThat(rates.crossover()).isGreaterThan(0.85);
        assertThat(rates.mutation()).isLessThan(0.15);
    }

    @Test
    void theBoostAfterStagnationPasses() {
        rates.boostMutation();
        rates.adapt(0.9);
        assertThat(rates.mutation()).isGreaterThan(0.4);

        IntStream.range(0, 100).forEach(generation -> rates.adapt(0.9));
        assertThat(rates.mutation()).isCloseTo(0.15, within(1e-3));
    }

    @Test
    void theTemperatureStartsCoolerWhenWarmAndFallsFasterOnceConverged() {
        Temperature diverse = new Temperature(1000, 0.95, false);
        Temperature converged = new Temperature(1000, 0.95, false);
        diverse.cool(0.9);
        converged.cool(0);

        assertThat(new Temperature(1000, 0.95, true).current()).isEqualTo(100);
        assertThat(diverse.current()).isCloseTo(950, within(1e-9));
        assertThat(converged.current()).isCloseTo(902.5, within(1e-9));
    }

    @Test
    void aRiseOfOneTemperatureIsAcceptedOnceInETimes() {
        Temperature temperature = new Temperature(50, 0.95, false);
        SplittableRandom random = new SplittableRandom(1);

        long accepted = IntStream.range(0, 10_000)
                .filter(trial -> temperature.accepts(50, random))
                .count();

        assertThat(accepted / 10_000.0).isCloseTo(1 / Math.E, within(0.02));
    }
}
