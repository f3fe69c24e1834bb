package dev.replan.igsa.paper;

import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Request;
import java.util.List;

/** The inputs of Algorithm 1. The defaults are Table 1's, and ours for the two that the paper does not state. */
record PaperSettings(
        int population,
        double crossover,
        double mutation,
        double elite,
        double temperature,
        double cooling,
        int patience) {
    private static final Parameter POPULATION = Parameter.whole("population", 100, 4, 10_000, "Population size N");
    private static final Parameter CROSSOVER = Parameter.decimal("crossover", 0.85, 0, 1, "Initial crossover rate");
    private static final Parameter MUTATION = Parameter.decimal("mutation", 0.15, 0, 1, "Initial mutation rate");
    private static final Parameter ELITE = Parameter.decimal("elite", 0.1, 0, 0.5, "Share that is kept and annealed");
    private static final Parameter TEMPERATURE =
            Parameter.decimal("temperature", 1000, 0, 1e6, "Initial temperature, in thousandths of the fitness");
    private static final Parameter COOLING = Parameter.decimal("cooling", 0.95, 0, 1, "Cooling in each generation");
    private static final Parameter PATIENCE =
            Parameter.whole("patience", 30, 1, 100_000, "Generations with no gain before the population expands");

    static final List<Parameter> PARAMETERS =
            List.of(POPULATION, CROSSOVER, MUTATION, ELITE, TEMPERATURE, COOLING, PATIENCE);

    static PaperSettings of(Request request) {
        return new PaperSettings(
                POPULATION.wholeIn(request),
                CROSSOVER.decimalIn(request),
                MUTATION.decimalIn(request),
                ELITE.decimalIn(request),
                TEMPERATURE.decimalIn(request),
                COOLING.decimalIn(request),
                PATIENCE.wholeIn(request));
    }
}
