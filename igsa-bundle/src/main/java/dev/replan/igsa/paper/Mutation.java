package dev.replan.igsa.paper;

import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Individual;
import dev.replan.model.problem.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Lines 25 and 31: exchanges two critical operations on a machine, or gives one another machine. */
final class Mutation {
    private final Hierarchy hierarchy;
    private final RandomGenerator random;

    /** Two neighbours on a machine and on the critical path. */
    private record Exchange(Task earlier, Task later) {}

    Mutation(Hierarchy hierarchy, RandomGenerator random) {
        this.hierarchy = hierarchy;
        this.random = random;
    }

    Chromosome of(Individual individual) {
        Chromosome chromosome = individual.chromosome();
        List<Task> path = individual.criticalPath(random);
        List<Task> flexible =
                path.stream().filter(task -> task.options().size() > 1).toList();
        List<Exchange> exchanges = exchanges(chromosome, path);
        if (!flexible.isEmpty() && (exchanges.isEmpty() || random.nextBoolean())) {
            return hierarchy.layer(chromosome.reassign(any(flexible), random));
        }
        if (!exchanges.isEmpty()) {
            Exchange exchange = any(exchanges);
            return hierarchy.layer(chromosome.advance(exchange.later(), chromosome.positionOf(exchange.earlier())));
        }
        // This path cannot be shortened, but a lower rank of the objective may still gain elsewhere.
        int position = random.nextInt(chromosome.size());
        Task task = chromosome.taskAt(position);
        return hierarchy.layer(chromosome.reassign(task, random).advance(task, random.nextInt(position + 1)));
    }

    /** The exchanges that put no task ahead of a higher level or of its own route. */
    private List<Exchange> exchanges(Chromosome chromosome, List<Task> path) {
        List<Exchange> exchanges = new ArrayList<>();
        for (int step = 1; step < path.size(); step++) {
            Task later = path.get(step - 1);
            Task earlier = path.get(step);
            if (chromosome.option(later).machine() == chromosome.option(earlier).machine()
                    && !later.predecessors().contains(earlier.index())
                    && hierarchy.level(later.job()) <= hierarchy.level(earlier.job())) {
                exchanges.add(new Exchange(earlier, later));
            }
        }
        return exchanges;
    }

    private <T> T any(List<T> candidates) {
        return candidates.get(random.nextInt(candidates.size()));
    }
}
