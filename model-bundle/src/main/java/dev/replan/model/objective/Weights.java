package dev.replan.model.objective;

/** The α, β and λ of Eq. 17 in Su et al. (2026). */
public record Weights(double tardiness, double utilisation, double changeoverCost) {
    public static final Weights DEFAULT = new Weights(0.5, 0.3, 0.2);
}
