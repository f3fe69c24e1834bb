package dev.replan.baselines;

import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Evaluator;
import dev.replan.api.encoding.Individual;
import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.problem.Task;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The strategy {@code hpso}: a particle swarm, hybridised with a local search along the critical path. */
@Component
public final class HybridSwarm implements Strategy {
    private static final Parameter PARTICLES = Parameter.whole("population", 30, 4, 10_000, "Number of particles");
    private static final Parameter INERTIA = Parameter.decimal("inertia", 0.9, 0, 1, "Share of velocity that is kept");
    private static final Parameter OWN_PULL = Parameter.decimal("c1", 2, 0, 4, "Pull of a particle's own best");
    private static final Parameter SWARM_PULL = Parameter.decimal("c2", 2, 0, 4, "Pull of the swarm's best");
    private static final int LOCAL_STEPS = 10;

    @Override
    public String name() {
        return "hpso";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(PARTICLES, INERTIA, OWN_PULL, SWARM_PULL);
    }

    @Override
    public void solve(Request request, Progress progress) {
        Evaluator.run(request, progress, evaluator -> fly(request, evaluator));
    }

    private static void fly(Request request, Evaluator evaluator) {
        Particle.Forces forces = new Particle.Forces(
                INERTIA.decimalIn(request), OWN_PULL.decimalIn(request), SWARM_PULL.decimalIn(request));
        Variation variation = new Variation(request, evaluator);
        List<Particle> swarm = variation.population(PARTICLES.wholeIn(request)).stream()
                .map(start -> new Particle(request.problem(), start, variation.random()))
                .toList();
        while (evaluator.used() < 1) {
            for (Particle particle : swarm) {
                Individual reached =
                        evaluator.evaluate(particle.fly(evaluator.best().chromosome(), forces));
                for (int step = 0; step < LOCAL_STEPS; step++) {
                    Individual neighbour = evaluator.evaluate(neighbour(reached, variation));
                    reached = reached.betterThan(neighbour) ? reached : neighbour;
                }
                particle.settle(reached);
            }
        }
    }

    /** A critical task goes ahead of the one that holds it up, or to another machine. */
    private static Chromosome neighbour(Individual individual, Variation variation) {
        Chromosome chromosome = individual.chromosome();
        List<Task> path = individual.criticalPath(variation.random());
        int step = variation.random().nextInt(path.size());
        Task task = path.get(step);
        if (task.options().size() > 1 && variation.chance(0.5)) {
            return chromosome.reassign(task, variation.random());
        }
        return path.stream()
                .skip(step)
                .filter(holder -> holder.job() != task.job())
                .findFirst()
                .map(holder -> chromosome.advance(task, chromosome.positionOf(holder)))
                .orElseGet(() -> variation.mutate(chromosome));
    }
}
