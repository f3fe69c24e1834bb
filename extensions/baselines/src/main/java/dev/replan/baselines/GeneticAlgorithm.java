package dev.replan.baselines;

import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Evaluator;
import dev.replan.api.encoding.Individual;
import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;

/** The strategy {@code ga}: generations bred by binary tournament, in which the best individual survives. */
@Component
public final class GeneticAlgorithm implements Strategy {
    private static final Parameter POPULATION = Parameter.whole("population", 100, 4, 10_000, "Population size");
    private static final Parameter CROSSOVER = Parameter.decimal("crossover", 0.9, 0, 1, "Crossover probability");
    private static final Parameter MUTATION = Parameter.decimal("mutation", 0.1, 0.001, 1, "Mutation probability");

    @Override
    public String name() {
        return "ga";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(POPULATION, CROSSOVER, MUTATION);
    }

    @Override
    public void solve(Request request, Progress progress) {
        Evaluator.run(request, progress, evaluator -> evolve(request, evaluator));
    }

    private static void evolve(Request request, Evaluator evaluator) {
        double crossover = CROSSOVER.decimalIn(request);
        double mutation = MUTATION.decimalIn(request);
        Variation variation = new Variation(request, evaluator);
        List<Individual> population = variation.population(POPULATION.wholeIn(request));
        while (evaluator.used() < 1) {
            List<Individual> next = new ArrayList<>(List.of(evaluator.best()));
            while (next.size() < population.size()) {
                Chromosome child = select(population, variation.random());
                if (variation.chance(crossover)) {
                    child = variation.cross(child, select(population, variation.random()));
                }
                next.add(evaluator.evaluate(variation.chance(mutation) ? variation.mutate(child) : child));
            }
            population = next;
        }
    }

    private static Chromosome select(List<Individual> population, RandomGenerator random) {
        Individual first = population.get(random.nextInt(population.size()));
        Individual second = population.get(random.nextInt(population.size()));
        return (second.betterThan(first) ? second : first).chromosome();
    }
}
