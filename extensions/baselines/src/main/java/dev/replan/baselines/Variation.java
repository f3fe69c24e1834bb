package dev.replan.baselines;

import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Evaluator;
import dev.replan.api.encoding.Individual;
import dev.replan.api.strategy.Request;
import dev.replan.model.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The random choices that the three searches have in common. */
final class Variation {
    private final Request request;
    private final Problem problem;
    private final Evaluator evaluator;
    private final RandomGenerator random;

    Variation(Request request, Evaluator evaluator) {
        this.request = request;
        this.evaluator = evaluator;
        problem = request.problem();
        random = new SplittableRandom(request.seed());
    }

    RandomGenerator random() {
        return random;
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** A sorted population: the warm start, if there is one, and random individuals. */
    List<Individual> population(int wanted) {
        List<Individual> population = new ArrayList<>();
        request.warmStart().ifPresent(plan -> population.add(evaluator.evaluate(Chromosome.of(problem, plan))));
        while (population.size() < evaluator.affordable(wanted)) {
            population.add(newcomer());
        }
        Collections.sort(population);
        return population;
    }

    /** A random sequence, in which each task takes the quicker of two random machines. */
    Individual newcomer() {
        Chromosome drawn = Chromosome.random(problem, random);
        return evaluator.evaluate(drawn.withChoices(task -> {
            int other = random.nextInt(task.options().size());
            return task.options().get(other).processing() < drawn.option(task).processing()
                    ? other
                    : drawn.choice(task);
        }));
    }

    /** POX on the sequence, and uniform crossover on the machines. */
    Chromosome cross(Chromosome first, Chromosome second) {
        BitSet kept = new BitSet();
        IntStream.range(0, problem.jobs().size())
                .filter(job -> random.nextBoolean())
                .forEach(kept::set);
        return first.keepJobs(kept, second).withChoices(task -> (random.nextBoolean() ? first : second).choice(task));
    }

    /** Brings a random task forward, and gives another a new machine. */
    Chromosome mutate(Chromosome chromosome) {
        int position = random.nextInt(chromosome.size());
        return chromosome
                .advance(chromosome.taskAt(position), random.nextInt(position + 1))
                .reassign(chromosome.taskAt(random.nextInt(chromosome.size())), random);
    }
}
