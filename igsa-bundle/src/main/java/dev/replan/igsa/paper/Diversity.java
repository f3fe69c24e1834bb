package dev.replan.igsa.paper;

import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Individual;
import dev.replan.model.problem.Task;
import java.util.List;

/** Line 13: how much a population differs from its best member. */
final class Diversity {
    /** Below this the population counts as converging. */
    static final double HEALTHY = 0.5;

    private Diversity() {}

    /** The mean share of places at which a member of a sorted population has another task or machine than the first. */
    static double of(List<Individual> population) {
        Chromosome best = population.get(0).chromosome();
        long differing = 0;
        for (Individual individual : population) {
            Chromosome other = individual.chromosome();
            for (int position = 0; position < best.size(); position++) {
                Task task = best.taskAt(position);
                if (other.taskAt(position).index() != task.index() || other.choice(task) != best.choice(task)) {
                    differing++;
                }
            }
        }
        return (double) differing / best.size() / (population.size() - 1);
    }

    /** How far a population has converged, from 0 while it is healthy to 1 when all are alike. */
    static double convergence(double diversity) {
        return Math.max(0, 1 - diversity / HEALTHY);
    }
}
