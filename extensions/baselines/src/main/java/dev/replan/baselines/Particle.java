package dev.replan.baselines;

import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Individual;
import dev.replan.model.problem.Problem;
import java.util.Comparator;
import java.util.random.RandomGenerator;

/** A point in the space that has a coordinate for each task: its place in the sequence, from 0 to 1. */
final class Particle {
    /** Table 1's forces would make velocities grow without end, so they are capped. */
    private static final double MOST_SPEED = 0.1;

    /** The inertia weight, c1 and c2. */
    record Forces(double inertia, double ownPull, double swarmPull) {}

    private final Problem problem;
    private final RandomGenerator random;
    private final double[] velocity;
    private Chromosome current;
    private Individual best;

    Particle(Problem problem, Individual start, RandomGenerator random) {
        this.problem = problem;
        this.random = random;
        velocity =
                random.doubles(problem.tasks().size(), -MOST_SPEED, MOST_SPEED).toArray();
        current = start.chromosome();
        best = start;
    }

    /** Where one step takes it. Machines have no order, so each is copied from one of the three attractors. */
    Chromosome fly(Chromosome swarmBest, Forces forces) {
        double[] position = placesIn(current);
        double[] own = placesIn(best.chromosome());
        double[] swarm = placesIn(swarmBest);
        for (int task = 0; task < position.length; task++) {
            double speed = forces.inertia() * velocity[task]
                    + forces.ownPull() * random.nextDouble() * (own[task] - position[task])
                    + forces.swarmPull() * random.nextDouble() * (swarm[task] - position[task]);
            velocity[task] = Math.max(-MOST_SPEED, Math.min(MOST_SPEED, speed));
            position[task] += velocity[task];
        }
        return Chromosome.of(problem, Comparator.comparingDouble(task -> position[task.index()]), task -> {
            double drawn = random.nextDouble() * (forces.inertia() + forces.ownPull() + forces.swarmPull());
            if (drawn <= forces.inertia()) {
                return current.choice(task);
            }
            return (drawn <= forces.inertia() + forces.ownPull() ? best.chromosome() : swarmBest).choice(task);
        });
    }

    /** Takes the place that the local search has reached. */
    void settle(Individual reached) {
        current = reached.chromosome();
        best = best.betterThan(reached) ? best : reached;
    }

    private static double[] placesIn(Chromosome chromosome) {
        double[] places = new double[chromosome.size()];
        for (int position = 0; position < places.length; position++) {
            places[chromosome.taskAt(position).index()] = (double) position / places.length;
        }
        return places;
    }
}
