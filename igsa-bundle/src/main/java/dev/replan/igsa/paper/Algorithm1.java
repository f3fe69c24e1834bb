package dev.replan.igsa.paper;

import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Evaluator;
import dev.replan.api.encoding.Individual;
import dev.replan.api.strategy.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The main loop. The evaluator keeps S_best (lines 9, 36 to 38 and 46), and its budget stands for G_max. */
final class Algorithm1 {
    private final Request request;
    private final Evaluator evaluator;
    private final PaperSettings settings;
    private final RandomGenerator random;
    private final Initialisation initialisation;
    private final Crossover crossover;
    private final Mutation mutation;
    private final AdaptiveRates rates;
    private final Temperature temperature;
    private final Stagnation stagnation;
    private final int size;

    Algorithm1(Request request, Evaluator evaluator) {
        this.request = request;
        this.evaluator = evaluator;
        settings = PaperSettings.of(request);
        random = new SplittableRandom(request.seed());
        Hierarchy hierarchy =
                new Hierarchy(request.problem(), request.objective().kind());
        initialisation = new Initialisation(request.problem(), hierarchy, random);
        crossover = new Crossover(request.problem().jobs().size(), hierarchy, random);
        mutation = new Mutation(hierarchy, random);
        rates = new AdaptiveRates(settings.crossover(), settings.mutation());
        temperature = new Temperature(
                settings.temperature(), settings.cooling(), request.warmStart().isPresent());
        size = evaluator.affordable(settings.population());
        stagnation = new Stagnation(settings.patience(), size);
    }

    void run() {
        List<Individual> population = firstPopulation(); // 1 to 9
        while (evaluator.used() < 1) { // 11
            Fitness fitness = Fitness.over(population, request.objective()); // 4
            population.sort(fitness);
            double diversity = Diversity.of(population); // 13
            rates.adapt(diversity); // 14
            List<Individual> offspring = breed(population, fitness); // 15 to 27
            population = keepElite(population, offspring, fitness); // 29
            annealElite(population, fitness); // 30 to 39
            temperature.cool(diversity);
            if (stagnation.reached(evaluator.best())) { // 41
                stagnation.expand(population, () -> evaluator.evaluate(initialisation.next())); // 42
                rates.boostMutation(); // 43
                temperature.reheat(evaluator.used());
            }
        }
    }

    /** After a disturbance, half of the population is the running plan and ever more distant variants of it. */
    private List<Individual> firstPopulation() {
        List<Individual> population = new ArrayList<>();
        request.warmStart().ifPresent(plan -> {
            population.add(evaluator.evaluate(Chromosome.of(request.problem(), plan)));
            while (population.size() < size / 2) {
                Individual variant = population.get(random.nextInt(population.size()));
                population.add(evaluator.evaluate(mutation.of(variant)));
            }
        });
        while (population.size() < size) {
            population.add(evaluator.evaluate(initialisation.next()));
        }
        return population;
    }

    private List<Individual> breed(List<Individual> population, Fitness fitness) {
        List<Individual> offspring = new ArrayList<>();
        while (offspring.size() < population.size()) {
            Individual first = tournament(population); // 16
            Individual second = tournament(population);
            if (random.nextDouble() < rates.crossover()) { // 19
                for (Chromosome chromosome : crossover.of(first.chromosome(), second.chromosome())) { // 20
                    Individual child = evaluator.evaluate(chromosome);
                    rates.noteCrossover(fitness.compare(child, first) < 0 && fitness.compare(child, second) < 0);
                    offspring.add(child);
                }
            } else {
                offspring.addAll(List.of(first, second));
            }
        }
        offspring.replaceAll(child -> random.nextDouble() < rates.mutation() ? mutate(child, fitness) : child); // 24
        return offspring;
    }

    /** The better of two. The population is sorted, so that is the one that comes first. */
    private Individual tournament(List<Individual> population) {
        return population.get(Math.min(random.nextInt(population.size()), random.nextInt(population.size())));
    }

    private Individual mutate(Individual child, Fitness fitness) {
        Individual mutant = evaluator.evaluate(mutation.of(child)); // 25
        rates.noteMutation(fitness.compare(mutant, child) < 0);
        return mutant;
    }

    /** The next population, sorted: the old elite takes the places of the worst offspring. */
    private List<Individual> keepElite(List<Individual> population, List<Individual> offspring, Fitness fitness) {
        offspring.sort(fitness);
        List<Individual> next = new ArrayList<>(offspring.subList(0, population.size() - elite(population)));
        next.addAll(population.subList(0, elite(population)));
        next.sort(fitness);
        return next;
    }

    private void annealElite(List<Individual> population, Fitness fitness) {
        for (int rank = 0; rank < elite(population); rank++) {
            Individual neighbour = evaluator.evaluate(mutation.of(population.get(rank))); // 31
            double rise = fitness.rise(population.get(rank), neighbour); // 32
            if (temperature.accepts(rise, random)) { // 33
                population.set(rank, neighbour); // 34
            }
        }
    }

    private int elite(List<Individual> population) {
        return Math.max(1, (int) Math.round(settings.elite() * population.size()));
    }
}
