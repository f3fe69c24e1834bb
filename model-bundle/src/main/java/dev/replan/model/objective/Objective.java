package dev.replan.model.objective;

import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.util.List;

/** Ranks the plans for one snapshot. */
public final class Objective {
    private static final double LEAST_IDLE_SHARE = 0.01;
    private static final double LEAST_COST = 1;

    private final ObjectiveKind kind;
    private final Weights weights;
    private final Weights factors;

    private Objective(ObjectiveKind kind, Weights weights, Weights factors) {
        this.kind = kind;
        this.weights = weights;
        this.factors = factors;
    }

    public static Objective of(ObjectiveKind kind) {
        return of(kind, Weights.DEFAULT);
    }

    public static Objective of(ObjectiveKind kind, Weights weights) {
        return new Objective(kind, weights, weights);
    }

    /**
     * This objective with each weighted term divided by its value in a reference plan. The floors against 0 are one
     * time unit of tardiness, 1% of idle time and a cost of 1.
     */
    public Objective scaledBy(Snapshot snapshot, Plan reference) {
        if (kind != ObjectiveKind.WEIGHTED) {
            return this;
        }
        Usage usage = Usage.of(snapshot, reference);
        double tardiness = Math.max(
                Figures.of(snapshot, reference).tardiness(),
                snapshot.shop().clock().unit().seconds());
        return new Objective(
                kind,
                weights,
                new Weights(
                        weights.tardiness() / tardiness,
                        weights.utilisation() / Math.max(1 - usage.utilisation(), LEAST_IDLE_SHARE),
                        weights.changeoverCost() / Math.max(usage.changeoverCost(), LEAST_COST)));
    }

    public ObjectiveKind kind() {
        return kind;
    }

    /** The weights as configured. */
    public Weights weights() {
        return weights;
    }

    /** The weights after scaling: what {@link #blend} multiplies seconds of tardiness, idle share and cost by. */
    public Weights factors() {
        return factors;
    }

    /** The weighted objective's second rank; less is better. */
    public double blend(double tardiness, double utilisation, double changeoverCost) {
        return factors.tardiness() * tardiness
                + factors.utilisation() * (1 - utilisation)
                + factors.changeoverCost() * changeoverCost;
    }

    public Score score(Snapshot snapshot, Plan plan) {
        Figures figures = Figures.of(snapshot, plan);
        List<Double> goals = switch (kind) {
            case DEFAULT -> List.of(figures.urgentLateness(), figures.tardiness(), (double) figures.makespan());
            case MAKESPAN -> List.of((double) figures.makespan());
            case WEIGHTED -> {
                Usage usage = Usage.of(snapshot, plan);
                yield List.of(
                        figures.urgentLateness(),
                        blend(figures.tardiness(), usage.utilisation(), usage.changeoverCost()));
            }
        };
        return new Score(goals, Change.of(snapshot, plan));
    }
}
