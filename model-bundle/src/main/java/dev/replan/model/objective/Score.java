package dev.replan.model.objective;

import java.util.List;

/**
 * A plan's place under an objective; less is better.
 *
 * @param goals the objective's ranks, the most important first
 * @param change what decides between plans whose goals are equal
 */
public record Score(List<Double> goals, Change change) implements Comparable<Score> {
    /** Sums of the same fractional weights can differ in their last digits. */
    private static final double TOLERANCE = 1e-12;

    public Score {
        goals = List.copyOf(goals);
    }

    public boolean betterThan(Score other) {
        return compareTo(other) < 0;
    }

    /** The share by which this improves on another in the first goal in which they differ; negative when worse. */
    public double gainOver(Score other) {
        for (int rank = 0; rank < goals.size(); rank++) {
            double mine = goals.get(rank);
            double theirs = other.goals.get(rank);
            double larger = Math.max(mine, theirs);
            if (Math.abs(mine - theirs) > TOLERANCE * larger) {
                return (theirs - mine) / larger;
            }
        }
        return 0;
    }

    @Override
    public int compareTo(Score other) {
        double gain = gainOver(other);
        if (gain != 0) {
            return gain > 0 ? -1 : 1;
        }
        int machines = Integer.compare(change.machineChanges(), other.change.machineChanges());
        return machines != 0 ? machines : Long.compare(change.startShift(), other.change.startShift());
    }
}
