package dev.replan.igsa.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.replan.model.objective.Weights;
import java.util.List;
import org.junit.jupiter.api.Test;

class Equation17Test {
    @Test
    void reproducesTheWorkedExampleOfThePaper() {
        Equation17 fitness = new Equation17(
                Weights.DEFAULT, List.of(new Equation17.Terms(0, 0.70, 100), new Equation17.Terms(10, 0.95, 300)));

        assertThat(fitness.of(new Equation17.Terms(2, 0.85, 150))).isCloseTo(0.27, within(1e-12));
    }

    @Test
    void stillSeesAGainInATermOnWhichThePopulationAgrees() {
        Equation17.Terms all = new Equation17.Terms(5, 0.5, 0);
        Equation17 fitness = new Equation17(Weights.DEFAULT, List.of(all, all));

        assertThat(fitness.of(all)).isZero();
        assertThat(fitness.of(new Equation17.Terms(4, 0.5, 0))).isNegative();
    }
}
