package dev.replan.api.encoding;

import dev.replan.model.objective.Figures;
import dev.replan.model.objective.Score;
import dev.replan.model.objective.Usage;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** A chromosome that has been timed and scored. The better of two comes first: by the pins, then by the objective. */
public final class Individual implements Comparable<Individual> {
    private final Problem problem;
    private final Chromosome chromosome;
    private final Outcome outcome;
    private final int[] heldBy;
    private final int[] decisive;

    /** What the timed plan achieves. */
    record Outcome(long pinsMissedBy, Figures figures, Usage usage, Score score) {}

    Individual(Problem problem, Chromosome chromosome, Outcome outcome, int[] heldBy, int[] decisive) {
        this.problem = problem;
        this.chromosome = chromosome;
        this.outcome = outcome;
        this.heldBy = heldBy;
        this.decisive = decisive;
    }

    /** Its chromosome, with the sequence rewritten in order of start when it keeps the pins. */
    public Chromosome chromosome() {
        return chromosome;
    }

    /** The seconds by which it misses pinned starts. It is a valid plan only when this is 0. */
    public long pinsMissedBy() {
        return outcome.pinsMissedBy();
    }

    /** The figures of the whole plan, begun work included. */
    public Figures figures() {
        return outcome.figures();
    }

    /** Its utilisation and changeover cost. They are worked out for the weighted objective only, and else 0. */
    public Usage usage() {
        return outcome.usage();
    }

    /** Its place under the request's objective. */
    public Score score() {
        return outcome.score();
    }

    /** The chain of tasks, the last first, that decides the makespan or the end of one of the late orders. */
    public List<Task> criticalPath(RandomGenerator random) {
        List<Task> path = new ArrayList<>();
        int task = decisive[random.nextInt(decisive.length)];
        while (task >= 0 && path.size() < heldBy.length) {
            path.add(problem.tasks().get(task));
            task = heldBy[task];
        }
        return path;
    }

    @Override
    public int compareTo(Individual other) {
        int pins = Long.compare(pinsMissedBy(), other.pinsMissedBy());
        return pins != 0 ? pins : score().compareTo(other.score());
    }

    /** Whether it comes strictly before another. */
    public boolean betterThan(Individual other) {
        return compareTo(other) < 0;
    }
}
